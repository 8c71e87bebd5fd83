"""New scores from observations, in plain Python. docs/calibration.md gives the method."""

from assessments.calibration.fitting.evidence import Case
from assessments.calibration.fitting.refitting import FEWEST_MODULES, FittedScore, Refit, refit
from assessments.calibration.fitting.validation import Validation

__all__ = ["FEWEST_MODULES", "Case", "FittedScore", "Refit", "Validation", "refit"]
