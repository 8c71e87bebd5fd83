"""A project in which every text is as long as it may be."""

from django.core.files.base import ContentFile

from assessments.services import attachments, drafts, review, software
from tests.method.schemes import SOBEK
from topaas.accounts.services import projects

NAME = "W" * 200
# Each is made of a letter that the dossier itself never prints, so that a count shows whether all of it is there.
UNBROKEN = "Ж" * 10_000
PROSE = ("ЖЖЖЖ ЖЖ ЖЖЖЖЖЖЖЖЖЖЖ " * 500)[:-1] + "Ж"
LINES = (("Ж" * 48 + "\n\n") * 200)[:-2] + "ЖЖ"


def long_text(factor):
    return (UNBROKEN, PROSE, LINES)[factor % 3]


def extreme_approval(make_user, manager, project):
    """The approval, and the long texts that its dossier must hold."""
    author, checker = (
        make_user(letter * 150, project, "reviewer", full_name=NAME, organisation=NAME) for letter in "mw"
    )
    projects.update_project(actor=manager, project=project, name=NAME, floor=1.23456789e-7, floor_reason=PROSE)
    module = software.create_module(
        actor=author, project=project, name=NAME, supplier=NAME, version=NAME, description=UNBROKEN
    )
    task = software.create_task(
        actor=author,
        module=module,
        name=NAME,
        description=LINES,
        unexpected_input_probability=1.2345678901234e-100,
        unexpected_input_rationale=PROSE,
    )
    texts = {factor: long_text(factor) for factor in SOBEK}
    answers = {factor: {"option": option, "evidence": texts[factor]} for factor, option in SOBEK.items()}
    draft = drafts.start_assessment(actor=author, task=task, answers=answers)
    attachments.attach(actor=author, assessment=draft, factor=1, file=ContentFile(b"x", name="W" * 255))
    review.submit(actor=author, assessment=draft)
    approved = review.approve(actor=checker, assessment=draft, comment=UNBROKEN, factor_comments=texts)
    software.update_module(actor=author, module=module, version="M" * 200)
    review.revise(actor=author, assessment=approved)
    return approved, [PROSE, UNBROKEN, LINES, PROSE, UNBROKEN, *texts.values(), *texts.values()]
