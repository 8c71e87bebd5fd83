import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

VALVE = "module,task,f4,f5,f7,f8,f13,f14\nValve controller,Close valve,4,5,5,6,5,5\n"  # n = −13/3, from the report
OBSERVED = "module,task,kind,probability,demands,failures,source,period_start,period_end\n"
FIELD_DATA = OBSERVED + "Valve controller,Close valve,field,,1000,2,Logbook,2020-02-01,31-12-2020\n"


def as_file(content, name="sheet.csv"):
    return SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)


def faults(response):
    assert response.status_code == 400, response.data
    return [(one["row"], one["column"], one["message"]) for one in response.data["problems"]]


def outcomes(response):
    assert response.status_code < 300, response.data
    return [row["outcome"] for row in response.data["rows"]]


def notes(response):
    return " ".join(note["message"] for note in response.data["notes"])


@pytest.fixture
def send(api, project):
    def post(content=None, into=project, **fields):
        body = fields if content is None else {"file": as_file(content), **fields}
        return api.post(f"projects/{into.pk}/import/", body, format="multipart")

    return post
