import pytest

from assessments.dossier.export import assessment_dossier, project_dossier
from assessments.services import drafts, review
from tests.dossier.reading import Pdf
from tests.examples import with_evidence


@pytest.fixture
def dossier_of(assessor):
    return lambda assessment: Pdf(assessment_dossier(actor=assessor, assessment=assessment))


@pytest.fixture
def whole_dossier(assessor, project):
    return lambda: Pdf(project_dossier(actor=assessor, project=project))


@pytest.fixture
def approve_answers(assessor, reviewer):
    def approve(task, options, independent=True):
        draft = drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(options))
        submitted = review.submit(actor=assessor, assessment=draft)
        return review.approve(actor=reviewer, assessment=submitted, independent=independent)

    return approve
