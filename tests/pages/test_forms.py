import pytest

from assessments.models import Task
from assessments.services import software
from tests.conftest import pages_for


@pytest.mark.parametrize("typed", ["0,0001", "0.0001", "1e-4", "1,0E−4"])
def test_a_number_is_read_however_it_is_typed(pages, module, typed):
    fields = {"name": "t", "unexpected_input_probability": typed, "unexpected_input_rationale": "Study"}
    pages.post(f"/modules/{module.pk}/tasks/new/", fields)
    assert Task.objects.get().unexpected_input_probability == 1e-4


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("name", "a\0"),
        ("name", "x" * 201),
        ("name", "CLOSE VALVE"),
        ("unexpected_input_probability", "nan"),
        ("unexpected_input_probability", "2"),
    ],
    ids=range(5),
)
def test_a_refusal_stands_at_its_field_with_the_input_kept(pages, task, field, value):
    response = pages.post(f"/modules/{task.module_id}/tasks/new/", {"name": "t", "description": "Kept", field: value})
    assert list(response.context["form"].errors) == [field]
    assert "Kept</textarea>" in response.text
    assert Task.objects.count() == 1


def test_a_colleagues_edit_is_shown_before_it_can_be_replaced(pages, manager, task):
    software.update_task(actor=manager, task=task, description="Theirs")
    mine = {"name": task.name, "description": "Mine", "edition": task.edition}
    response = pages.post(f"/tasks/{task.pk}/edit/", mine)
    assert (response.status_code, Task.objects.get().description) == (409, "Theirs")
    assert "Theirs" in response.context["form"].errors["description"][0]
    pages.post(f"/tasks/{task.pk}/edit/", response.context["form"].data.dict())
    assert Task.objects.get().description == "Mine"


def test_the_floor_is_shown_and_read_in_dutch(manager, project):
    pages, path = pages_for(manager), f"/projects/{project.pk}/edit/"
    pages.post(path, {"name": "Barrier", "floor": "2,5e-5", "floor_reason": "Contract"})
    assert 'value="2,5e-5"' in pages.get(path, headers={"Accept-Language": "nl"}).text


def test_archive_and_restore(pages, task):
    assert "This was archived on" in pages.post(f"/tasks/{task.pk}/archive/", follow=True).text
    assert pages.get(f"/tasks/{task.pk}/edit/").status_code == 409
    pages.post(f"/tasks/{task.pk}/restore/")
    assert pages.get(f"/tasks/{task.pk}/edit/").status_code == 200
