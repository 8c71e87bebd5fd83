import math
import subprocess
import sys
from datetime import date

import pytest

from assessments.counts import parse_count
from assessments.method.agreement import judge_estimate, may_overlap
from assessments.method.binomial import exact_interval


def at_most(failures, demands, p):
    """The binomial sum itself, term by term."""
    log_term, total = demands * math.log1p(-p), 0.0
    for k in range(failures + 1):
        total += math.exp(log_term)
        log_term += math.log((demands - k) / (k + 1) * p / (1 - p))
    return total


@pytest.mark.parametrize("failures", [1, 3, 40, 999, 1000])
@pytest.mark.parametrize("demands", [2000, 10**6, 10**9, 10**12, 10**15])
def test_each_end_leaves_two_and_a_half_percent(demands, failures):
    interval = exact_interval(demands, failures)
    assert at_most(failures, demands, interval.high) == pytest.approx(0.025, rel=1e-5)
    assert at_most(failures - 1, demands, interval.low) == pytest.approx(0.975, rel=1e-6)


def test_no_failure_is_a_bound():
    interval = exact_interval(50_000, 0)
    assert (interval.estimate, f"{interval.high:.2e}") == (None, "5.99e-05")


def test_every_demand_failed():
    interval = exact_interval(4, 4)
    assert (interval.low, interval.high) == (pytest.approx(0.025**0.25), 1)


def test_scipy_is_not_loaded_until_a_failure_is_counted():
    code = (
        "import sys, django; django.setup(); import topaas.urls, assessments.panels;"
        "from assessments.method.binomial import exact_interval; exact_interval(9, 0); print('scipy' in sys.modules)"
    )
    code = f"import os; os.environ['DJANGO_SETTINGS_MODULE'] = 'tests.settings'; {code}"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


@pytest.mark.parametrize(
    ("estimate", "verdict"), [(1.1e-4, "worse"), (1e-4, "compatible"), (1e-6, "compatible"), (9e-7, "better")]
)
def test_an_estimate_differs_beyond_an_order(estimate, verdict):
    assert judge_estimate(estimate, 1e-5) == verdict


def test_periods_overlap_on_a_shared_day_or_an_open_end():
    first = date(2020, 1, 1), date(2020, 6, 30)
    assert not may_overlap([(date(2020, 7, 1), None), first])
    assert may_overlap([(date(2020, 6, 30), None), first])
    assert may_overlap([(None, None), first])


@pytest.mark.parametrize("text", ["50000", " 50 000", "50\xa0000", "5e4", "50000,0"])
def test_counts_as_typed(text):
    assert parse_count(text) == 50_000


@pytest.mark.parametrize("text", ["1.000", "1,000", "1.000.000", "2.5", "5 0", "nan", "1e999", "1.00000000000000001"])
def test_unclear_counts_are_refused(text):
    with pytest.raises(ValueError, match=r"separator|whole number"):
        parse_count(text)
