"""Whether the control or the observations are the cause of a misfit."""

from __future__ import annotations

from ...quality.global_test import Outcome
from ..control.congruence import ControlRound
from ..result import Adjustment


def control_is_in_doubt(adjustment: Adjustment) -> bool:
    """In a large network one bad point passes the global test, and its neighbours look bad."""
    weighted, solution = adjustment.weighted_control, adjustment.solution
    if adjustment.global_test.outcome == Outcome.TOO_LARGE or (
        weighted and weighted.outliers.any()
    ):
        return True
    anchored, kinds = solution.datum.control.anchored, solution.network.observations
    return any(
        anchored[kinds[one.kind].nodes[list(one.items)]].any() for one in adjustment.suspects
    )


def blunder_hides_control(adjustment: Adjustment) -> bool:
    """Whether the control test fails, but the worst outlier explains more than any one point."""
    test, suspects = adjustment.control_test, adjustment.suspects or adjustment.unproven
    if test is None or not suspects or adjustment.control_released:
        return False
    drop = sum(one.drop for one in suspects)
    # Several can take the control's part between them, but real blunders show without it too.
    real = len(suspects) == 1 or test.free_vtpv > drop / 4
    return real and test.outweighed_by(drop / suspects[0].vtpv)


def blunder_blinds_control_test(adjustment: Adjustment) -> bool:
    """Whether the control test passes, but against a σ₀ that is mostly the outliers' doing."""
    test = adjustment.control_test
    if test is None or test.rounds[0].failed or test.rejections:
        return False
    return sum(one.drop for one in adjustment.suspects) > test.free_vtpv / 2


def control_comes_first(adjustment: Adjustment) -> bool:
    """Whether the control would make good observations fail."""
    return strained_round(adjustment) is not None and not blunder_hides_control(adjustment)


def strained_round(adjustment: Adjustment) -> ControlRound | None:
    """The round that tested the control which the adjustment holds, if that round failed."""
    test = adjustment.control_test
    if test is None:
        return None
    if adjustment.control_released:
        return None if test.agrees else test.rounds[-1]
    return test.rounds[0] if test.rounds[0].failed else None


def control_to_blame(adjustment: Adjustment) -> bool:
    """Whether the control that was held is the main reason for a misfit."""
    test, held = adjustment.control_test, strained_round(adjustment)
    if test is None or held is None or blunder_hides_control(adjustment):
        return False
    return test.free.outcome != Outcome.TOO_LARGE or held.form > test.free_vtpv
