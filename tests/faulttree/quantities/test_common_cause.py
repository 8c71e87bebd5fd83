import pytest
from hypothesis import given
from hypothesis import strategies as st

from faulttree.engine.elements import CcfGroup
from faulttree.engine.quantities import quantify
from tests.faulttree.quantities.building import close, model_of, problems


def pumps(model, members, *factors, total=0.01):
    return CcfGroup("pumps", model, tuple(members), total, factors, place="at pumps")


def quantified(group, events=None):
    return quantify(model_of(events, groups=[group]))


def test_beta_factor():
    found = quantified(pumps("beta-factor", "ABC", 0.1))
    assert found.probabilities == close({"pumps[A]": 9e-3, "pumps[B]": 9e-3, "pumps[C]": 9e-3, "pumps[A B C]": 1e-3})
    assert found.causes == {member: (f"pumps[{member}]", "pumps[A B C]") for member in "ABC"}


def test_the_standards_mgl_example():
    found = quantified(pumps("MGL", "ABCD", 0.1, 0.2, 0.3)).probabilities
    assert len(found) == 15
    names = ("pumps[C]", "pumps[B D]", "pumps[A C D]", "pumps[A B C D]")
    assert [found[name] for name in names] == close([9e-3, 8e-4 / 3, 1.4e-4 / 3, 6e-5])


def test_alpha_factors_are_the_shares_of_the_failure_events_by_size():
    found = quantified(pumps("alpha-factor", "ABC", 0.95, 0.04, 0.01)).probabilities
    by_size = [sum(value for name, value in found.items() if len(name.split()) == size) for size in (1, 2, 3)]
    assert [part / sum(by_size) for part in by_size] == close([0.95, 0.04, 0.01])


@given(st.sampled_from(["beta-factor", "MGL", "alpha-factor"]), st.lists(st.floats(1e-6, 1), min_size=2, max_size=6))
def test_a_members_events_add_up_to_its_probability(model, numbers):
    alphas = [number / sum(numbers) for number in numbers]
    factors = {"beta-factor": numbers[:1], "MGL": numbers[1:], "alpha-factor": alphas}[model]
    found = quantified(pumps(model, "ABCDEF"[: len(numbers)], *factors))
    totals = [sum(found.probabilities[name] for name in names) for names in found.causes.values()]
    assert totals == close([0.01] * len(numbers))


@pytest.mark.parametrize(
    ("group", "words"),
    [
        (pumps("phi-factor", "AB", 0.9, 0.1), "not a supported"),
        (pumps("beta-factor", "A", 0.1), "at least two"),
        (pumps("beta-factor", "AB", 0.1, 0.1), "must be 1, not 2"),
        (pumps("beta-factor", "AB", 10), "from 0 to 1, not 10"),
        (pumps("beta-factor", "AB", 0.1, total=2.0), "from 0 to 1, not 2"),
        (pumps("MGL", "ABC", 0.1), "must be 2, not 1"),
        (pumps("MGL", "ABCDEFGHIJKLM", *[0.1] * 12), "at most 12"),
        (pumps("alpha-factor", "ABC", 0.9, 0.1), "must be 3, not 2"),
        (pumps("alpha-factor", "AB", 0.9, 0.01), "add up to 1, not 0.91"),
    ],
)
def test_a_bad_group_is_refused(group, words):
    [problem] = problems(model_of(groups=[group]))
    assert problem.place == "at pumps"
    assert words in problem.message


def test_the_largest_groups():
    assert len(quantified(pumps("MGL", "ABCDEFGHIJKL", *[0.1] * 11)).probabilities) == 4095
    assert len(quantified(pumps("beta-factor", map(str, range(500)), 0.1)).probabilities) == 501


def test_names_never_clash():
    found = quantified(pumps("beta-factor", "AB", 0.1), {"pumps[A]": 0.5, "pumps[A]'": 0.25})
    assert [found.probabilities[name] for name in ("pumps[A]", "pumps[A]'")] == [0.5, 0.25]
    assert found.causes["A"] == ("pumps[A]''", "pumps[A B]")
    assert len(quantified(pumps("MGL", ["A", "B", "A B"], 0.1, 0.1)).probabilities) == 7


def test_a_large_probability_is_warned_of():
    found = quantified(pumps("beta-factor", "AB", 0.5, total=0.5))
    assert [warning.code for warning in found.warnings] == ["formula_out_of_range"]
