"""What every algorithm shares: its description, a safe run, and clear errors."""

from __future__ import annotations

import gc
import html
from collections.abc import Callable
from enum import Enum
from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QIcon

from ...core.messages import NirengiError, translatable
from ...ui.icons import icon, icon_path
from ...ui.parameter_names import parameters_of
from ...ui.translation import tr
from .failures import explain, explain_missing_libraries
from .job import Job, SuccessHook
from .proj_data import qgis_proj_folders, share_proj_data


class Group(Enum):
    """The toolbox's folders."""

    ADJUST = translatable("Adjustment")
    CHECK = translatable("Checks before adjusting")
    DESIGN = translatable("Quality and design")
    HEIGHTS = translatable("Geoid and heights")
    TRANSFORM = translatable("Transformations")
    DATA = translatable("Import and examples")


class NirengiAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets the four constants and writes `declare()` and `run(job)`.

    `run` reads, computes and writes through the `Job`, and returns a dict of the number and text
    results. It imports scipy, pyproj and shapely, and the modules that use them, when it is called.
    """

    NAME: ClassVar[str]
    """The id after `nirengi:`."""
    GROUP: ClassVar[Group]
    TITLE: ClassVar[str]
    """Marked with `translatable`, as is HELP."""
    HELP: ClassVar[str]
    """Plain text. An empty line starts a new paragraph."""

    _work: ClassVar[Callable[[Any, Job], dict[str, Any] | None]]

    def __init_subclass__(cls) -> None:
        # Processing starts an algorithm through QGIS's own `run`, which ours must not hide.
        if "run" in vars(cls):
            cls._work = cls.run
            del cls.run

    def __init__(self) -> None:
        super().__init__()
        self._hooks: list[tuple[SuccessHook, bool]] = []
        self._results: dict[str, Any] = {}

    def declare(self) -> None:
        """Add the parameters and outputs, with the functions of `parameters`."""
        raise NotImplementedError

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP.name.lower()

    def group(self) -> str:
        return tr(self.GROUP.value)

    def shortHelpString(self) -> str:
        return html.escape(tr(self.HELP), quote=False)

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return icon_path()

    def createInstance(self) -> NirengiAlgorithm:
        return type(self)()

    def createCustomParametersWidget(self, _parent: Any = None) -> Any:
        """None is Processing's own dialog."""
        imports = self.parameterDefinition("OUTPUT_SURVEY") is not None
        if not imports and self.parameterDefinition("SURVEY") is None:
            return None
        try:
            from ...ui.menu.algorithm_dialog import ImportDialog, SurveyDialog
        except ImportError:  # it builds on a class that Processing does not promise to keep
            return None
        return ImportDialog(self) if imports else SurveyDialog(self)

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.declare()

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            with parameters_of(self):
                job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
                self._results = job.execute(lambda: self._run_explained(job))
        except Exception as error:
            with parameters_of(self):
                failure = explain(error)
        else:
            self._hooks = job.success_hooks
            return self._results
        # A frame that outlives the failure keeps the batch dialog's task alive, and QGIS from
        # quitting. Cycles hold some, and QGIS 3.22 never frees the traceback that it is given.
        if _on_main_thread():
            gc.collect()
        try:
            raise QgsProcessingException(failure)
        except QgsProcessingException as error:
            error.__traceback__ = None
            raise  # since Python 3.11 this adds no frame

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        hooks, self._hooks = self._hooks, []
        for hook, on_any_thread in hooks:
            if on_any_thread or _on_main_thread():
                hook(self._results, context)
        return self._results

    def _run_explained(self, job: Job) -> dict[str, Any]:
        """Only text leaves the worker: a traceback would carry pyproj objects out with it."""
        try:
            share_proj_data(job.on_qgis_thread(qgis_proj_folders))
            return self._work(job) or {}
        except (NirengiError, QgsProcessingException, MemoryError) as error:
            failure = explain(error)
        except Exception as error:
            failure = explain_missing_libraries() or explain(error)
        raise QgsProcessingException(failure)


def _on_main_thread() -> bool:
    return bool(QThread.currentThread() == QgsApplication.instance().thread())
