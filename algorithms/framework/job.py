"""One run of an algorithm: its inputs, its log and progress, and its outputs."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...core.datum_shift.preferred import preferring
from ...core.messages import Caution, InputError, Message
from ...core.progress import advance, part
from ...ui.translation import language, say, tr
from .declare import REPORT, REPORT_LANGUAGE, REPORT_LANGUAGES
from .parameter_values import Values
from .project_operations import project_operations

if TYPE_CHECKING:
    from ...core.records.checked import PointRecords
    from ...core.records.table import Table
    from ...ui.layers.layer_data import LayerData, Style

SuccessHook = Callable[[dict[str, Any], QgsProcessingContext], None]

_WORD = re.compile(r'"([^"]+)"|(\S+)')

SHARE_OF_READING = 0.15
SHARE_BEFORE_WRITING = 0.65


class Job(Values):
    """Nothing given to a `write_` method reaches its destination unless the whole run succeeds."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        # Imported now, to keep numpy and GDAL out of QGIS's start.
        from .survey import survey_inputs
        from .writing.delivery import Delivery

        self.given = dict(parameters)
        """The parameters before a survey filled in its tables."""
        self.survey = survey_inputs(algorithm, parameters, context)
        parameters = self.survey.parameters
        super().__init__(algorithm, parameters, context)
        self.feedback = feedback
        self.success_hooks: list[tuple[SuccessHook, bool]] = []
        self.listed_points: PointRecords | None = None
        self.typed_control: PointRecords | None = None
        """These two are as they were read, before one was laid over the other."""
        self._delivery = Delivery(algorithm, parameters, context)
        self._percent = 0
        self._work_share = SHARE_BEFORE_WRITING if self._delivery.has_layers() else 1.0

    def table(self, name: str) -> Table | None:
        """An input layer or file; None if an optional one is absent."""
        from .layer_tables import read_source

        table = self.on_qgis_thread(
            lambda: read_source(self.algorithm, self.parameters, name, self.context, self.feedback)
        )
        progress = part(self._show_progress, self._percent / 100, SHARE_OF_READING)
        if table is None:
            return None
        title = self.survey.taken.get(name, table.name)
        return replace(table, name=title, progress=part(progress, 0, 0.5))

    def listed_ids(self, name: str) -> list[str]:
        """Like `ids`, and spaces separate them too, except inside an id that an input has."""
        items = self.ids(name)
        spaced = {item for item in items if len(item.split()) > 1}
        if not spaced:
            return items
        inputs = [one.name() for one in self.algorithm.parameterDefinitions() if _is_table(one)]
        for table in filter(None, map(self.table, inputs)):
            for cells in table.columns.values():
                spaced -= {cell.strip() for cell in cells if isinstance(cell, str)}
        spaced = {item for item in spaced if f'"{item}"' not in self.text(name)}
        parts = (_WORD.findall(item) if item in spaced else [(item, "")] for item in items)
        return [quoted or plain for words in parts for quoted, plain in words]

    def required_table(self, name: str) -> Table:
        table = self.table(name)
        if table is None:
            raise InputError("Give a value for “{label}”.", label=self.label(name))
        return table

    def progress(self, share: float) -> bool:
        """The `Progress` callback of the work before writing."""
        return part(self._show_progress, SHARE_OF_READING, self._work_share)(share) is True

    def log(self, notes: Iterable[Message | str] | Message | str) -> None:
        """Show notes in the log, a `Caution` as a warning. Plain text must be translated."""
        listed = [notes] if isinstance(notes, (Message, str)) else list(notes)
        self.on_qgis_thread(lambda: self._push(listed))

    def wants(self, output: str) -> bool:
        return self._delivery.wants(output)

    def expect_local_grid(self) -> None:
        """Refuse now, and not after the work, an output whose format holds only degrees."""
        self._delivery.expect_local_grid()

    def write_layer(self, output: str, layer: LayerData | Callable[[], LayerData]) -> None:
        """Given a function, it is called only if the output is wanted."""
        if self.wants(output):
            advance(self._show_progress, 0)
            self._delivery.add_layer(output, layer() if callable(layer) else layer)

    def write_package(self, output: str, layers: Mapping[str, Callable[[], LayerData]]) -> None:
        """Several tables, by their names, into the GeoPackage of a file output."""
        for table, layer in layers.items() if self.wants(output) else ():
            advance(self._show_progress, 0)
            self._delivery.add_table(output, table, layer())

    def write_text(self, output: str, text: str | Callable[[], str]) -> None:
        if self.wants(output):
            advance(self._show_progress, 0)
            content = text() if callable(text) else text
            self.staged_path(output).write_bytes(content.encode("utf-8", "replace"))

    def write_report(self, build: Callable[[], str]) -> None:
        """Write OUTPUT_REPORT. Inside `build`, `tr` and `say` speak the report's language."""
        with language(REPORT_LANGUAGES[self.choice(REPORT_LANGUAGE)]):
            self.write_text(REPORT, build)

    def staged_path(self, output: str, title: str = "", style: Style | None = None) -> Path:
        """Where to write a wanted file or raster. The title and style are a raster's."""
        return self._delivery.staged_path(output, title, style)

    def on_success(self, hook: SuccessHook, on_any_thread: bool = False) -> None:
        """Call `hook(results, context)` on the main thread, once the outputs are in place.

        Older QGIS ends a model's steps on the model's thread. The hook is then skipped, unless it
        is safe `on_any_thread`.
        """
        self.success_hooks.append((hook, on_any_thread))

    def execute(self, work: Callable[[], dict[str, Any]]) -> dict[str, Any]:
        """Do the work on the worker thread, and then deliver the outputs from this one."""
        chosen = project_operations(self.context.transformContext())

        def work_as_the_project_would() -> dict[str, Any]:
            with preferring(chosen):
                return work()

        try:
            self.log(self.survey.notes)
            with self._delivery:
                results = self._worker.run(work_as_the_project_would, self.feedback.isCanceled)
                if self._delivery.has_layers():
                    self.feedback.setProgressText(tr("Writing the layers…"))
                outputs = self._delivery.deliver(part(self._show_progress, self._work_share, 1.0))
            self.log(self._delivery.notes)
            self._show_progress(1.0)
        finally:
            # A cycle that holds `progress` must not hold the context's layers: collected on another
            # thread, or after QGIS has ended, they crash it.
            del self.context, self.feedback, self._delivery
        return {name: _plain(value) for name, value in results.items()} | outputs

    def _show_progress(self, share: float) -> bool:
        percent = min(int(100 * share), 100)
        if percent > self._percent:
            self._percent = percent
            self.on_qgis_thread(lambda: self.feedback.setProgress(percent))
        return bool(self.feedback.isCanceled())

    def _push(self, notes: list[Message | str]) -> None:
        for note in notes:
            push = (
                self.feedback.pushWarning if isinstance(note, Caution) else self.feedback.pushInfo
            )
            push(say(note) if isinstance(note, Message) else note)


def _is_table(definition: Any) -> bool:
    return bool(definition.type() == "source")


def _plain(value: Any) -> Any:
    """QGIS understands no numpy scalar, and JSON has no NaN."""
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value
