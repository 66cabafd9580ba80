"""What the verdict says of the control."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...messages import Caution, Message, name_list
from ...quality.global_test import Outcome
from ..control.congruence import ControlTest
from ..control.stiffness import MOST_POINTS
from ..diagnosis.control_or_observation import blunder_hides_control
from ..result import Adjustment
from .finding import MOST_TWINS_TOLD, Finding, Grade

MOST_POINTS_TOLD = 5


def judge_control(adjustment: Adjustment, control: ControlTest) -> Iterator[Finding]:
    first, last = control.rounds[0], control.rounds[-1]
    values = {"statistic": first.statistic, "critical": first.critical}
    if not first.rank:
        untested = Message("The control has no coordinate to spare, so it could not be tested.")
        yield Finding(Grade.DOUBTFUL, untested, Message("Add a control point."))
        return
    if not first.failed:
        agrees = Message(
            "The control agrees with the observations (F = {statistic:.2f}, critical "
            "{critical:.2f}).",
            **values,
        )
        yield Finding(Grade.GOOD, agrees)
        return
    if blunder_hides_control(adjustment):
        hidden = Message(
            "The control test fails too (F = {statistic:.1f}, critical {critical:.2f}), but the "
            "worst observation explains the misfit better than any control point. Deal with it "
            "first.",
            **values,
        )
        yield Finding(Grade.DOUBTFUL, hidden)
        return
    if not adjustment.control_released:
        yield Finding(Grade.BAD, _strained(control, values), _removal_warning(adjustment))
    if control.rejections:
        yield from _judge_rejections(adjustment, control)
    if last.failed and not len(last.stations):
        many = Message(
            "The control disagrees, and points at fault are sought only among {limit} or fewer.",
            limit=MOST_POINTS,
        )
        yield Finding(Grade.BAD, many, Message("Test the control region by region."))
    elif last.failed:
        yield Finding(
            Grade.BAD,
            Message(
                "Control points {stations} disagree by up to {size:.0f} mm, and there are too few "
                "to tell which is wrong.",
                stations=adjustment.network.stations.names(last.stations),
                size=1e3 * np.linalg.norm(last.release().shifts, axis=1).max(),
            ),
            Message("Check the given coordinates of the control, or add a control point."),
        )


def _strained(control: ControlTest, values: dict[str, float]) -> Message:
    if control.free.outcome == Outcome.UNTESTED:
        return Message(
            "The control does not fit the observations (F = {statistic:.1f}, critical "
            "{critical:.2f}). Nothing else checks them, so the fault may as well be in an "
            "observation.",
            **values,
        )
    return Message(
        "The control does not fit the observations (F = {statistic:.1f}, critical "
        "{critical:.2f}). Without it, the free network has σ₀ = {free:.3f}.",
        free=control.free.sigma0,
        **values,
    )


def _removal_warning(adjustment: Adjustment) -> Message | None:
    if not adjustment.removals:
        return None
    return Message(
        "Settle the control before removing outliers: bad control makes good observations fail."
    )


def _judge_rejections(adjustment: Adjustment, control: ControlTest) -> Iterator[Finding]:
    stations, rejections = adjustment.network.stations, control.rejections
    sizes = [
        f"{stations.ids[one.station]} ({1e3 * np.linalg.norm(one.shift):.0f} mm)"
        for one in rejections
    ]
    if control.mostly_rejected:
        yield Finding(Grade.BAD, *_as_a_whole(adjustment, control, sizes))
        return
    if adjustment.control_released:
        text = Message(
            "Control points rejected, and adjusted as new points: {list}.", list=name_list(sizes)
        )
        step = Message("Check the given coordinates and the monuments of the rejected points.")
    else:
        text = Message("Control points at fault, and by how much: {list}.", list=name_list(sizes))
        step = Message("Release the control points at fault, or correct them, and adjust again.")
    yield Finding(Grade.DOUBTFUL, text, step)
    for rejection in [one for one in rejections if len(one.rivals)][:MOST_TWINS_TOLD]:
        twins = Caution(
            "The test cannot tell control point {station} from {rivals}: an error in one of "
            "those would explain the misfit as well.",
            station=stations.ids[rejection.station],
            rivals=stations.names(rejection.rivals),
        )
        yield Finding(Grade.DOUBTFUL, twins)


def _as_a_whole(
    adjustment: Adjustment, control: ControlTest, sizes: list[str]
) -> tuple[Message, Message]:
    values = {
        "count": len(sizes),
        "total": len(control.rounds[0].stations),
        "list": name_list(sizes[:MOST_POINTS_TOLD]),
    }
    if adjustment.control_released:
        text = Message(
            "{count} of {total} control points were rejected, and adjusted as new points, "
            "beginning with {list}. The control as a whole is less precise than the observations, "
            "and the result fits only the points that are left.",
            **values,
        )
    else:
        text = Message(
            "{count} of {total} control points would have to be released, beginning with {list}. "
            "The control as a whole is less precise than the observations, or in another frame.",
            **values,
        )
    step = Message(
        "Check the frame of the control. Then give it its real precision in sigma_e, sigma_n and "
        "sigma_h, so that it is weighted instead of held."
    )
    return text, step
