"""The whole page of an adjustment."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.adjustment.verdict.finding import Grade
from ....core.adjustment.verdict.judgement import Verdict
from ....core.messages import Caution
from ...layers.adjustment.view import View
from ...translation import tr
from .. import blocks
from ..blocks import Level, section
from ..markup import Html, join
from ..page import page
from .control import control_test, weighted_control_table
from .cover import Levelled, cover, whole_lists
from .derived import baselines_table, model_errors, pairs_table
from .epochs import epoch_tables
from .figures import key_figures, network_plan, residual_histogram
from .model import components_table, parameters_table, parameters_title, settings_and_sizes
from .observations import observation_tables, removals_table
from .points import (
    comparison_table,
    coordinates_table,
    geocentric_table,
    precision_table,
    relative_table,
)

LEVELS = {Grade.GOOD: Level.GOOD, Grade.DOUBTFUL: Level.WARN, Grade.BAD: Level.BAD}


def adjustment_report(view: View, title: str, model: Sequence[tuple[str, object]]) -> str:
    """`model` names the settings that belong to this kind of network."""
    adjustment, test = view.adjustment, view.adjustment.control_test
    levelled = Levelled.of(adjustment)
    return page(
        title,
        subtitle(view),
        opening(view, levelled),
        section(tr("Network"), network_plan(view)),
        section(tr("Residuals"), residual_histogram(view)),
        section(tr("Settings and statistics"), settings_and_sizes(view, model), plain_notes(view)),
        section(tr("General test of model errors"), model_errors(adjustment)),
        section(tr("Control test"), test and control_test(test, adjustment)),
        section(parameters_title(adjustment), parameters_table(adjustment)),
        section(tr("Variance components"), components_table(adjustment)),
        section(tr("Removed outliers"), removals_table(adjustment)),
        results(view, levelled),
    )


def subtitle(view: View) -> str:
    network = view.adjustment.network
    return tr(
        "{source}: {rows} measurements between {stations} stations",
        source=network.records.source,
        rows=len(network.records),
        stations=int(network.observed.sum()),
    )


def verdict_box(verdict: Verdict) -> Html:
    level = LEVELS[verdict.grade]
    return blocks.verdict(level, verdict.headline, verdict.findings, verdict.next_steps)


def opening(view: View, levelled: Levelled) -> Html:
    return join(cover(view, levelled), verdict_box(view.verdict), key_figures(view))


def plain_notes(view: View) -> Html:
    """The cautions are in the verdict already."""
    return blocks.notes(note for note in view.notes if not isinstance(note, Caution))


def results(view: View, levelled: Levelled) -> Html:
    return join(
        section(tr("Adjusted coordinates"), coordinates_table(view)),
        section(tr("Geocentric and geographic coordinates"), geocentric_table(view)),
        section(tr("Epochs and velocities"), epoch_tables(view)),
        section(tr("Weighted control"), weighted_control_table(view.adjustment)),
        section(tr("Precision of the points"), precision_table(view)),
        section(tr("Relative precision"), relative_table(view)),
        section(tr("Distances, azimuths and height differences"), pairs_table(view)),
        section(tr("Comparison with the given coordinates"), comparison_table(view)),
        section(tr("Adjusted baselines"), baselines_table(view)),
        section(tr("Observations, the most suspect first"), observation_tables(view.adjustment)),
        section(tr("The lists of the first page, in full"), whole_lists(view, levelled)),
    )
