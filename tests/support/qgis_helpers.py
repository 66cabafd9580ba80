"""What the fixtures of conftest.py are made of."""

import json
import os
import shutil
import subprocess
from pathlib import Path

from qgis.core import (
    NULL,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, QVariant
from qgis.PyQt.QtGui import QColor


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings + self.errors)


class Runner:
    """Runs an algorithm, given by its id after `nirengi:` or as an instance."""

    def __call__(self, algorithm, parameters=None, /, *, feedback=None, **more):
        import processing

        self.log = feedback or Log()
        given = {**(parameters or {}), **more}
        given = {name: str(one) if isinstance(one, Path) else one for name, one in given.items()}
        name = f"nirengi:{algorithm}" if isinstance(algorithm, str) else algorithm
        return processing.run(name, given, feedback=self.log)


def make_layer(rows, geometry="None", crs="", name="layer"):
    layer = QgsVectorLayer(f"{geometry}?crs={crs}" if crs else geometry, name, "memory")
    if not crs:
        layer.setCrs(type(layer.crs())())
    names = [key for key in dict.fromkeys(key for row in rows for key in row) if key != "wkt"]
    fields = [QgsField(key, _field_type([row.get(key) for row in rows])) for key in names]
    layer.dataProvider().addAttributes(fields)
    layer.updateFields()
    for row in rows:
        feature = QgsFeature(layer.fields())
        values = [row.get(key) for key in names]
        feature.setAttributes([one.item() if hasattr(one, "item") else one for one in values])
        if row.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
        assert layer.dataProvider().addFeature(feature), row
    layer.updateExtents()
    return layer


def _field_type(values):
    known = [one.item() if hasattr(one, "item") else one for one in values if one is not None]
    if known and all(isinstance(one, int) for one in known):
        return QVariant.LongLong
    if known and all(isinstance(one, (int, float)) for one in known):
        return QVariant.Double
    return QVariant.String


def open_layer(result):
    """An output as a layer, with its stored style."""
    layer = result if isinstance(result, QgsVectorLayer) else QgsVectorLayer(str(result), "result")
    assert layer.isValid(), result
    return layer


def rows_of(result):
    """An output's features as dicts, with None for NULL."""
    layer = open_layer(result)
    names = layer.fields().names()
    return [
        {name: None if value == NULL else value for name, value in zip(names, one.attributes())}
        for one in layer.getFeatures()
    ]


def map_to_png(layers, path, size=(1100, 800), zoom=None):
    layers = [open_layer(layer) for layer in layers]
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setBackgroundColor(QColor("white"))
    settings.setOutputSize(QSize(*size))
    extent = settings.fullExtent()
    extent.scale(1.15)
    settings.setExtent(extent if zoom is None else zoom)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert job.renderedImage().save(str(path))
    return job.renderedImage()


class Profile:
    """A scratch QGIS profile. Put the plugin in `plugins` as `nirengi`, and `run` it."""

    def __init__(self, folder):
        self.folder = Path(folder)
        self.plugins = self.folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        settings = self.folder / "profiles" / "default" / "QGIS"
        settings.mkdir()
        for name in ("QGIS3.ini", "QGIS4.ini"):
            (settings / name).write_text("[PythonPlugins]\nnirengi=true\n")

    def call(self, *arguments):
        # Debian 12's wrapper script passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(self.folder)}
        environment.pop("PYTHONPATH", None)
        environment["PATH"] = os.defpath  # its Python must not take a virtual environment for home
        return subprocess.run(
            [program, *arguments], env=environment, cwd=self.folder, capture_output=True, text=True
        )

    def run(self, algorithm, parameters=None, /, **more):
        given = [f"{name}={value}" for name, value in {**(parameters or {}), **more}.items()]
        name = algorithm if str(algorithm).endswith(".model3") else f"nirengi:{algorithm}"
        done = self.call("--json", "run", str(name), "--", *given)
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
