from assessments.models import SchemeDraft, StoredScheme
from tests.schemes.building import SMALL


def opened(client, path):
    """What the form sends if nothing is touched."""
    return {field.name: field.value() or "" for field in client.get(path).context["form"]}


def stored():
    return SchemeDraft.objects.get()


def test_saving_untouched_forms_changes_nothing(admin_pages, copy):
    for part in ("edit/", "factors/12/", "matrices/1-12/"):
        path = copy.get_absolute_url() + part
        assert admin_pages.post(path, opened(admin_pages, path)).status_code == 302
    assert stored().edition == 1


def test_errors_stand_at_their_cell_and_the_input_stays(admin_pages, draft):
    path = draft.get_absolute_url() + "matrices/1-2/"
    page = admin_pages.post(
        path, opened(admin_pages, path) | {"cells.1.2": "0,333", "cells.2.3": "", "cells.3.3": "-⅔"}
    )
    assert page.context["form"].errors.keys() == {"cells.1.2", "cells.2.3"}
    assert ('value="0,333"' in page.text, 'value="-⅔"' in page.text, stored().parsed) == (True, True, SMALL)


def test_pasting_without_a_script(admin_pages, draft):
    path = draft.get_absolute_url() + "matrices/new/?kind=add&row_factor=1&column_factor=3"
    typed = opened(admin_pages, path) | {"reason.nl": "Overlap"}
    assert "3 rows of 3 cells" in admin_pages.post(path, typed | {"block": "1\t2"}).context["form"].errors["block"][0]
    form = admin_pages.post(path, typed | {"block": "\t\t\r\n\t0,5\t½\r\n\tn.v.t.\t-1 1/3\r\n"}).context["form"]
    assert stored().edition == 1
    admin_pages.post(path, {field.name: field.value() for field in form})
    assert stored().content["matrices"][1]["cells"] == [["0", "0", "0"], ["0", "1/2", "1/2"], ["0", "NVT", "-4/3"]]


def test_a_taken_pair_is_refused_before_the_grid(admin_pages, draft):
    page = admin_pages.get(draft.get_absolute_url() + "matrices/new/?kind=add&row_factor=2&column_factor=1")
    assert "already have a matrix" in page.text


def test_a_colleagues_change_is_shown_not_overwritten(admin_pages, draft):
    path = draft.get_absolute_url() + "factors/3/"
    typed = opened(admin_pages, path)
    admin_pages.post(path, typed | {"options.3.score": "-2"})
    page = admin_pages.post(path, typed | {"options.2.score": "1 1/7"})
    assert (page.status_code, "option 3: −1 → −2" in page.text, 'value="1 1/7"' in page.text) == (409, True, True)
    assert admin_pages.post(draft.get_absolute_url() + "publish/", {"edition": 1}).status_code == 409
    assert (stored().edition, StoredScheme.objects.filter(name="small").exists()) == (2, False)


def test_retiring_names_the_matrices(admin_pages, draft):
    path = draft.get_absolute_url() + "factors/1/retire/"
    assert "Matrix 1-2 (replace)" in admin_pages.get(path).text
    admin_pages.post(path, {"edition": 1})
    assert (list(stored().parsed.by_number), stored().parsed.matrices) == ([2, 3], ())


def test_a_new_column_of_a_replace_matrix_must_be_filled_in(admin_pages, draft):
    path = draft.get_absolute_url() + "factors/2/options/new/"
    page = admin_pages.post(path, opened(admin_pages, path) | {"label.en": "<b>More", "score": "-1"})
    assert page.context["form"].errors.keys() == {"cells.1-2.1", "cells.1-2.2", "cells.1-2.3"}
    assert "<b>More" not in page.text


def test_only_administrators_see_drafts_in_the_list(admin_pages, pages, draft):
    assert [draft.get_absolute_url() in client.get("/schemes/").text for client in (admin_pages, pages)] == [
        True,
        False,
    ]
