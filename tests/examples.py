"""Sets of answers with known results."""

VALVE = {4: 4, 5: 5, 7: 5, 8: 6, 13: 5, 14: 5}  # −13/3, from the report
SIL4 = {1: 6, 2: 4, 7: 5, 8: 6, 10: 5, 11: 7, 12: 7, 14: 5}  # −3 + 0 − ½ − ½ − ⅓ − ½ − ⅓ − ½ = −17/3


def with_evidence(options):
    return {factor: {"option": option, "evidence": f"Report {factor}"} for factor, option in options.items()}
