"""Ways through all pages and their states. They select by markup, so that they work in either language."""

from unittest import mock

from django.core.files.base import ContentFile
from django.test import RequestFactory

from assessments.demo import prepare_demo
from assessments.models import Assessment, Module, Observation, Task
from assessments.services import attachments, review, schemes
from faulttree.models import FailureRecord, LibraryComponent, Run, Study
from faulttree.services import runs, studies
from tests.calibration.building import add_case
from tests.conftest import PASSWORD
from tests.importing.conftest import VALVE
from tests.schemes.building import small_draft
from tests.trees.building import add_tree, finish, fixed, gate
from tests.trees.exchanging import SHEET
from topaas.accounts import links
from topaas.accounts.environment import Provider
from topaas.accounts.models import Project, User
from topaas.accounts.services import archiving, users
from topaas.web.error_pages import server_error

ERRORS = ".notice.error"
CHECKED = "#check-status:is([data-state=sound], [data-state=hasObstacles])"
ONE_OF_EACH_KIND = (
    "Drain the polder",
    "Two routes and a shared unit",
    "Heavy rain in the polder",
    "Sewage pumping station",
    "Maintenance of the vessel",
)


def user(name):
    return User.objects.get(username=name)


def project(name="Pumping station (invented)"):
    return Project.objects.get(name=name)


def before_signing_in(visitor, settings):
    """Ends at a form, as the first administrator of an empty installation."""
    visitor.visit("sign-in")
    visitor.send(shows=ERRORS, username="nobody", password="wrong")
    for _ in range(settings.AXES_FAILURE_LIMIT - 2):
        visitor.page.locator("[name=password]").fill("wrong")
        with visitor.page.expect_navigation():
            visitor.page.keyboard.press("Enter")
    visitor.send(shows=ERRORS, status=429, password="wrong")
    visitor.visit("forgotten-password")
    with mock.patch("topaas.accounts.mail.is_configured", return_value=True):
        visitor.visit("forgotten-password", ready="main form")
    settings.OIDC_PROVIDER = Provider("https://provider.invalid", "Invented", "client", "secret")
    visitor.visit("sign-in")
    with mock.patch("topaas.accounts.oidc.client.authorization_address", return_value="#stay"):
        visitor.send(".aside-action button", shows="a[href='#stay']")
    visitor.visit("oidc-callback", status=400)
    settings.OIDC_PROVIDER = None
    invited = users.add_user(actor=None, username="assessor")
    visitor.visit("set-password", *users.issue_password_link(actor=None, user=invited).split("/")[-3:-1])
    visitor.visit("setup", links.setup_path().split("/")[-2])
    visitor.send(shows=".empty", username="admin", password=PASSWORD, password_again=PASSWORD)
    for route in ("assessments", "missions", "work", "calibration"):
        visitor.visit(route)
    visitor.visit("project-new")
    visitor.send(shows=".empty", name="Empty")
    visitor.go("project-new")


def load_examples():
    users.add_user(actor=None, username="reviewer", organisation="Review Bureau")
    prepare_demo()
    users.set_password(actor=None, user=user("admin"), password=PASSWORD)
    for run in Run.objects.order_by("pk"):
        finish(run)


def interruptions(visitor):
    """Loading the examples has ended the sign-in, so the form that is open is kept for later."""
    page = visitor.page
    visitor.send(shows=".notice.warning")
    visitor.send(shows="main form", username="admin", password=PASSWORD)
    visitor.visit("project", 0, status=404)
    visitor.visit("project-new")
    page.locator("main [name=csrfmiddlewaretoken]").evaluate("token => token.value = 'outdated'")
    visitor.send(shows="blockquote", status=403, name="What I typed")
    fault = server_error(RequestFactory().get("/")).content
    page.route("**/work/", lambda route: route.fulfill(status=500, content_type="text/html", body=fault), times=1)
    visitor.visit("work", status=500)


def lists_and_accounts(visitor):
    for route in ("home", "assessments", "missions", "work", "export", "history", "users", "user-new"):
        visitor.visit(route)
    for topic in ("over_target", "review", "unassessed"):
        visitor.visit("attention", topic)
    visitor.visit("search", query="?q=pump")
    visitor.visit("user-edit", user("reviewer"))
    visitor.send(".aside-action button", shows=".secret")
    visitor.visit("verify")
    visitor.send(shows=".notice.success")
    visitor.visit("change-password")
    visitor.send(shows=ERRORS)
    visitor.visit("token-new")
    visitor.send(shows=".secret", name="Script")
    visitor.visit("profile", ready="table")


def api_browser(visitor):
    visitor.visit("api:docs", ready=".opblock")
    visitor.page.locator(".operation-filter-input").fill("attachments")
    visitor.click(".opblock-get .opblock-summary-control", shows=".responses-table")
    visitor.click(".try-out__btn", shows=".execute")
    visitor.page.locator(".operation-filter-input").fill("tasks")
    visitor.click(".opblock-post .opblock-summary-control", shows=".responses-table")
    visitor.click(".opblock-post [data-name=model]", shows=".opblock-post .model-box")
    visitor.click(".try-out__btn", shows=".execute")
    visitor.click(".execute", shows=".live-responses-table")
    visitor.click(".btn.authorize", shows=".modal-ux")


def projects(visitor):
    for route in ("project", "project-edit", "members", "project-history", "module-new", "project-scheme"):
        visitor.visit(route, project())
    visitor.click("a[href$='#meaning']", shows="#meaning")
    visitor.visit("as-of", project(), query="?date=2999-01-01", ready="table")
    visitor.send("td a[href*='task='], th a[href*='task=']", shows="main table")
    for route in ("module", "module-edit", "task-new", "library-new", "host-new"):
        visitor.visit(route, Module.objects.get(name="Main controller"))
    observation = Observation.objects.earliest("pk")
    for route in ("task", "task-edit", "observation-new"):
        visitor.visit(route, observation.task)
    visitor.send(shows=ERRORS)
    for route in ("observation", "observation-edit"):
        visitor.visit(route, observation)
    unused = Task.objects.get(name="Report a stuck valve")
    visitor.visit("task", unused)
    visitor.visit("task", archiving.archive(actor=user("admin"), record=unused), ready=".notice.warning")


def sheets(visitor):
    visitor.visit("project-import", project())
    visitor.upload(VALVE.replace(",4,", ",x,"))
    visitor.send(shows=".problem")
    visitor.upload(VALVE)
    visitor.send(shows=".tag.new")
    visitor.visit("component-import", project())
    visitor.upload("name,kind,probability\nValve,fixed,0.1\nMain PLC,fixed,0.1\n")
    visitor.send(shows=".import-rows")


def assessing(visitor):
    approved = Assessment.objects.get(task__name="Close valve")
    for route in ("assessment", "assessment-history", "withdraw", "revise"):
        visitor.visit(route, approved)
    submitted = Assessment.objects.get(status="submitted", revision=2)
    for route in ("compare", "recall", "review"):
        visitor.visit(route, submitted)
    visitor.send("[value=approve]", shows=ERRORS)
    review.send_back(actor=user("reviewer"), assessment=submitted, comment="Why?", factor_comments={4: "Show it."})
    attachments.attach(actor=user("assessor"), assessment=submitted, factor=4, file=ContentFile(b"x", "report.txt"))
    visitor.visit("files", submitted, 4)
    for route in ("assessment", "submit", "questionnaire"):
        visitor.visit(route, submitted)
    visitor.page.locator("[name=option_12][value='3']").check()
    visitor.click("[name=option_1][value='6']", shows=".choice.nvt :checked")


def scheme_pages(visitor):
    draft, published = small_draft(user("admin")), schemes.published_schemes().get(name="illustration-appendix-b")
    for route in ("schemes", "scheme-import"):
        visitor.visit(route)
    for route in ("scheme", "scheme-copy"):
        visitor.visit(route, published)
    for route in ("", "-edit", "-discard", "-publish"):
        visitor.visit(f"schemedraft{route}", draft)
    for route, *place in [
        *[("factor-new",), ("factor-edit", 3), ("factor-retire", 3), ("option-new", 3), ("option-retire", 3, 3)],
        *[("matrix-new",), ("matrix-remove", 1, 2), ("matrix-edit", 1, 2)],
    ]:
        visitor.visit(route, draft, *place)
    visitor.send(shows=ERRORS, **{"cells.1.1": "x"})


def calibration(visitor):
    for route in ("calibration", "calibration-factors"):
        visitor.visit(route)
    for options in [{1: 4}, {1: 4, 14: 5}] * 3:
        add_case(user("assessor"), user("reviewer"), project("Worked examples"), options, field=(10**6, 10**3))
    visitor.visit("calibration-refit")
    visitor.send(shows=".refit-scores")


def components(visitor):
    tested = LibraryComponent.objects.get(name="Pressure switch")
    for route in ("components", "redundancy", "component-new"):
        visitor.visit(route, tested.project)
    visitor.send(shows=ERRORS)
    question = "?initiator_probability=0.05&damage=50000&unit_probability=0.2&unit_cost=100"
    visitor.visit("redundancy", tested.project, query=question, ready="table")
    for route in ("", "-edit", "-lifetime", "-interval"):
        visitor.visit(f"component{route}", tested)
    for route in ("failure-records", "failure-record-new"):
        visitor.visit(route, tested)
    visitor.visit("failure-record-edit", FailureRecord.objects.earliest("pk"))


def results(visitor):
    for name in ONE_OF_EACH_KIND:
        study = Study.objects.get(name=name)
        visitor.visit("study", study, ready="[data-figure=mission]")
    run = study.runs.get()
    visitor.visit("run-plans", run, query="?kpi=Sail&plan=1")
    study = Study.objects.get(name="Emergency closure")
    for route in ("run-new", "study-details", "study-export", "study-diagram"):
        visitor.visit(route, study)
    visitor.page.locator("[data-part=search]").fill("INWIN")
    visitor.click("[data-part=search]", shows="[data-part=hits] button")
    studies.update_study(actor=user("assessor"), study=study, content=study.content | {"error_factor": 3})
    visitor.visit("run", study.runs.get(), ready="[data-state=stale]")
    runs.start_run(actor=user("assessor"), study=study)
    visitor.visit("study", study, ready="progress")
    visitor.send("[data-progress] button", shows=".notice")
    for route in ("study-runs", "study-versions", "study-compare"):
        visitor.visit(route, study)
    for route in ("study-version", "study-version-restore"):
        visitor.visit(route, study, 1)
    visitor.visit("software-events", project())


def new_models(visitor):
    visitor.visit("study-new", project())
    visitor.visit("tree-scenario", project())
    for action in ("task", "event", "alternatives"):
        visitor.send(f"button[value^='{action} ']", shows=".chain")
    visitor.send(shows=ERRORS)
    visitor.visit("tree-import", project("Eastern Scheldt barrier"))
    visitor.upload(SHEET)
    visitor.send(shows=".suggestion")
    visitor.send(".suggestion button", shows=".mapping")
    visitor.send(shows="[value=save]")
    visitor.visit("tree-mapping", Study.objects.get(name="Drain the polder"))


def editors(visitor):
    page = visitor.page
    page.on("dialog", lambda leaving: leaving.accept())
    tree, blocks, event_tree, bowtie, plan = (Study.objects.get(name=name) for name in ONE_OF_EACH_KIND)
    for study, adding in [
        (tree, "[data-action=addEvent]"),
        (blocks, "[data-action=addEvent]"),
        (event_tree, "#follows button"),
        (bowtie, "#add-cause"),
        (plan, "[data-add=components]"),
    ]:
        visitor.visit("study-edit", study, ready=CHECKED)
        visitor.click(adding, shows="#findings button")
    visitor.click("#save", shows="#trouble")

    small = add_tree(user("assessor"), project(), [gate("top", "or", "a"), fixed("a", 0.1)])
    visitor.go("study-edit", small)
    visitor.click("[data-action=insertTask]", shows="#picker li")
    page.keyboard.press("Escape")
    page.locator("#outline [data-name=a]").click()
    page.locator("[name='node.probability']").fill("0.2")
    theirs = {"nodes": [gate("top", "or", "a"), fixed("a", 0.3)]}
    studies.update_study(actor=user("assessor"), study=small, content=theirs)
    visitor.click("#save", shows="#conflict fieldset")
    visitor.visit("study-edit", small, ready="#restore-backup")


SIGNED_IN = (
    *(interruptions, lists_and_accounts, api_browser, projects, sheets, assessing, scheme_pages, calibration),
    *(components, results, new_models, editors),
)
