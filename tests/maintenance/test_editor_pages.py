import json
from copy import deepcopy

import pytest

from faulttree.services import studies
from faulttree.studies.kinds import read_study
from faulttree.studies.maintenance.merging import merge_networks
from faulttree.views.difference_words import worded_differences
from tests.maintenance.plants import ship, unit
from tests.maintenance.station import add_station

BASE = read_study("maintenance", ship() | {"top": "Sail"}).as_data()


def edited(*renames, mtbf=None):
    """`mtbf` is for the first generator's current strategy."""
    text = json.dumps(BASE)
    for old, new in renames:
        text = text.replace(json.dumps(old), json.dumps(new))
    content = json.loads(text)
    if mtbf:
        content["components"][2]["strategies"][0]["mtbf"] = mtbf
    return content


def generators(content):
    found = (one for one in content["components"] if one["provides"][0]["name"] == "Power")
    return {one["name"]: one["strategies"][0]["mtbf"] for one in found}


def post(pages, study, action, **body):
    return pages.post(f"/models/{study.pk}/edit/{action}/", body, content_type="application/json")


def test_errors_come_with_the_path_of_their_field(pages, assessor, project):
    content = deepcopy(BASE)
    content["components"][2]["strategies"][1]["mtbf"] = "0,5"
    content["kpis"][0]["requires"][0]["amount"] = ""
    errors = post(pages, add_station(assessor, project), "check", content=content).json()["errors"]
    assert {error["path"] for error in errors} == {"components.2.strategies.1.mtbf", "kpis.0.requires.0.amount"}


def test_the_preview_draws_what_is_not_saved(pages, assessor, project):
    study = add_station(assessor, project)
    answer = pages.post(f"/models/{study.pk}/diagram/preview/?node=Water", {"content": json.dumps(BASE)}).json()
    assert (answer["number"], answer["root"]) == (2, "Fight fire")
    assert 'data-pick="components:Fire pump"' in answer["svg"]


def test_a_save_after_another_is_merged(pages, assessor, project):
    study = add_station(assessor, project, BASE)
    mine, base = edited(("Generator 1", "Port")), {"edition": study.edition, "version": 1}
    studies.update_study(actor=assessor, study=study, edition=study.edition, content=edited(mtbf=5))
    assert post(pages, study, "save", content=mine, **base).json()["clashes"] == []
    merged = post(pages, study, "merge", content=mine, version=1, onto=2).json()["content"]
    assert generators(merged) == {"Port": 5, "Generator 2": 10}


@pytest.mark.parametrize("swap", [False, True])
def test_new_names_are_followed_into_the_other_edit(swap):
    renames = [("Fuel", "Diesel"), ("Sail", "Cruise"), ("Generator 1", "Port"), ("Generator 2", "Starboard")]
    other = edited(mtbf=5)
    other["components"].append(unit("Spare", {"Water": 30}, {"Fuel": 1}))
    merged, clashes = merge_networks(BASE, *[edited(*renames), other][:: -1 if swap else 1])
    assert clashes == []
    assert generators(merged) == {"Port": 5, "Starboard": 10}
    network = read_study("maintenance", merged)
    assert (network.top, network.components[-1].requires[0].name) == ("Cruise", "Diesel")


@pytest.mark.parametrize(
    ("mine", "theirs", "kept"),
    [
        (edited(("Generator 1", "Port")), edited(("Generator 1", "Main")), [("Port", 10), ("Main", 10)]),
        (edited(("Generator 1", "Port"), mtbf=7), edited(mtbf=5), [("Port", 7), ("Port", 5)]),
        (edited(("Generator 1", "Port"), mtbf=7), edited(("Generator 1", "Main"), mtbf=5), [("Port", 7), ("Main", 5)]),
    ],
)
def test_a_renamed_component_never_becomes_two(mine, theirs, kept):
    merged, clashes = merge_networks(BASE, mine, theirs)
    yielded, _clashes = merge_networks(BASE, mine, theirs, [clash.key for clash in clashes])
    assert [generators(merged), generators(yielded)] == [dict([one, ("Generator 2", 10)]) for one in kept]


def test_it_warns_where_it_cannot_tell_which_twin_was_renamed():
    mine = edited(("Generator 1", "Port"))
    del mine["components"][3]
    _merged, clashes = merge_networks(BASE, mine, edited(mtbf=5))
    assert [(clash.name, clash.maybe_renamed) for clash in clashes] == [("Generator 1", True)]


def test_versions_are_compared_in_words(assessor, project):
    study, content = add_station(assessor, project, BASE), edited(mtbf=5) | {"cost_form": "thesis"}
    content["components"][2]["requires"] = [{"name": "Cooling", "amount": 6}]
    content["components"][3]["strategies"].reverse()
    study = studies.update_study(actor=assessor, study=study, edition=study.edition, content=content)
    settings, first, second = worded_differences(*study.versions.order_by("number"))
    assert settings.fields == [
        ("Form of the costs", "Yearly cost", "The thesis's form, which counts one day's failures")
    ]
    assert (first.part, first.name) == ("Component", "Generator 1")
    assert set(first.fields) == {
        ("Requires “Cooling”: Amount", "5", "6"),
        ("Requires “Fuel”: Amount", "2", ""),
        ("Strategy “Wait”: MTBF (days)", "10", "5"),
    }
    assert second.fields == [("Strategy", "Wait, Service", "Service, Wait")]
