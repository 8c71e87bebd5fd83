from concurrent.futures import ThreadPoolExecutor

import pytest
from lxml import etree, html

from tests.examples import SIL4, VALVE
from topaas.plots import label, render


def texts(svg):
    """matplotlib puts each text in a comment beside its outlines."""
    return [comment.text.strip() for comment in etree.fromstring(svg).iter(etree.Comment)]


def titled(text):
    return render(lambda figure: figure.suptitle(label(text, 60)), "svg", height=1)


def test_text_stays_text():
    svg = titled("$\\nonsense{$ <script> --> \x01")
    assert texts(svg)[0].startswith("$\\nonsense{$")
    assert b"<script" not in svg


def test_threads_draw_what_one_would():
    names = [f"${number}^2$" for number in range(8)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(titled, names)) == [titled(name) for name in names]


def test_coinciding_points_are_counted(pages):
    found = texts(pages.get("/calibration/plots/reference.svg").getvalue())
    # Five cases at 0, four at 5, three each at 2 and 4, two each at (3, 2) and (4, 5).
    assert sorted(text for text in found if text.startswith("×")) == ["×2", "×2", "×3", "×3", "×4", "×5"]
    assert "Trend, r = 0.9687" in found


def test_no_failures_is_drawn_as_a_bound(pages, add_case):
    add_case(VALVE, field=(50_000, 0))
    for path in ("observed.svg", "outcome.svg?factor=4"):
        found = texts(pages.get(f"/calibration/plots/{path}").getvalue())
        assert ("Bound: no failures" in found, "Case" in found) == (True, False)


def test_the_pages_plots_can_be_downloaded(pages, add_case):
    add_case(VALVE, field=(10, 10), expert=5e-324)
    add_case(SIL4, monte_carlo=(10**15, 0), expert=1.0)
    for path, count in (("/calibration/", 6), ("/calibration/factors/", 60)):
        links = html.fromstring(pages.get(path).text).xpath("//a[@download]/@href")
        assert len(links) == count
        for link in links[:4]:
            response = pages.get(link)
            assert response["Content-Disposition"].startswith("attachment")
            assert response.getvalue().startswith(b"\x89PNG" if ".png" in link else b"<?xml")


@pytest.mark.parametrize(("path", "status"), [("expert.pdf", 404), ("other.svg", 404), ("spread.svg?factor=x", 400)])
def test_no_such_plot(pages, path, status):
    assert pages.get(f"/calibration/plots/{path}").status_code == status
