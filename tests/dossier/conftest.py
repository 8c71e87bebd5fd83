from functools import partial

import pytest

from assessments.dossier.export import assessment_dossier, project_dossier
from tests.dossier.reading import Pdf
from tests.trees.building import approve


@pytest.fixture
def dossier_of(assessor):
    return lambda assessment: Pdf(assessment_dossier(actor=assessor, assessment=assessment))


@pytest.fixture
def whole_dossier(assessor, project):
    return lambda: Pdf(project_dossier(actor=assessor, project=project))


@pytest.fixture
def approve_answers(assessor, reviewer):
    return partial(approve, assessor, reviewer)
