"""What an analysis or an optimisation comes to, in a few sentences."""

from __future__ import annotations

import numpy as np

from ..adjustment.verdict.finding import Grade as Overall
from ..adjustment.verdict.judgement import Verdict
from ..arrays import Bools
from ..messages import Caution, Message, name_list
from ..quality.global_test import Outcome
from .analysis import Analysis
from .grading import Grade
from .optimisation import Fate, Optimisation

OF_RELIABILITY = ("min_redundancy", "max_external", "max_mdb")
OF_THE_WHOLE = {
    "trace": (Message("Trace"), 1e6, " mm²"),
    "mean_radius": (Message("Radius of the sphere with the hyperellipsoid's volume"), 1e3, " mm"),
    "lambda_max": (Message("Largest eigenvalue"), 1e6, " mm²"),
    "lambda_ratio": (Message("Largest over smallest eigenvalue"), 1, ""),
}
DOMINANT_SHARE = 0.4
"""Of the trace. A first component beyond it is the mark of a poor shape."""
FEWEST_FOR_A_SHAPE = 20
"""Coordinates. Among fewer, the first component is always large."""


def judge_analysis(analysis: Analysis) -> Verdict:
    grading, comparison, realised = analysis.grading, analysis.comparison, analysis.realised
    findings = [*_reliability(analysis), _weak_spot(analysis), *_measured(analysis)]
    steps = []
    missed = comparison is not None and not comparison.met
    if comparison is not None:
        findings.insert(0, _criterion(comparison.largest, comparison.met))
        if realised is not None:
            mu = analysis.criteria(realised)["mu"]
            note = Message("Scaled by the σ₀ of the measured values, μ = {mu:.2f}.", mu=mu)
            findings.insert(1, note)
            missed = mu > 1
    findings += _cautions(analysis)
    if grading.count(Grade.WEAK, Grade.UNCHECKED):
        steps.append(Message("Add lines across the weak ones, so that they close short loops."))
    if missed:
        steps.append(
            Message("Add lines along the arrows of the first component, or measure better.")
        )
    if steps:
        steps.append(Message("'Optimise a network' looks for the lines that meet your targets."))

    if missed:
        grade, headline = Overall.BAD, Message("The network does not meet the criterion matrix")
    elif grading.count(Grade.UNCHECKED):
        grade, headline = Overall.BAD, Message("A blunder could go unnoticed in this network")
    elif grading.count(Grade.WEAK):
        grade, headline = Overall.DOUBTFUL, Message("Some observations are weakly checked")
    elif any(isinstance(one, Caution) for one in findings):
        grade, headline = Overall.DOUBTFUL, Message("The network is reliable, with reservations")
    else:
        grade, headline = Overall.GOOD, Message("Every observation is well enough checked")
    return Verdict(grade, headline, findings, steps)


def judge_optimisation(result: Optimisation) -> Verdict:
    after, missed = result.after, result.missed
    findings = [
        Message(
            "The plan has {count} observations: {kept} kept and {added} added, out of {offered} "
            "candidates. Dropped: {dropped}.",
            count=result.count(Fate.KEPT, Fate.ADDED),
            kept=result.count(Fate.KEPT),
            added=result.count(Fate.ADDED),
            offered=result.offered,
            dropped=result.count(Fate.DROPPED),
        )
    ]
    if result.added_points:
        points = name_list(result.added_points)
        findings.append(Message("Candidate points that it takes: {points}.", points=points))
    elif len(result.candidate_points):
        findings.append(Message("It takes none of the candidate points."))
    if result.failure is not None:
        findings.append(Message("The given plan has no solution. {reason}", reason=result.failure))
    if result.count(Fate.DROPPED) and not {*result.targets.limits} - {*OF_RELIABILITY}:
        findings.append(
            Message("No target of precision was given, so lines were dropped without regard to it.")
        )
    findings += [_missed(result, name) for name in missed]
    within_reach = missed == ["lambda_ratio"]
    if missed and not within_reach:
        findings.append(
            Message("Where it falls short, the plan is within a tenth of what all candidates give.")
        )
    if after.grading.count(Grade.UNCHECKED):
        findings.append(_reliability(after)[0])
    findings += _cautions(after)
    if missed:
        steps = [
            Message("Offer more candidates, or more precise ones, at the places named above."),
            Message("Or add control or points there, or ease the target."),
        ]
        headline = Message("The targets cannot be met")
        if within_reach:
            headline = Message("No plan was found that meets the targets")
            steps = [Message("Ease the ratio, or offer lines that are alike in their precision.")]
        return Verdict(Overall.BAD, headline, findings, steps)
    steps = [Message("Check that the added lines can be observed in the field.")]
    steps = steps if result.count(Fate.ADDED) else []
    if any(isinstance(one, Caution) for one in findings):
        headline = Message("The optimised plan meets the targets, with reservations")
        return Verdict(Overall.DOUBTFUL, headline, findings, steps)
    return Verdict(Overall.GOOD, Message("The optimised plan meets the targets"), findings, steps)


def _missed(result: Optimisation, name: str) -> Message:
    after, targets = result.after, result.targets
    precision, grading = after.prediction.precision, after.grading
    reached, limit = (after.criteria() | after.reliability())[name], targets.limits[name]
    if name == "mu":
        return _criterion(reached, False)
    if name == "min_redundancy":
        return Caution(
            "The redundancy stays below {limit:g} in {lines}. The least is {reached:.2f}.",
            lines=_lines(after, targets.beyond(name, grading.redundancy)),
            limit=limit,
            reached=reached,
        )
    if name == "max_external":
        lines = _lines(after, targets.beyond(name, grading.external))
        return Caution("δ̄ stays above {limit:g} in {lines}.", limit=limit, lines=lines)
    if name == "max_mdb":
        lines = _lines(after, targets.beyond(name, grading.bias_ratio))
        return Caution("The MDB stays above {limit:g} σ in {lines}.", limit=limit, lines=lines)
    if name in OF_THE_WHOLE:
        figure, factor, unit = OF_THE_WHOLE[name]
        return Caution(
            "{figure}: {reached:.1f}{unit}, above {limit:g}{unit}. The network is weakest at "
            "{station}.",
            figure=figure,
            reached=factor * reached,
            limit=factor * limit,
            unit=unit,
            station=after.prediction.ids[after.spectrum.components[0].weakest],
        )
    sigmas, finding = {
        "max_ellipse": (precision.ellipses.major, Message("The major semi-axis")),
        "max_position": (precision.helmert, Message("The position error")),
        "max_height": (precision.sigmas[:, 2], Message("The sigma of the height")),
    }[name]
    beyond = np.flatnonzero(targets.beyond(name, sigmas))
    return Caution(
        "{figure}: above {limit:g} mm at {stations}. The largest is {reached:.1f} mm.",
        figure=finding,
        limit=1e3 * limit,
        stations=after.prediction.network.stations.names(beyond[np.argsort(-sigmas[beyond])]),
        reached=1e3 * reached,
    )


def _criterion(mu: float, met: bool) -> Message:
    if met:
        return Message("The criterion matrix is met: μ = {mu:.2f} ≤ 1.", mu=mu)
    return Caution(
        "The criterion matrix is not met: μ = {mu:.2f} > 1. The weakest function of the "
        "coordinates has {ratio:.2f} times the sigma that is asked.",
        mu=mu,
        ratio=mu**0.5,
    )


def _reliability(analysis: Analysis) -> list[Message]:
    grading, findings = analysis.grading, list[Message]()
    if count := grading.count(Grade.UNCHECKED):
        findings.append(
            Caution(
                "Observations that nothing checks: {count} ({lines}). A blunder of any size in "
                "them goes straight into the coordinates.",
                count=count,
                lines=_lines(analysis, grading.grades == Grade.UNCHECKED),
            )
        )
    if count := grading.count(Grade.WEAK):
        lines = _lines(analysis, grading.grades == Grade.WEAK)
        findings.append(
            Caution("Weakly checked observations: {count} ({lines}).", count=count, lines=lines)
        )
    if (grading.shifted >= 0).any():
        row = int(np.where(grading.shifted >= 0, grading.shifts, 0).argmax())
        findings.append(
            Message(
                "Of the checked observations, {line} can do most harm: a blunder at the limit of "
                "detection moves {station} by {shift:.1f} mm.",
                line=_lines(analysis, np.arange(len(grading.shifts)) == row),
                station=analysis.prediction.ids[grading.shifted[row]],
                shift=1e3 * grading.shifts[row],
            )
        )
    return findings


def _weak_spot(analysis: Analysis) -> Message:
    first = analysis.spectrum.components[0]
    values = {"station": analysis.prediction.ids[first.weakest], "share": 100 * first.share}
    if first.share > DOMINANT_SHARE and analysis.spectrum.rank >= FEWEST_FOR_A_SHAPE:
        return Caution(
            "The network has a poor shape: one way of bending makes up {share:.0f} % of its "
            "uncertainty, and moves {station} most.",
            **values,
        )
    return Message(
        "Where the network bends most easily, it moves {station} most.", station=values["station"]
    )


def _measured(analysis: Analysis) -> list[Message]:
    if analysis.realised is None:
        return []
    sigma0 = analysis.realised.sigma0
    if analysis.prediction.global_test.outcome == Outcome.PASSED:
        return [Message("The measured values bear out the sigmas: σ₀ = {sigma:.3f}.", sigma=sigma0)]
    return [
        Caution(
            "The measured values do not bear out the sigmas: σ₀ = {sigma:.3f} fails the global "
            "test. The predicted figures, detectable biases and shifts rest on the given sigmas.",
            sigma=sigma0,
        )
    ]


def _cautions(analysis: Analysis) -> list[Message]:
    return [note for note in analysis.prediction.notes if isinstance(note, Caution)]


def _lines(analysis: Analysis, rows: Bools) -> str:
    """The least checked first."""
    records, chosen = analysis.prediction.network.records, np.flatnonzero(rows)
    chosen = chosen[np.argsort(analysis.grading.redundancy[chosen], kind="stable")]
    return name_list(dict.fromkeys(f"{records.starts[i]}–{records.ends[i]}" for i in chosen))
