"""The report of a fitted transformation."""

from __future__ import annotations

import numpy as np

from ...core.datum_shift.saved_transformation import Model, hull_corners
from ...core.enlargement import enlargement
from ...core.geodesy.systems import crs_label
from ...core.messages import Caution, name_list
from ...core.transformation.fitting import Fit
from ..layers.arrows import enlarged
from ..layers.transformation import STATUSES
from ..styles.palette import INK, PALE
from ..translation import tr
from ..words.transformation import MODEL_NAMES
from . import blocks, plan
from .blocks import Figure, Level
from .markup import Html, join, number
from .page import page
from .tables import TableColumn, table

# The symbol, unit and decimals of each parameter; the others are entries of the matrix.
_SHOWN = {
    "tx": ("Tx", "m", 4),
    "ty": ("Ty", "m", 4),
    "tz": ("Tz", "m", 4),
    "rx": ("Rx", "″", 6),
    "ry": ("Ry", "″", 6),
    "rz": ("Rz", "″", 6),
    "scale": ("k", "ppm", 5),
}


def transformation_report(fit: Fit, factor: float | None) -> str:
    source, target = fit.points.source, fit.points.target
    return page(
        tr("Coordinate transformation"),
        f"{tr(MODEL_NAMES[fit.settings.model])}: {_system(source.crs)} → {_system(target.crs)}",
        _verdict(fit),
        _figures(fit),
        blocks.section(tr("Parameters"), _parameters(fit)),
        blocks.section(tr("Common points"), _plan(fit, factor), _residuals(fit)),
        blocks.section(tr("Notes"), blocks.notes(fit.notes)),
        blocks.section(tr("Settings"), _settings(fit)),
    )


def _system(crs: str | None) -> str:
    return crs_label(crs) if crs else tr("a local grid")


def _verdict(fit: Fit) -> Html:
    findings: list[object] = [*fit.findings()]
    steps = []
    if fit.outliers.any():
        level, headline = Level.BAD, tr("A common point disagrees with the others")
        ids = name_list([fit.points.ids[int(np.where(fit.outliers, fit.statistics, 0).argmax())]])
        steps.append(tr("Check the coordinates of {id}, or leave it out, and fit again.", id=ids))
    elif fit.beyond_tolerance.any():
        level, headline = Level.BAD, tr("The residuals are larger than the tolerance")
        steps.append(tr("Check both CRSs and the common points, or try another model."))
    elif np.isnan(fit.statistics[fit.used]).any():
        level, headline = Level.WARN, tr("There are too few common points to test them all")
        steps.append(tr("Add common points, spread around the area of the work."))
    elif any(isinstance(note, Caution) for note in [*fit.notes, *findings]):
        level, headline = Level.WARN, tr("The common points in the fit agree, with cautions")
    else:
        level, headline = Level.GOOD, tr("The common points agree")
    findings += [note for note in fit.notes if isinstance(note, Caution)][:5]
    if level != Level.BAD:
        steps.append(tr("Apply the saved transformation within the area of the common points."))
    return blocks.verdict(level, headline, findings, steps)


def _figures(fit: Fit) -> Html:
    def millimetres(metres: float) -> str:
        return number(1000 * metres, 1) + (" mm" if fit.dof else "")

    tolerance = tr("tolerance {value:g} mm", value=1000 * fit.settings.tolerance)
    level = Level.BAD if fit.beyond_tolerance.any() else Level.GOOD
    largest = fit.lengths[fit.used].max() if fit.dof else np.nan
    return blocks.key_figures(
        [
            Figure(tr("Points in the fit"), f"{fit.used.sum()} / {len(fit.used)}"),
            Figure(tr("Degrees of freedom"), fit.dof),
            Figure("σ₀", number(fit.sigma0, 3), tr("a posteriori over a priori"))
            if fit.settings.use_sigmas
            else Figure("σ₀", millimetres(fit.sigma0), tr("of one coordinate")),
            Figure(tr("RMS residual"), millimetres(fit.rms)),
            Figure(
                tr("Largest residual"), millimetres(largest), tolerance, level if fit.dof else None
            ),
        ]
    )


def _parameters(fit: Fit) -> Html:
    rows = []
    for one in fit.parameters:
        symbol, unit, decimals = _SHOWN.get(one.name, (one.name, "", 12))
        significant = tr("yes") if one.statistic > fit.parameter_critical else tr("no")
        tested = np.isfinite(one.statistic)
        rows.append(
            (
                f"{symbol} ({unit})" if unit else symbol,
                number(one.value, decimals),
                number(one.sigma, decimals),
                one.statistic,
                fit.parameter_critical if tested else None,
                significant if tested else None,
            )
        )
    symbols, values, sigmas, statistics, critical, verdicts = zip(*rows)
    columns = [
        TableColumn(tr("Parameter"), symbols),
        TableColumn(tr("Value"), values, decimals=0),
        TableColumn(tr("Standard deviation"), sigmas, decimals=0),
        TableColumn(tr("Test value"), statistics, 2),
        TableColumn(tr("Critical value"), critical, 2),
        TableColumn(tr("Significant"), verdicts),
    ]
    return join(
        blocks.paragraph(_formula(fit)),
        table(columns),
        blocks.remark(
            tr(
                "The translations refer to the distant origin of the coordinates, so their "
                "standard deviations are far larger than the error of a transformed point."
            )
        ),
        blocks.heading(tr("PROJ pipeline, easting or longitude first")),
        blocks.code(fit.transformation.pipeline()),
    )


def _formula(fit: Fit) -> str:
    if fit.settings.model == Model.SIMILARITY_2D:
        return tr(
            "east′ = Tx + (1 + k) (east cos Rz + north sin Rz); "
            "north′ = Ty + (1 + k) (north cos Rz − east sin Rz)."
        )
    if fit.settings.model == Model.AFFINE_2D:
        return tr("east′ = Tx + m11 east + m12 north; north′ = Ty + m21 east + m22 north.")
    if fit.settings.model == Model.AFFINE_3D:
        return tr("X′ = T + M X, where m12 is the entry in the first row and second column of M.")
    if fit.transformation.parameters["rotation_matrix"] == "exact":
        return tr(
            "X′ = T + (1 + k) R X, in the coordinate frame convention. The angles are too large "
            "for the usual small-angle matrix: R is the full product R₃(Rz) R₂(Ry) R₁(Rx)."
        )
    return tr(
        "X′ = T + (1 + k) R X, with the small-angle matrix of the coordinate frame convention. "
        "For the position vector convention, reverse the signs of the rotations."
    )


def _plan(fit: Fit, factor: float | None) -> Html:
    positions, _ = fit.points.map_positions()
    factor = factor or enlargement(positions, np.hypot(*fit.residuals[:, :2].T))
    statuses, ids = np.array(fit.status), np.array(fit.points.ids)
    outline = hull_corners(positions[fit.used], None)
    layers: list[plan.Layer] = [
        plan.Polygons(tr("Area of the common points"), outline[None], PALE),
        plan.Arrows(enlarged(tr("Residual"), factor), positions, factor * fit.residuals, INK),
    ]
    for status, (name, colour, shape) in STATUSES.items():
        rows = statuses == status
        layers.append(plan.Points(tr(name), positions[rows], ids[rows], colour, shape))
    return plan.plan(layers, tr("Each arrow runs from the given position to the transformed one."))


def _residuals(fit: Fit) -> Html:
    columns = [
        TableColumn(tr("Point"), fit.points.ids),
        *(
            TableColumn(title, values, 1, "mm", 1000, signed=True)
            for title, values in zip((tr("East"), tr("North"), tr("Up")), fit.residuals.T)
        ),
        TableColumn(tr("Length"), fit.lengths, 1, "mm", 1000),
        TableColumn(tr("Test value"), fit.statistics, 2),
        TableColumn(tr("Critical value"), fit.critical, 2),
        TableColumn(tr("Status"), [tr(STATUSES[status][0]) for status in fit.status]),
    ]
    flagged = (fit.statistics > fit.critical) | fit.beyond_tolerance
    return join(
        table(columns, worst=fit.lengths, flagged=flagged),
        blocks.remark(
            tr(
                "Residuals are transformed minus given. Each point is tested against the fit of "
                "the other points, by the F distribution."
            )
        ),
    )


def _settings(fit: Fit) -> Html:
    source, target, settings = fit.points.source, fit.points.target, fit.settings
    return blocks.key_values(
        [
            (tr("Source"), f"{source.name}: {_system(source.crs)}"),
            (tr("Target"), f"{target.name}: {_system(target.crs)}"),
            (tr("Weights"), tr("From the sigmas") if settings.use_sigmas else tr("Equal")),
            (tr("Significance level"), f"{settings.alpha:g}"),
            (tr("Outliers"), tr("Removed") if settings.remove_outliers else tr("Only flagged")),
            (tr("Left out by the user"), name_list(settings.excluded) or None),
        ]
    )
