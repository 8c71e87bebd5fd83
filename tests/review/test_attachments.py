import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile

from assessments.services import review
from tests.conftest import api_for

# printf abc | sha256sum
ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"


def upload(api, assessment, content=b"abc", name="report.pdf", factor=4):
    body = {"assessment": assessment.pk, "factor": factor, "file": SimpleUploadedFile(name, content, "text/html")}
    return api.post("attachments/", body, format="multipart")


def test_stored_once_under_its_digest(api, assessment, tmp_path):
    assert [upload(api, assessment, factor=factor).json()["sha256"] for factor in (4, 5)] == [ABC, ABC]
    assert [path.name for path in (tmp_path / "evidence").rglob("*") if path.is_file()] == [ABC]


@pytest.mark.parametrize("name", ["page.html", 'a"b;c.svg', "Zeeën ½.txt"])
def test_served_only_as_a_download(api, pages, assessment, name):
    pk = upload(api, assessment, b"<script>alert(1)</script>", name).json()["id"]
    for response in (
        pages.get(f"/files/{pk}/"),
        api.get(f"attachments/{pk}/content/", headers={"Accept": "text/html"}),
    ):
        assert response.getvalue() == b"<script>alert(1)</script>"
        assert response["Content-Disposition"].startswith("attachment; filename")
        assert (response["Content-Type"], response["X-Content-Type-Options"]) == ("application/octet-stream", "nosniff")


@pytest.mark.parametrize(
    ("options", "field"),
    [({"content": b""}, "file"), ({"content": b"x" * (2**20 + 1)}, "file"), ({"factor": 16}, "factor")],
    ids=["empty", "too large", "no such factor"],
)
def test_a_refused_file_is_not_kept(api, assessment, settings, tmp_path, options, field):
    settings.EVIDENCE_MAX_MB = 1
    assert list(upload(api, assessment, **options).json()) == [field]
    assert not (tmp_path / "evidence").exists()


def test_the_limit_itself_and_far_past_it(api, assessment, settings):
    settings.EVIDENCE_MAX_MB = 1
    assert [upload(api, assessment, b"x" * size).status_code for size in (2**20, 2**20, 5 * 2**20)] == [201, 400, 413]


def test_files_are_fixed_at_submission_and_carried_into_a_revision(api, assessor, reviewer, assessment):
    kept, removed = (upload(api, assessment, content).json()["id"] for content in (b"abc", b"other"))
    assert api.delete(f"attachments/{removed}/").status_code == 204
    review.submit(actor=assessor, assessment=assessment)
    assert (upload(api, assessment, b"late").status_code, api.delete(f"attachments/{kept}/").status_code) == (409, 409)
    draft = review.revise(actor=assessor, assessment=review.approve(actor=reviewer, assessment=assessment))
    assert [
        row["sha256"] for row in api_for(reviewer).get(f"attachments/?assessment={draft.pk}").json()["results"]
    ] == [ABC]


def test_a_damaged_file_is_not_served_and_a_new_upload_mends_it(api, assessment):
    pk = upload(api, assessment).json()["id"]
    with default_storage.open(f"ba/{ABC}", "wb") as file:
        file.write(b"abd")
    assert api.get(f"attachments/{pk}/content/").status_code == 409
    upload(api, assessment, factor=5)
    assert api.get(f"attachments/{pk}/content/").getvalue() == b"abc"
