#!/usr/bin/python3
"""Writes models/*.model3. Run it with the oldest QGIS supported, whose files all others read."""

import os
import sys
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameters,
)
from qgis.PyQt.QtCore import QPointF

ROOT = Path(__file__).resolve().parents[1]
Source = QgsProcessingModelChildParameterSource


class Builder:
    def __init__(self, name, description):
        self.model = QgsProcessingModelAlgorithm(name, "Nirengi")
        self.model.setHelpContent({"ALG_DESC": description})

    def input(self, algorithm, parameter, name=None, label=None, required=False):
        """A model input that is a copy of an algorithm's parameter."""
        original = registry().algorithmById(f"nirengi:{algorithm}").parameterDefinition(parameter)
        settings = {**original.toVariantMap(), "name": name or parameter}
        definition = QgsProcessingParameters.parameterFromVariantMap(settings)
        definition.setDescription(label or original.description())
        flags = definition.flags() & ~definition.Flag.FlagAdvanced
        definition.setFlags(flags & ~definition.Flag.FlagOptional if required else flags)
        order = [one.parameterName() for one in self.model.orderedParameters()]
        component = QgsProcessingModelParameter(definition.name())
        component.setPosition(QPointF(130, 60 + 70 * len(order)))
        self.model.addModelParameter(definition, component)
        self.model.setParameterOrder([*order, definition.name()])
        return Source.fromModelParameter(definition.name())

    def step(self, name, algorithm, place, sources, outputs=(), after=None):
        """`outputs` are the model's name, the algorithm's output, and the label."""
        child = QgsProcessingModelChildAlgorithm(algorithm)
        child.setChildId(name)
        child.setDescription(name.capitalize())
        child.setPosition(QPointF(*place))
        # The model designer wants a value for every parameter that is not optional.
        defaults = {
            one.name(): one.defaultValue()
            for one in child.algorithm().parameterDefinitions()
            if not one.flags() & one.Flag.FlagOptional
        }
        for parameter, source in (defaults | sources).items():
            source = source if isinstance(source, Source) else Source.fromStaticValue(source)
            child.addParameterSources(parameter, [source])
        if after:
            child.setDependencies([QgsProcessingModelChildDependency(*after)])
        finals = {}
        for row, (title, output, label) in enumerate(outputs):
            finals[title] = final = QgsProcessingModelOutput(title, label)
            final.setChildId(name)
            final.setChildOutputName(output)
            final.setPosition(QPointF(place[0] + 330, place[1] - 20 + 50 * row))
        child.setModelOutputs(finals)
        self.model.addChildAlgorithm(child)

    def warn_unless_passed(self, step, place):
        """By the step's result, since an expression would know it only by its name."""
        sources = {
            "MESSAGE": texts.WARNING,
            "CONDITION": Source.fromChildOutput(step, "NOT_PASSED"),
        }
        self.step("warn", "native:raisewarning", place, sources)

    def save(self, name):
        self.model.updateDestinationParameters()
        if not self.model.toFile(str(ROOT / "models" / name)):
            sys.exit(f"{name} could not be written")


ADJUSTED = (
    ("points", "OUTPUT_POINTS", "Adjusted points"),
    ("ellipses", "OUTPUT_ELLIPSES", "Error ellipses"),
    ("baselines", "OUTPUT_BASELINES", "Tested baselines"),
    ("report", "OUTPUT_REPORT", "Report"),
)


def import_check_adjust():
    build = Builder("Import, check and adjust baselines", texts.ADJUST_HELP)
    files = {"INPUT": build.input("import", "INPUT", required=True)}
    files["POINTS_CRS"] = build.input("import", "POINTS_CRS")
    build.step("import", "nirengi:import", (480, 60), files)
    tables = {
        name: Source.fromChildOutput("import", f"OUTPUT_{name}")
        for name in ("POINTS", "BASELINES", "CROSS_COVARIANCES")
    }
    tables["FIXED_POINTS"] = build.input("adjustgnss", "FIXED_POINTS")
    checked = (("loops", "OUTPUT_LOOPS", "Loops"), ("report", "OUTPUT_REPORT", texts.CHECKS_REPORT))
    build.step("check", "nirengi:checkbaselines", (700, 180), tables, checked)
    options = {name: build.input("adjustgnss", name) for name in ("DATUM", "REMOVE_OUTLIERS")}
    build.step(
        "adjust", "nirengi:adjustgnss", (700, 330), tables | options, ADJUSTED, ("check", "")
    )
    build.warn_unless_passed("adjust", (560, 470))
    build.save("import_check_adjust.model3")


def geoid_and_densify():
    build = Builder("Fit a geoid and densify with heights", texts.DENSIFY_HELP)
    geoid = {
        "POINTS": build.input("fitgeoid", "POINTS", "GEOID_POINTS", "Geoid points"),
        "POINTS_CRS": build.input("fitgeoid", "POINTS_CRS", "GEOID_CRS", texts.GEOID_CRS),
        "REMOVE_BLUNDERS": build.input("fitgeoid", "REMOVE_BLUNDERS"),
    }
    outputs = (("report", "OUTPUT_REPORT", texts.GEOID_REPORT),)
    build.step("geoid", "nirengi:fitgeoid", (520, 90), geoid, outputs)
    network = {
        "POINTS": build.input("densify", "POINTS", label="Control points"),
        **{name: build.input("densify", name) for name in ("POINTS_CRS", "BASELINES")},
        "FIXED_POINTS": build.input("densify", "FIXED_POINTS"),
        "GEOID_MODEL": Source.fromChildOutput("geoid", "OUTPUT_MODEL"),
    }
    outputs = (*ADJUSTED, ("control", "OUTPUT_CONTROL", "Control points"))
    build.step("densify", "nirengi:densify", (620, 260), network, outputs)
    build.warn_unless_passed("densify", (560, 410))
    build.save("geoid_and_densify.model3")


def registry():
    return QgsApplication.processingRegistry()


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    sys.path.insert(0, str(ROOT / "benchmarks"))
    import harness  # noqa: F401 (registers the checkout as nirengi)

    import nirengi
    from nirengi.ui.menu import models as texts

    application = QgsApplication([], False)
    application.initQgis()
    native, plugin = QgsNativeAlgorithms(), nirengi.classFactory(None)
    registry().addProvider(native)
    plugin.initProcessing()
    (ROOT / "models").mkdir(exist_ok=True)
    import_check_adjust()
    geoid_and_densify()
    plugin.unload()
