"""The settings, the size of the problem, and what was estimated besides coordinates."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.adjustment.reporting.result_json import in_usual_unit
from ....core.adjustment.result import Adjustment
from ....core.engine.datum import DatumKind
from ....core.quality.settings import OutlierTest
from ...layers.adjustment.view import View
from ...translation import tr
from ...words.adjustment import datum_names, outlier_test_names
from .. import blocks
from ..blocks import Level
from ..markup import Html, join, number
from ..tables import TableColumn, table
from .figures import outcome_badge, sigma0_limits


def settings_and_sizes(view: View, model: Sequence[tuple[str, object]]) -> Html:
    """`model` names the settings that belong to this kind of network."""
    adjustment = view.adjustment
    settings, network, solution = adjustment.settings, adjustment.network, adjustment.solution
    criterion = adjustment.observations[0].criterion
    estimated = adjustment.dof and not settings.a_priori
    chosen = [
        (tr("Observations"), network.records.source),
        (tr("Points"), network.points.source if network.points else None),
        (tr("Datum asked for"), datum_names()[DatumKind(settings.datum)]),
        (tr("Significance level α"), f"{settings.alpha:g}"),
        (tr("Outlier test"), outlier_test_names()[OutlierTest(settings.outlier_test)]),
        (tr("Level of each test α₀"), f"{criterion.level:.2g}"),
        (tr("Non-centrality δ₀"), number(settings.delta0, 2)),
        (tr("Precision scaled by"), tr("σ₀ a posteriori") if estimated else tr("σ₀ a priori")),
        *model,
    ]
    test, active = adjustment.global_test, int(solution.equations.active.sum())
    widening = number(adjustment.confidence.factor(2), 2)
    sizes = [
        (tr("Stations"), int(network.observed.sum())),
        (tr("Fixed points"), int(solution.datum.control.anchored.any(axis=1).sum())),
        (tr("Observations n"), active),
        (tr("Unknowns u"), active - adjustment.dof + solution.datum.defect),
        (tr("Datum defect d"), solution.datum.defect),
        (tr("Degrees of freedom f"), adjustment.dof),
        ("vᵀPv", number(solution.vtpv)),
        (tr("σ₀ a posteriori"), join(number(adjustment.sigma0, 4), " ", outcome_badge(test))),
        (tr("Limits of σ₀"), sigma0_limits(test) or None),
        (tr("Confidence ellipse over standard"), None if view.only_heights else widening),
        (tr("Iterations"), solution.iterations),
    ]
    return blocks.side_by_side(blocks.key_values(chosen), blocks.key_values(sizes))


def parameters_title(adjustment: Adjustment) -> str:
    of_geoid = any(name.startswith("geoid") for name in adjustment.parameters)
    return tr("Estimated parameters") if of_geoid else tr("Rotations and scale")


def parameters_table(adjustment: Adjustment) -> Html:
    titles = {
        "rx": tr("Rotation about X (″)"),
        "ry": tr("Rotation about Y (″)"),
        "rz": tr("Rotation about Z (″)"),
        "scale": tr("Scale (ppm)"),
        "constant": tr("Additive constant (mm)"),
        "distance_scale": tr("Scale of the distances (ppm)"),
        "geoid_level": tr("Level of the geoid (mm)"),
        "geoid_east": tr("Geoid slope towards east (mm/km)"),
        "geoid_north": tr("Geoid slope towards north (mm/km)"),
    }
    found = list(adjustment.parameters.values())
    significant = blocks.badge(tr("significant"), Level.GOOD)
    return table(
        [
            TableColumn(tr("Parameter"), [titles[one.name] for one in found]),
            TableColumn(tr("Value"), [in_usual_unit(one)[0] for one in found], 4, signed=True),
            TableColumn(tr("Sigma"), [in_usual_unit(one)[1] for one in found], 4),
            TableColumn(tr("Statistic"), [one.statistic for one in found], 2),
            TableColumn(tr("Critical"), [one.critical for one in found], 2),
            TableColumn(
                "", [significant if o.significant else tr("not significant") for o in found]
            ),
        ]
    )


def components_table(adjustment: Adjustment) -> Html:
    found = adjustment.variance_components
    return table(
        [
            TableColumn(tr("Component"), [one.name for one in found]),
            TableColumn(tr("Factor of the sigmas"), [one.factor for one in found], 3),
            TableColumn(tr("Redundancy"), [one.redundancy for one in found], 1),
        ]
    )
