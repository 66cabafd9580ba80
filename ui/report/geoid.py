"""The report of a geoid fit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ...core.arrays import Floats
from ...core.enlargement import round_down
from ...core.geodesy.systems import crs_label
from ...core.geoid.contours import Contour, contours
from ...core.geoid.fitting import GeoidFit, PointUse
from ...core.geoid.layout import diameter
from ...core.geoid.methods import Method, method_label
from ...core.geoid.surfaces.base import typical_sigma
from ...core.geoid.surfaces.collocation import Collocation
from ...core.geoid.surfaces.interpolation import Multiquadric
from ...core.geoid.surfaces.polynomials import Polynomial
from ...core.geoid.validation import ErrorSummary
from ...core.messages import Caution, Message
from ..layers.geoid import ramp, use_looks
from ..styles.palette import BLUE, GREY, INK, ORANGE, WHITE
from ..translation import tr
from . import blocks
from .blocks import Figure, Level
from .charts import Dots, scatter
from .markup import Html, join, number
from .page import page
from .plan import Arrows, Layer, Lines, Points, plan
from .tables import TableColumn, table

MOST_OUTLINED = 400
"""The plan draws more points than this as bare dots."""
SUPERSCRIPTS = ("", "", "²", "³")


def geoid_report(fit: GeoidFit, notes: Sequence[Message] = ()) -> str:
    """`notes` are those from outside the fit, such as from reading the table."""
    crs = crs_label(fit.model.crs) if fit.model.crs else tr("a local grid")
    all_notes = [*notes, *fit.notes]
    return page(
        tr("Local geoid"),
        tr("{source}, fitted in {crs}", source=fit.points.source, crs=crs),
        _verdict(fit, all_notes),
        _figures(fit),
        blocks.section(tr("Comparison of the surfaces"), _comparison(fit)),
        blocks.section(tr("Contour map"), _contour_map(fit)),
        blocks.section(tr("Errors at the points"), _error_plots(fit), _point_table(fit)),
        blocks.section(tr("The model"), _model(fit)),
        blocks.section(tr("Notes"), blocks.notes(all_notes)),
    )


def accuracy(fit: GeoidFit) -> str:
    """The result in one sentence."""
    values = {"method": fit.model.label, "rms": 1e3 * fit.model.rms}
    if fit.chosen.at_tests.count:
        return tr("{method}: RMS {rms:.1f} mm at the test points.", **values)
    return tr("{method}: RMS {rms:.1f} mm by leave-one-out.", **values)


def _verdict(fit: GeoidFit, notes: Sequence[Message]) -> Html:
    findings: list[Any] = [note for note in notes if isinstance(note, Caution)]
    level = Level.WARN if findings else Level.GOOD
    if fit.settings.method == Method.BEST and fit.model.method == Method.COLLOCATION:
        findings.append(
            tr(
                "Collocation is the default because its sigmas hold between the points. A lower "
                "leave-one-out RMS of another surface is often luck."
            )
        )
    findings.append(tr("The model holds inside the hull of the reference points."))
    return blocks.verdict(level, accuracy(fit), findings)


def _figures(fit: GeoidFit) -> Html:
    def rms(label: str, summary: ErrorSummary) -> Figure:
        value = f"{number(1e3 * summary.rms, 1)} mm" if summary.count else "–"
        return Figure(label, value, tr("Points: {count}", count=summary.count))

    blunders = int(np.isfinite(fit.blunders).sum())
    known = fit.modelled[np.isfinite(fit.modelled)]
    return blocks.key_figures(
        [
            rms(tr("RMS at the test points"), fit.chosen.at_tests),
            rms(tr("Leave-one-out RMS"), fit.chosen.left_out),
            Figure(tr("Geoid height N"), f"{known.min():.2f} … {known.max():.2f}", tr("metres")),
            Figure(tr("Likely blunders"), blunders, level=Level.WARN if blunders else Level.GOOD),
        ]
    )


def _comparison(fit: GeoidFit) -> Html:
    fitted = [each for each in fit.comparisons if each.refusal is None]
    mark = blocks.badge(tr("chosen"), Level.GOOD) if len(fit.comparisons) > 1 else None
    names = [join(each.label, " ", mark if each.chosen else None) for each in fitted]

    def summary_table(summaries: list[ErrorSummary]) -> Html:
        columns = [
            TableColumn(title, [getattr(each, name) for each in summaries], 1, "mm", 1e3)
            for name, title in (
                ("minimum", tr("Minimum")),
                ("maximum", tr("Maximum")),
                ("mean", tr("Mean")),
                ("deviation", tr("Standard deviation")),
                ("rms", tr("RMS")),
            )
        ]
        return table([TableColumn(tr("Surface"), names), *columns])

    parts = [
        blocks.paragraph(tr("Each error is the model's N minus the measured h − H.")),
        blocks.heading(tr("Leave-one-out, at the reference points")),
        summary_table([each.left_out for each in fitted]),
    ]
    if fit.chosen.at_tests.count:
        parts.append(blocks.heading(tr("At the test points")))
        parts.append(summary_table([each.at_tests for each in fitted]))
    refusals = [
        tr("Not fitted: {method}. {reason}", method=each.label, reason=each.refusal)
        for each in fit.comparisons
        if each.refusal is not None
    ]
    return join(parts, [blocks.remark(refusal) for refusal in refusals])


def _markers(fit: GeoidFit) -> list[Layer]:
    layers: list[Layer] = []
    for use, (text, colour, shape) in use_looks().items():
        rows = fit.having(use)
        named = use in (PointUse.BLUNDER, PointUse.REMOVED)
        names = np.array(fit.points.ids)[rows] if named else None
        visible = GREY if colour == WHITE and rows.sum() > MOST_OUTLINED else colour
        layers.append(Points(text, fit.points.plane[rows], names, visible, shape))
    return layers


def _hull(fit: GeoidFit) -> Layer:
    hull = fit.model.hull
    return Lines(tr("Hull"), hull, np.roll(hull, 1, axis=0), GREY, 0.8, "dash")


def _contour_map(fit: GeoidFit) -> Html:
    found, colours = contours(fit.model), ramp()
    lines = [
        Lines("", each.segments[:, 0], each.segments[:, 1], colours.color(share).name(), 1.8)
        for each, share in zip(found, np.linspace(0, 1, len(found)).tolist())
    ]
    decimals = next(d for d in range(7) if all(round(c.level, d) == c.level for c in found))
    levels = [number(contour.level, decimals) for contour in found]
    labels = Points("", _label_places(found, fit.points.plane), levels, INK, "text")
    return plan([_hull(fit), *lines, *_markers(fit), labels], tr("Geoid height N in metres."))


def _label_places(found: list[Contour], points: Floats) -> Floats:
    """On each contour, away from its ends, the place farthest from points and earlier labels."""
    taken = points[np.isfinite(points[:, 0])]
    for contour in found:
        along = contour.segments[:, 0]
        along = along[np.argsort(along[:, np.ptp(along, axis=0).argmax()])]
        candidates = along[(len(along) * np.linspace(0.15, 0.85, 15)).astype(int)]
        taken = np.vstack([taken, candidates[cdist(candidates, taken).min(axis=1).argmax()]])
    return taken[len(taken) - len(found) :]


def _error_plots(fit: GeoidFit) -> Html:
    errors, plane = fit.errors, fit.points.plane
    typical = max(float(np.nanquantile(np.abs(errors), 0.95)), 1e-3)
    factor = round_down(0.06 * diameter(fit.model.hull) / typical)
    longest = 0.2 * diameter(fit.model.hull)
    vectors = np.column_stack([0 * errors, np.clip(factor * errors, -longest, longest)])
    arrows = [
        Arrows(text, plane[rows], vectors[rows], colour)
        for text, rows, colour in (
            (tr("Model too high"), errors > 0, ORANGE),
            (tr("Model too low"), errors < 0, BLUE),
        )
    ]
    caption = tr(
        "Errors enlarged {factor:.0f} times, the largest cut short. A reference point's error is "
        "that of the surface fitted without it.",
        factor=factor,
    )
    order = np.arange(1, len(errors) + 1)
    dots = [
        Dots(text, order[rows], 1e3 * errors[rows], GREY if colour == WHITE else colour, shape)
        for use, (text, colour, shape) in use_looks().items()
        if (rows := fit.having(use) & np.isfinite(errors)).any()
    ]
    return join(
        plan([_hull(fit), *arrows, *_markers(fit)], caption),
        scatter(dots, tr("Point, in the order of the table"), tr("Error (mm)")),
    )


def _point_table(fit: GeoidFit) -> Html:
    texts = {use.value: text for use, (text, _, _) in use_looks().items()}
    outside = tr("(outside)")
    columns = [
        TableColumn(tr("Point"), fit.points.ids),
        TableColumn(
            tr("Status"),
            [f"{texts[use]} {outside * out}" for use, out in zip(fit.uses, fit.outside.tolist())],
        ),
        TableColumn(tr("Measured N"), fit.points.undulations, 4, "m"),
        TableColumn(tr("Model's N"), fit.modelled, 4, "m"),
        TableColumn(tr("Sigma"), fit.sigmas, 1, "mm", 1e3),
        TableColumn(tr("Residual"), fit.residuals, 1, "mm", 1e3, signed=True),
        TableColumn(tr("Error"), fit.errors, 1, "mm", 1e3, signed=True),
    ]
    return table(columns, worst=np.abs(fit.errors), flagged=np.isfinite(fit.blunders), limit=40)


def _model(fit: GeoidFit) -> Html:
    model, surface = fit.model, fit.model.surface
    sigma = typical_sigma(surface, model.hull)
    pairs: list[tuple[Any, Any]] = [
        (tr("Surface"), model.label),
        (tr("Reference points"), model.reference_points),
        (tr("Typical sigma inside the hull"), f"{number(1e3 * sigma, 1)} mm"),
        (tr("Fitted to the residuals from"), model.base.name if model.base else None),
    ]
    polynomial = surface if isinstance(surface, Polynomial) else None
    if polynomial is not None and fit.settings.drop_terms:
        kept = tr("Those significant at α = {alpha:g}", alpha=fit.settings.alpha)
        pairs.append((tr("Terms"), kept))
    if isinstance(surface, Multiquadric):
        pairs.append((tr("Trend"), method_label(fit.settings.trend)))
        pairs.append((tr("Smoothing constant"), f"{surface.smoothing:g} m"))
    if isinstance(surface, Collocation):
        covariance = surface.covariance
        pairs += [
            (tr("Trend"), method_label(Method.LINEAR)),
            (tr("Covariance"), "Matérn 3/2"),
            (tr("Sigma of the signal"), f"{number(1e3 * covariance.signal, 1)} mm"),
            (tr("Correlation length"), f"{number(1e-3 * covariance.length, 2)} km"),
            (tr("Sigma of the noise"), f"{number(1e3 * covariance.noise, 1)} mm"),
        ]
    ratios = np.abs(fit.errors / np.maximum(fit.sigmas, 1e-9))[fit.having(PointUse.TEST)]
    if len(ratios):
        coverage = tr(
            "{one:.0f} % within one sigma (68 % expected), {two:.0f} % within 1.96 (95 % expected)",
            one=100 * np.mean(ratios <= 1),
            two=100 * np.mean(ratios <= 1.96),
        )
        pairs.append((tr("Errors at the test points"), coverage))
    return join(blocks.key_values(pairs), polynomial and _coefficients(polynomial))


def _coefficients(polynomial: Polynomial) -> Html:
    terms, sigmas = polynomial.terms, polynomial.coefficient_sigmas
    names = [
        " ".join(axis + SUPERSCRIPTS[power] for axis, power in zip("uv", powers) if power) or "1"
        for powers in terms.powers.tolist()
    ]
    columns = [
        TableColumn(tr("Term"), names),
        TableColumn(tr("Coefficient"), polynomial.coefficients, 6, "m"),
        TableColumn(tr("Sigma"), sigmas, 6, "m"),
        TableColumn("|a| / σ", np.abs(polynomial.coefficients) / sigmas, 1),
    ]
    definition = tr(
        "u = (east − {east:.0f}) / {width:.0f} and v = (north − {north:.0f}) / {height:.0f}",
        east=terms.centre[0],
        north=terms.centre[1],
        width=terms.scale[0],
        height=terms.scale[1],
    )
    return join(table(columns), blocks.remark(definition))
