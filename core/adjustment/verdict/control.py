"""What the verdict says of the control."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...messages import MOST_NAMES_LISTED, Message, name_list
from ...quality.global_test import Outcome
from ..control.congruence import ControlTest, Scatter
from ..control.stiffness import MOST_POINTS
from ..diagnosis.control_or_observation import blunder_blinds_control_test, blunder_hides_control
from ..result import Adjustment
from .finding import Finding, Grade, Release, WeightControl

LARGEST_SCATTER = 1.0
"""Metres. No control network is worse, so more means a mistake."""
LEAST_SWAP = 10.0


def judge_control(adjustment: Adjustment, control: ControlTest) -> Iterator[Finding]:
    first, last = control.rounds[0], control.rounds[-1]
    values = {"statistic": first.statistic, "critical": first.critical}
    if control.rejections and not first.failed:
        yield from _judge_rejections(adjustment, control)
        return
    if not first.rank:
        untested = Message("The control has no coordinate to spare, so it could not be tested.")
        yield Finding(Grade.DOUBTFUL, untested, Message("Add a control point."))
        return
    if blunder_blinds_control_test(adjustment):
        blind = Message("The control cannot be tested until the worst observation is dealt with.")
        yield Finding(Grade.DOUBTFUL, blind)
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
    if control.scatter:
        yield from _judge_scatter(adjustment, control, control.scatter)
    elif last.failed and not len(last.stations):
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
    if not (adjustment.settings.remove_outliers and adjustment.suspects):
        return None
    return Message(
        "Settle the control before removing outliers: bad control makes good observations fail."
    )


def _judge_rejections(adjustment: Adjustment, control: ControlTest) -> Iterator[Finding]:
    def listed(heights: bool) -> str:
        return name_list(
            f"{adjustment.ids[one.station]} ({1e3 * np.linalg.norm(one.shift):.0f} mm)"
            for one in control.rejections
            if one.keeps_position == heights
        )

    points, heights = listed(False), listed(True)
    if points and adjustment.control_released:
        yield Finding(
            Grade.DOUBTFUL,
            Message("Control points rejected, and adjusted as new points: {list}.", list=points),
            Message("Check the given coordinates and the monuments of the rejected points."),
        )
    elif points:
        yield Finding(
            Grade.DOUBTFUL,
            Message("Control points at fault, and by how much: {list}.", list=points),
            Message("Release the control points at fault, or correct them, and adjust again."),
            Release(
                tuple(
                    adjustment.ids[one.station]
                    for one in control.rejections
                    if not one.keeps_position
                )
            ),
        )
    if heights and adjustment.control_released:
        text = Message(
            "Control heights rejected: {list}. These points keep their positions.", list=heights
        )
        yield Finding(Grade.DOUBTFUL, text)
    elif heights:
        yield Finding(
            Grade.DOUBTFUL,
            Message("Control heights at fault, and by how much: {list}.", list=heights),
            Message("Correct those heights, or hold the points in position only (components en)."),
        )
    yield from _swapped_ids(adjustment, control)


def _swapped_ids(adjustment: Adjustment, control: ControlTest) -> Iterator[Finding]:
    """Each of two points is then off by the line to the other."""
    gross = [one for one in control.rejections if np.linalg.norm(one.shift[:2]) > LEAST_SWAP]
    for first, second in combinations(gross[:MOST_NAMES_LISTED], 2):
        if np.linalg.norm((first.shift + second.shift)[:2]) < 0.02 * np.linalg.norm(first.shift):
            text = Message(
                "{first} and {second} each fit the other's coordinates. Their ids may be swapped.",
                first=adjustment.ids[first.station],
                second=adjustment.ids[second.station],
            )
            yield Finding(Grade.DOUBTFUL, text)


def _judge_scatter(
    adjustment: Adjustment, control: ControlTest, scatter: Scatter
) -> Iterator[Finding]:
    vertical, stations = adjustment.network.frame.vertical, adjustment.network.stations
    plan, height = (1e3 * scatter.sigmas[slots].max(initial=0) for slots in (~vertical, vertical))
    parts = [
        Message("{size:.0f} mm in east and in north", size=plan),
        Message("{size:.0f} mm in height", size=height),
    ]
    both = Message("{first} and {second}", first=parts[0], second=parts[1])
    amount = both if plan and height else parts[0] if plan else parts[1]
    step = remedy = None
    if adjustment.control_released:
        text = Message(
            "The control as a whole is less precise than the observations: it scatters by "
            "{amount}. It keeps its given coordinates, and the new points' sigmas include that "
            "scatter.",
            amount=amount,
        )
    else:
        text = Message(
            "The control as a whole is less precise than the observations: it scatters by "
            "{amount}.",
            amount=amount,
        )
        step = Message(
            "Check the frame of the control. Then give it its real precision in sigma_e, sigma_n "
            "and sigma_h, so that it is weighted instead of held."
        )
        remedy = WeightControl(float(plan) / 1e3, float(height) / 1e3)
    if scatter.sigmas.max() > LARGEST_SCATTER:
        step = Message("That is too much for any control. Check its ids, its CRS and its heights.")
        yield Finding(Grade.BAD, text, step)
    else:
        yield Finding(Grade.DOUBTFUL, text, step, remedy)
    if len(control.suspects):
        instead = Message(
            "An error in one point would explain that as well, but the test cannot prove it. "
            "Check {stations}.",
            stations=stations.names(control.suspects),
        )
        yield Finding(Grade.DOUBTFUL, instead)
