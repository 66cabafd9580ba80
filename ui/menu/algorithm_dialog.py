"""Processing's dialog, opened with the job's layers and with its advanced parameters in groups."""

from __future__ import annotations

import re
from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis import utils
from qgis.core import QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QVBoxLayout

from ...core.messages import translatable
from ..translation import tr
from .suggestions import suggest

OTHERS = translatable("Other settings")
SECTIONS = {
    translatable(
        "Control and datum"
    ): r"CONTROL|DATUM_P|RELEASE|GNSS_POINTS|.*EPOCH|VELOCIT|TEMPORARY|LARGEST_MOVE",
    translatable("Tests and outliers"): (
        r"EXCLUDE|REMOVE_|OUTLIER|.*ALPHA|POWER|DELTA0|ONE_SIDED|A_PRIORI|MAX_|LOOPS|.*TOLERANCE"
    ),
    translatable("Weights of the measurements"): (
        r"SCALE_[HV]|VARIANCE|.*_(MM|PPM|MGON)$|.*CORRELATIONS|CROSS_"
    ),
    translatable("Reductions and heights"): (
        r"REDUCE|CURVATURE|REFRACTION|.*HEIGHT$|GEOID|GRID_|DEFLECTION|.*_UNKNOWN"
    ),
    translatable("Reading the tables"): r"PLANE_AXES|FIELDS|ENCODING|DECIMAL_MARK|ANGLE_UNIT",
    translatable("Map and report"): (
        r"DATUM_OPERATION|.*ELLIPSE|REPORT_|PROJECT|CLIENT|SURVEYOR|FULL_|PAIRS|COVARIANCE_P"
    ),
    OTHERS: "",
}
"""How the ids of each group's parameters begin. The first that fits is taken."""


class ImportDialog(AlgorithmDialog):
    def __init__(self, algorithm: Any) -> None:
        super().__init__(algorithm, parent=utils.iface.mainWindow())

    def setParameters(self, parameters: dict[str, Any]) -> None:
        """QGIS drops the paths that it cannot open as layers, but takes any layer's source."""
        files = parameters.get("INPUT") or []
        files = files if isinstance(files, list) else [files]
        layers = [QgsVectorLayer(one, "", "") if isinstance(one, str) else one for one in files]
        super().setParameters(parameters | {"INPUT": layers} if layers else parameters)


class SurveyDialog(AlgorithmDialog):
    def __init__(self, algorithm: Any) -> None:
        super().__init__(algorithm, parent=utils.iface.mainWindow())
        self.sections = self._group_advanced()
        self._suggested = suggest(algorithm, utils.iface.activeLayer())
        super().setParameters(self._suggested)

    def setParameters(self, parameters: dict[str, Any]) -> None:
        """Those of an example or of the history are complete, so no suggestion is left in."""
        if parameters:
            definition = self.algorithm().parameterDefinition
            defaults = {name: definition(name).defaultValue() for name in self._suggested}
            super().setParameters(defaults | parameters)

    def _group_advanced(self) -> dict[str, QgsCollapsibleGroupBoxBasic]:
        members: dict[str, list[Any]] = {title: [] for title in SECTIONS}
        for one in self.algorithm().parameterDefinitions():
            if one.flags() & one.Flag.FlagAdvanced and one.name() in self.mainWidget().wrappers:
                title = next(t for t, ids in SECTIONS.items() if re.match(ids, one.name()))
                members[title].append(self.mainWidget().wrappers[one.name()])
        boxes = {}
        for title, wrappers in members.items():
            if wrappers:
                home = wrappers[0].wrappedWidget().parentWidget()
                boxes[title] = box = QgsCollapsibleGroupBoxBasic(tr(title), home)
                home.layout().addWidget(box)
                layout = QVBoxLayout(box)
                for wrapper in wrappers:
                    for widget in filter(None, (wrapper.wrappedLabel(), wrapper.wrappedWidget())):
                        layout.addWidget(widget)
                box.setCollapsed(True)
        return boxes
