"""Comparing adjusted campaigns of any kind of network. Each is compared with the first."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Bools, Ints
from ..engine.solution import Solution
from ..messages import Caution, InputError, Message, NetworkError, name_list
from ..progress import Progress, part, silent
from ..records.identifiers import StationIndex, match_stations
from .alignment import laid_onto_first
from .campaign import Campaign, require_two
from .interval import Interval, Questions, compare_pair
from .pair import pair_of
from .velocities import Velocities, velocities_of

ALL_POINTS = "*"
LARGEST_MOVEMENT = 1.0


@dataclass(frozen=True)
class Monitoring:
    """What is asked of a comparison. Points are named by their ids."""

    reference: Mapping[str, Sequence[bool]] = field(default_factory=dict)
    """For each point that should be stable: whether in east, north and height."""
    temporary: Sequence[str] = ()
    """Stations that are not the same mark in each campaign."""
    strain_points: Sequence[str] = ()
    alpha: float = 0.05
    power: float = 0.8
    largest_movement: float = LARGEST_MOVEMENT
    """Metres. A lone point that is farther off is taken for another mark with the same id."""

    def __post_init__(self) -> None:
        if not (0 < self.alpha < self.power < 1 and self.largest_movement > 0):
            raise InputError(
                "The significance level must lie between 0 and the power, the power below 1, and "
                "the largest movement above 0."
            )


@dataclass(frozen=True)
class Comparison:
    campaigns: list[Campaign]
    monitoring: Monitoring
    ids: list[str]
    """The points of all campaigns."""
    numbers: list[Ints]
    """For each campaign, the places of its stations among `ids`."""
    solutions: list[Solution]
    """Of each campaign, laid onto one another."""
    intervals: list[Interval]
    """From the first campaign to each later one."""
    late_intervals: list[Interval]
    """For the points that the first campaign lacks, from the one in which they first appear."""
    velocities: Velocities | None
    notes: list[Message]

    @property
    def searched(self) -> bool:
        """Whether no reference was declared."""
        return not self.monitoring.reference

    @property
    def last(self) -> Interval:
        return self.intervals[-1]

    @property
    def all_intervals(self) -> list[Interval]:
        """In the order of their later campaigns."""
        order = [id(one) for one in self.campaigns]
        both = [*self.intervals, *self.late_intervals]
        return sorted(both, key=lambda one: order.index(id(one.later)))

    @property
    def latest_intervals(self) -> list[Interval]:
        return [one for one in self.all_intervals if one.later is self.campaigns[-1]]

    def names(self, points: Ints | Sequence[int]) -> list[str]:
        return [self.ids[point] for point in points]

    @property
    def moved(self) -> list[str]:
        """In the last campaign."""
        shifts = [one.displacements for one in self.latest_intervals]
        return self.names(np.sort(np.concatenate([one.points[one.moved] for one in shifts])))

    @property
    def stable(self) -> list[str]:
        return self.names(self.last.stable)


def compare_campaigns(
    campaigns: Sequence[Campaign], monitoring: Monitoring | None = None, progress: Progress = silent
) -> Comparison:
    monitoring = monitoring or Monitoring()
    _require_comparable(campaigns)
    index = match_stations([], *(one.adjustment.ids for one in campaigns), rows=False)
    questions, numbers = _questions(index, monitoring), index.columns
    solutions = _laid_together(campaigns, numbers, questions, part(progress, 0, 0))
    seen = np.zeros((len(campaigns), len(index.ids)), dtype=bool)
    for row, own, solution in zip(seen, numbers, solutions):
        row[own[solution.network.observed]] = True
    seen &= ~questions.left_out
    appears = seen.argmax(axis=0)
    steps = [
        (start, end)
        for end in range(1, len(campaigns))
        for start in range(end)
        if not start or (seen[end] & (appears == start)).any()
    ]

    intervals, late, notes = [], [], list(index.notes)
    for step, (start, end) in enumerate(steps):
        share = part(progress, step / len(steps), (step + 1) / len(steps))
        pair = pair_of(solutions[start], solutions[end], numbers[start], numbers[end])
        asked = replace(questions, strained=questions.strained & (not start))
        try:
            interval = compare_pair(campaigns[start], campaigns[end], pair, asked, share)
        except NetworkError as error:
            if not start:
                raise
            notes.append(Caution(error.message.template, **error.message.values))
            continue
        if start:
            shifts = interval.displacements
            reused = {one: far for one, far in interval.reused.items() if appears[one] == start}
            shifts = shifts.take(appears[shifts.points] == start)
            late.append(replace(interval, displacements=shifts, reused=reused))
        else:
            intervals.append(interval)

    notes += _absent(index.ids, seen, questions.left_out)
    if monitoring.strain_points and intervals[-1].strain is None:
        notes.append(
            Caution("The strain needs three points that have a position in both campaigns.")
        )
    velocities = None
    if len(campaigns) > 2 and all(math.isfinite(one.year) for one in campaigns):
        velocities = velocities_of([*intervals, *late], len(index.ids), monitoring.alpha)
    elif len(campaigns) > 2:
        notes.append(Message("Velocities need a date for every campaign: fill in the field date."))
    parts = (index.ids, numbers, solutions, intervals, late, velocities, notes)
    return Comparison(list(campaigns), monitoring, *parts)


def _absent(ids: list[str], seen: Bools, left_out: Bools) -> list[Message]:
    names, visits = np.array(ids, dtype=object), seen.sum(axis=0)
    never, once, lost = (visits == 0) & ~left_out, visits == 1, (visits > 1) & ~seen[-1]
    notes = (
        Caution(
            "No observation in use reaches {stations}, so they were passed over.",
            stations=name_list(names[never]),
        ),
        Message(
            "Only one campaign observed {stations}, so they have no displacement.",
            stations=name_list(names[once]),
        ),
        Caution("The last campaign did not observe {stations}.", stations=name_list(names[lost])),
    )
    return [note for note, points in zip(notes, (never, once, lost)) if points.any()]


def _require_comparable(campaigns: Sequence[Campaign]) -> None:
    require_two(campaigns)
    frames = [one.adjustment.network.frame for one in campaigns]
    for campaign, frame in zip(campaigns, frames):
        if type(frame) is not type(frames[0]) or campaign.held != campaigns[0].held:
            raise InputError(
                "The campaigns {first} and {second} are not in the same frame and datum, as when "
                "one has only levelling. Compare the tables that both have.",
                first=campaigns[0].name,
                second=campaign.name,
            )


def _questions(index: StationIndex, monitoring: Monitoring) -> Questions:
    def mask(ids: Sequence[str]) -> Bools:
        return np.isin(np.arange(len(index.ids)), index.require(ids))

    reference = np.zeros((len(index.ids), 3), dtype=bool)
    if monitoring.reference:
        reference[index.require(list(monitoring.reference))] = list(monitoring.reference.values())
    everything = list(monitoring.strain_points) == [ALL_POINTS]
    return Questions(
        index.ids,
        reference,
        mask(monitoring.temporary),
        mask(index.ids if everything else monitoring.strain_points),
        monitoring.alpha,
        monitoring.power,
        monitoring.largest_movement,
    )


def _laid_together(
    campaigns: Sequence[Campaign], numbers: list[Ints], questions: Questions, progress: Progress
) -> list[Solution]:
    """Onto the first of those that leave least open: one with an azimuth knows where north is."""
    solutions = [one.adjustment.solution for one in campaigns]
    anchor = min(
        range(len(solutions)),
        key=lambda one: (solutions[one].network.frame.width == 1, _turns_freely(solutions[one])),
    )
    for index, solution in enumerate(solutions):
        if index != anchor:
            pair = pair_of(solutions[anchor], solution, numbers[anchor], numbers[index])
            pair = pair.without(questions.left_out[pair.points])
            trusted = questions.reference[pair.points].any(axis=1)
            solutions[index] = laid_onto_first(pair, trusted, progress)
    return solutions


def _turns_freely(solution: Solution) -> int:
    """The datum defect beyond the shifts."""
    return solution.datum.defect - solution.network.frame.width
