"""Whether the control or the observations are the cause of a misfit."""

from __future__ import annotations

from ...engine.solution import Solution
from ...quality.global_test import Outcome, global_test
from ...quality.settings import OutlierTest
from ..control.congruence import ControlRound, ControlTest
from ..result import Adjustment
from ..snooping import Suspect


def control_is_in_doubt(first: Solution, adjustment: Adjustment) -> bool:
    """In a large network one bad point passes the global test, and its neighbours look bad."""
    if global_test(first.vtpv, first.dof, adjustment.settings).outcome == Outcome.TOO_LARGE:
        return True
    weighted = adjustment.weighted_control
    if weighted is not None and (weighted.largest > weighted.criterion.critical).any():
        return True
    anchored, kinds = first.datum.control.anchored, first.network.observations
    return any(anchored[kinds[one.kind].nodes[one.item]].any() for one in suspects(adjustment))


def suspects(adjustment: Adjustment) -> list[Suspect]:
    """Those that were removed, in that order, and then the worst that is still in."""
    return [*adjustment.removals, *([adjustment.suspect] if adjustment.suspect else [])]


def blunder_is_likelier(test: ControlTest, suspect: Suspect, criterion: OutlierTest) -> bool:
    """Whether this outlier explains more of vᵀPv than any one control point does."""
    square = suspect.statistic**2
    wholes = {
        OutlierTest.TAU: suspect.dof,
        OutlierTest.BAARDA: suspect.dof * suspect.sigma0**2,
        OutlierTest.STUDENT: suspect.dof - 1 + square,
    }
    return test.outweighed_by(square / wholes[criterion])


def blunder_hides_control(adjustment: Adjustment) -> bool:
    """Whether the control test fails, but says little while the worst outlier is in."""
    test, worst = adjustment.control_test, adjustment.suspect
    if test is None or worst is None or adjustment.removals or adjustment.control_released:
        return False
    return blunder_is_likelier(test, worst, adjustment.settings.outlier_test)


def strained_round(adjustment: Adjustment) -> ControlRound | None:
    """The round that tested the control which the adjustment holds, if that round failed."""
    test = adjustment.control_test
    if test is None:
        return None
    held = test.rounds[-1 if adjustment.control_released else 0]
    return held if held.failed else None


def control_to_blame(adjustment: Adjustment) -> bool:
    """Whether the control that was held is the main reason for a misfit."""
    test, held = adjustment.control_test, strained_round(adjustment)
    if test is None or held is None or blunder_hides_control(adjustment):
        return False
    return test.free.outcome != Outcome.TOO_LARGE or held.form > test.free_vtpv
