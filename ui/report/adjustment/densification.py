"""The report of a densification, which tells each step in order."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.densification.columns import control_columns
from ....core.densification.procedure import Densification
from ....core.quality.global_test import GlobalTest
from ...layers.adjustment.control import VERDICTS, shift_scale, shifts_on_map
from ...layers.adjustment.view import View
from ...layers.arrows import enlarged
from ...translation import tr
from .. import blocks
from ..blocks import section
from ..checks.document import check_sections
from ..markup import Html, join, number
from ..page import page
from ..plan import Arrows
from ..tables import TableColumn, table
from .control import control_test
from .cover import Levelled
from .derived import model_errors
from .document import opening, plain_notes, results, subtitle
from .figures import network_plan, outcome_badge, residual_histogram, sigma0_limits
from .model import components_table, parameters_table, settings_and_sizes
from .observations import removals_table
from .points import millimetres


def densification_report(
    view: View, result: Densification, model: Sequence[tuple[str, object]]
) -> str:
    final, levelled = view.adjustment, Levelled.of(view.adjustment)
    if result.heights is not None:
        used = np.arange(len(final.ids))[result.heights.held]
        levelled = Levelled(used.tolist(), result.rejected_heights)
    alone = len(final.observations) == 1
    free_tests = [(tr("All baselines") if alone else tr("All measurements"), result.first_test)]
    if result.free.removals or result.free.variance_components:
        free_tests.append((tr("After cleaning"), result.free.global_test))
    return page(
        tr("Densification of a national network"),
        subtitle(view),
        opening(view, levelled),
        section(tr("Network"), network_plan(view, _arrows(view, result))),
        section(tr("Checks before adjusting"), check_sections(result.checks)),
        section(
            tr("Free adjustment and outliers"),
            _tests(free_tests),
            removals_table(final),
            components_table(final),
        ),
        section(tr("Control test"), control_test(result.control_test, final), _control(result)),
        section(
            tr("Constrained adjustment"),
            _tests([(tr("On the accepted control"), final.global_test)]),
            parameters_table(final),
            _translations(result),
            residual_histogram(view),
        ),
        section(tr("Orthometric heights"), _heights(result)),
        section(tr("Settings and statistics"), settings_and_sizes(view, model), plain_notes(view)),
        section(tr("General test of model errors"), model_errors(final)),
        results(view, levelled),
    )


def _tests(tests: Sequence[tuple[str, GlobalTest]]) -> Html:
    return table(
        [
            TableColumn("", [name for name, _ in tests]),
            TableColumn("f", [test.dof for _, test in tests], 0),
            TableColumn("σ₀", [test.sigma0 for _, test in tests], 3),
            TableColumn(tr("Limits of σ₀"), [sigma0_limits(test) for _, test in tests]),
            TableColumn(tr("Global test"), [outcome_badge(test) for _, test in tests]),
        ]
    )


def _arrows(view: View, result: Densification) -> list[Arrows]:
    sheet, scale = view.placement.plane, shift_scale(view, result)
    origins, vectors = (
        sheet.positions[result.control],
        scale * shifts_on_map(result, sheet.jacobians),
    )
    verdicts = control_columns(result)["verdict"]
    return [
        Arrows(
            enlarged(tr(text), scale), origins[verdicts == key], vectors[verdicts == key], colour
        )
        for key, (text, colour) in VERDICTS.items()
    ]


def _control(result: Densification) -> Html:
    control = control_columns(result)
    columns = [
        TableColumn(tr("Point"), control["id"]),
        *millimetres(control, {"d_e": "Δe", "d_n": "Δn", "d_h": "Δh"}, signed=True),
        TableColumn("F", control["t"], 2),
        TableColumn(tr("Critical"), control["t_crit"], 2),
        TableColumn(tr("Verdict"), [tr(VERDICTS[word][0]) for word in control["verdict"]]),
    ]
    legend = tr(
        "Δ is the network fitted onto the accepted control, minus the given coordinates. "
        "F is from the last round that the point took part in."
    )
    listed = table(
        columns,
        worst=control["shift"],
        flagged=np.isin(result.control, result.rejected + result.rejected_heights),
    )
    return join(blocks.heading(tr("Verdict on each point")), listed, blocks.remark(legend))


def _heights(result: Densification) -> Html:
    heights = result.heights
    if heights is None:
        return Html()
    held = heights.held
    columns = [
        TableColumn(tr("Point"), np.array(result.final.ids, dtype=object)[held]),
        TableColumn(tr("Known H"), heights.heights[held], 4, "m"),
        TableColumn(tr("Geoid height"), heights.geoid.values[held], 4, "m"),
        TableColumn(tr("Misfit"), heights.misfits[held], 1, "mm", 1e3, True),
    ]
    method = tr(
        "ΔH = Δh − ΔN was formed along every baseline of the free GNSS solution, and adjusted as a "
        "levelling network onto these known heights. The misfit is h − N − H about its mean."
    )
    return join(blocks.paragraph(method), table(columns, worst=np.abs(heights.misfits[held])))


def _translations(result: Densification) -> Html:
    parameters = result.transformation.parameters
    shifts = np.array([parameters[name] for name in ("tx", "ty", "tz")])
    return blocks.remark(
        tr(
            "X(national) = T + (1 + k) R X(GNSS), in the coordinate frame convention, with "
            "T = ({translations}) m. It holds for this area only.",
            translations=", ".join(number(shift) for shift in shifts),
        )
    )
