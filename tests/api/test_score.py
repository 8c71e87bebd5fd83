import pytest

from tests.conftest import api_for
from tests.examples import VALVE
from topaas.audit.models import LogEntry


def test_scores_the_valve_controller_and_stores_nothing(api):
    entries = LogEntry.objects.count()
    result = api.post("score/", {"answers": VALVE}).json()
    assert result["exponent"] == "-13/3"
    assert result["probability"] == pytest.approx(4.641588833612782e-05, rel=1e-14)
    assert (result["order"], result["complete"], result["missing"], result["warnings"]) == (-4, True, [], [])
    assert result["factors"][0] == {"factor": 4, "option": 4, "score": "-1/2"}
    assert LogEntry.objects.count() == entries


def test_a_read_only_token_may_score(assessor):
    assert api_for(assessor, read_only=True).post("score/", {"answers": {}}).json()["probability"] == 1


def test_skipping_a_factor_at_sil_4_is_incomplete(api):
    result = api.post("score/", {"answers": {1: 6, 2: 4}}).json()
    assert (result["complete"], result["missing"]) == (False, [10, 11, 12, 14])
    assert [warning["code"] for warning in result["warnings"]] == ["incomplete"]


def test_nvt_is_refused_at_its_factor_in_the_callers_language(api):
    response = api.post("score/", {"answers": {1: 5, 2: 2}}, headers={"Accept-Language": "nl"})
    assert response.status_code == 400
    assert "Dat niveau vereist inspecties" in response.json()["answers"]["2"][0]


@pytest.mark.parametrize("option", [4, 4.0, "4", "4,0", {"option": 4}, {"option": 4, "evidence": "x"}])
def test_every_spelling_of_an_option_scores_the_same(api, option):
    assert api.post("score/", {"answers": {4: option}}).json()["exponent"] == "-1/2"
