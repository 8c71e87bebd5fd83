import json

import pytest
from django.core.files.base import ContentFile

from assessments.method.scheme_writing import scheme_data, write_scheme
from assessments.models import SchemeDraft
from tests.schemes.building import SMALL, factor, matrix, text
from topaas.audit.models import LogEntry
from topaas.audit.verification import verify
from topaas.cli import main

ZEROS = [["0"] * 3] * 3
ANY = {"If-Match": "*"}


def at(draft, path=""):
    return f"scheme-drafts/{getattr(draft, 'pk', draft)}/{path}"


def publish(api, draft):
    return api.post(at(draft, "publish/"), headers={"If-Match": api.get(at(draft, "preview/"))["ETag"]})


def copy_of(api, scheme, **fields):
    return api.post("scheme-drafts/", {"based_on": scheme["id"], **fields}).json()["id"]


def new_factor(title):
    return {name: value for name, value in factor(0, "0", "-1").items() if name != "number"} | {"title": {"nl": title}}


def test_versions_follow_each_other_and_freeze(admin_api, api, draft):
    first = publish(admin_api, draft).json()
    again = copy_of(admin_api, first, name=" SMALL ")
    assert "nothing to publish" in publish(admin_api, again).json()["detail"]
    admin_api.put(at(again, "factors/3/"), factor(3, "0", "1/2", "-1⅓"), headers=ANY)
    second = publish(admin_api, again).json()
    assert (second["name"], first["version"], second["version"]) == ("small", 1, 2)
    assert second["content"]["factors"][2]["options"][2]["score"] == "-4/3"
    assert admin_api.change(at(draft), {"notes": "Late"}).status_code == 409
    assert api.get(f"schemes/{first['id']}/").json() == first
    assert verify(None).intact


def test_publishing_needs_the_previewed_edition(admin_api, draft):
    previewed = admin_api.get(at(draft, "preview/"))["ETag"]
    admin_api.delete(at(draft, "factors/3/"))
    assert admin_api.post(at(draft, "publish/"), headers={"If-Match": previewed}).status_code == 412
    assert admin_api.post(at(draft, "publish/")).status_code == 428


@pytest.mark.parametrize("name", ["topaas-2011", "TOPAAS 2011"])
def test_a_shipped_name_cannot_be_taken(admin_api, copy, name):
    assert (str(copy), copy.parsed.title.en[:20]) == ("topaas-2011-custom", "Adapted from: TOPAAS")
    assert "comes with TOPAAS" in admin_api.change(at(copy), {"name": name}).json()["name"][0]
    assert admin_api.change(at(copy), {"content": copy.content | {"name": name}}).status_code == 400


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (matrix("add", 3, 3, ZEROS), "two different factors"),
        (matrix("add", 1, 3, ZEROS[:2]), "3 rows of 3 cells"),
        (matrix("add", 2, 1, ZEROS), "already have a matrix"),
        (matrix("replace", 3, 2, ZEROS), "already replaces"),
        (matrix("add", 1, 3, [["NVT"] * 3] * 3), "Every possible set of answers"),
        (matrix("add", 1, 9, ZEROS), "no such factor"),
    ],
)
def test_refused_matrices(admin_api, draft, body, message):
    response = admin_api.post(at(draft, "matrices/"), body)
    assert (response.status_code, message in response.text) == (400, True)
    assert SchemeDraft.objects.get().edition == 1


def test_a_replace_matrix_starts_from_the_scores(admin_api, draft):
    body = {"kind": "replace", "row_factor": 1, "column_factor": 3, "reason": {"nl": "Daarom"}}
    made = admin_api.post(at(draft, "matrices/"), body).json()["content"]["matrices"][1]
    assert (made["cells"], made["reason"]) == ([["0", "1/2", "-1"]] * 3, text("Daarom"))
    block = {"reason": text("Why"), "block": "0\t½\t-1\r\n0\t\t1-mrt\r\nn.v.t.\t0\t0\r\n"}
    assert admin_api.put(at(draft, "matrices/1-3/"), block, headers=ANY).json()["cells"].keys() == {"2.2", "2.3"}


def test_a_score_is_carried_into_the_rows_that_had_it(admin_api, draft):
    content = admin_api.put(at(draft, "factors/2/"), factor(2, "0", "2/3", "-1/2"), headers=ANY).json()["content"]
    assert content["matrices"][0]["cells"] == [["0", "2/3", "-1/2"], ["0", "2/3", "-1/2"], ["NVT", "1/3", "0"]]
    assert LogEntry.objects.latest("sequence").note.splitlines()[:2] == [
        "Factor 2, option 2: ⅓ → ⅔",
        "Matrix 1-2 (replace), row 1: 0; ⅓; −½ → 0; ⅔; −½",
    ]
    admin_api.put(at(draft, "matrices/1-2/"), {"reason": text("Why"), "cells": ZEROS}, headers=ANY)
    assert "no effect" in admin_api.put(at(draft, "factors/2/"), factor(2, "0", "1", "-1/2"), headers=ANY).text


def test_a_new_option_needs_its_cells(admin_api, draft):
    option = {"label": text("More"), "score": "-3"}
    assert "3 new cells" in admin_api.post(at(draft, "factors/2/options/"), option).json()["cells"]["1-2"][0]
    admin_api.post(at(draft, "factors/2/options/"), option | {"cells": {"1-2": ["-3", "-2", "NVT"]}})
    made = admin_api.post(at(draft, "factors/1/options/"), option | {"cells": {"1-2": ["1", "2", "3", "4"]}})
    cells = made.json()["content"]["matrices"][0]["cells"]
    assert ([row[3] for row in cells], cells[3]) == (["-3", "-2", "NVT", "4"], ["1", "2", "3", "4"])
    assert "keep their numbers" in admin_api.delete(at(draft, "factors/2/options/2/")).text
    admin_api.delete(at(draft, "factors/2/options/4/"))
    assert admin_api.delete(at(draft, "factors/1/options/4/")).json()["content"] == scheme_data(SMALL)


def test_a_retired_number_is_not_given_again(admin_api, draft):
    second = copy_of(admin_api, publish(admin_api, draft).json())
    admin_api.delete(at(second, "factors/3/"))
    admin_api.delete(at(second, "factors/2/options/3/"))
    third = copy_of(admin_api, publish(admin_api, second).json(), name="branch")
    content = admin_api.post(at(third, "factors/"), new_factor("Nieuw")).json()["content"]
    assert [one["number"] for one in content["factors"]] == [1, 2, 4]
    content["factors"][2]["number"] = 3
    assert "cannot be given to another" in admin_api.change(at(third), {"content": content}).text
    option = {"label": text("Other"), "score": "0", "cells": {"1-2": ZEROS[0]}}
    assert "cannot be given to another" in admin_api.post(at(third, "factors/2/options/"), option).text


def test_two_drafts_cannot_publish_one_number_for_two_factors(admin_api, draft):
    first = publish(admin_api, draft).json()
    one, other = copy_of(admin_api, first), copy_of(admin_api, first)
    admin_api.post(at(one, "factors/"), new_factor("Een"))
    admin_api.post(at(other, "factors/"), new_factor("Ander"))
    publish(admin_api, one)
    assert admin_api.get(at(other, "preview/")).json()["passed_over"] == "small v2"
    assert "Factor 4 is “Een” in small v2" in publish(admin_api, other).json()["detail"]


def test_options_cannot_change_places(admin_api, copy):
    options = copy.content["factors"][2]["options"]
    options[1]["label"], options[2]["label"] = options[2]["label"], options[1]["label"]
    assert "must keep its number" in admin_api.change(at(copy), {"content": copy.content}).text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_import(admin_api, encoding):
    file = ContentFile(write_scheme(SMALL).encode(encoding), "small.json")
    made = admin_api.post("scheme-drafts/import/", {"file": file}, format="multipart")
    assert made.json()["content"] == scheme_data(SMALL)


@pytest.mark.parametrize(
    ("content", "message"), [(b"{\n,", "line 2"), (b" " * 2**21, "at most 1 MB")], ids=["bad", "big"]
)
def test_a_bad_file(admin_api, content, message):
    made = admin_api.post("scheme-drafts/import/", {"file": ContentFile(content, "x.json")}, format="multipart")
    assert message in made.json()["file"][0]


def test_the_command_line_reads_an_export(admin_api, api, draft, tmp_path, capsys):
    admin_api.post(at(draft, "matrices/"), matrix("add", 1, 3, [*ZEROS[:2], ["", "", "⅓"]]))
    scheme, sheet = tmp_path / "scheme.json", tmp_path / "sheet.csv"
    scheme.write_bytes(api.get(f"schemes/{publish(admin_api, draft).json()['id']}/file/").getvalue())
    sheet.write_text("module,task,f1,f2,f3\nm,t,3,3,3\n")
    main(["score", str(sheet), "--scheme", str(scheme), "--format", "json"])
    assert json.loads(capsys.readouterr().out)[0]["exponent"] == "-8/3"  # −2 + 0 − 1 + ⅓
