import pytest

from tests.awkward_text.formats import saved_as
from topaas.web.downloads import download


@pytest.mark.parametrize(
    ("name", "saved"),
    [
        ("Zeeën ½; v1.2.txt", "Zeeën ½; v1.2.txt"),
        (".profile", ".profile"),
        ("report\u202efdp.exe", "report_fdp.exe"),
        ("..\\..\\C:/a?.txt", ".._.._C__a_.txt"),
        ('a"\r\nb.txt. ', "a_ b.txt"),
        ("..", "_"),
        ("水" * 200 + ".pdf", "水" * 83 + ".pdf"),
        ("a." + "b" * 300, "a." + "b" * 253),
    ],
)
def test_a_download_has_a_name_that_any_system_can_save(name, saved):
    assert saved_as(download(b"x", name)["Content-Disposition"]) == saved
