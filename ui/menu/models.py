"""The bundled Processing models."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingUtils,
    QgsSettings,
)

from ...core.messages import translatable
from ..translation import tr

FOLDER = Path(__file__).resolve().parents[2] / "models"
FOLDERS_SETTING = "Processing/Configuration/MODELS_FOLDER"
MODELS = {
    "import_check_adjust.model3": translatable("Import, check and adjust baselines"),
    "geoid_and_densify.model3": translatable("Fit a geoid and densify with heights"),
}
# The texts of the models that no algorithm has.
CHECKS_REPORT = translatable("Report of the checks")
GEOID_REPORT = translatable("Report of the geoid")
GEOID_CRS = translatable("CRS of the geoid points")
ADJUST_HELP = translatable(
    "Imports GNSS baselines, checks their repeats and loops, and adjusts them. It warns if "
    "the global test does not pass."
)
DENSIFY_HELP = translatable(
    "Fits a local geoid to GNSS/levelling points, and densifies a national network with "
    "orthometric heights from it. It warns if the global test does not pass."
)
WARNING = translatable(
    "The global test did not pass. Read the report before using the coordinates."
)


def load_model(name: str) -> QgsProcessingModelAlgorithm:
    """In QGIS's language. The files' labels are those of the algorithms, which are translated."""
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(FOLDER / name))
    # Processing's dialog crashes on an algorithm that has no provider.
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    model.setName(tr(MODELS[name]))
    model.setHelpContent({"ALG_DESC": tr(model.helpContent()["ALG_DESC"])})
    warning = QgsProcessingModelChildParameterSource.fromStaticValue(tr(WARNING))
    model.childAlgorithm("warn").addParameterSources("MESSAGE", [warning])
    for definition in model.parameterDefinitions():
        if not definition.isDestination():
            definition.setDescription(tr(definition.description()))
            definition.setHelp(tr(definition.help()))
        if definition.type() == "enum":
            definition.setOptions([tr(option) for option in definition.options()])
    for step in list(model.childAlgorithms()):
        child = model.childAlgorithm(step)
        outputs = child.modelOutputs()
        for output in outputs.values():
            output.setDescription(tr(output.description()))
        child.setModelOutputs(outputs)
    model.updateDestinationParameters()
    return model


def for_dialog(name: str) -> QgsProcessingModelAlgorithm:
    """QGIS names a model's layers for its outputs, whose short names suit only the command line."""
    model = load_model(name)
    for step in list(model.childAlgorithms()):
        child = model.childAlgorithm(step)
        child.setModelOutputs({one.description(): one for one in child.modelOutputs().values()})
    model.updateDestinationParameters()
    return model


def add_to_toolbox() -> Path:
    """Copy the models to the user's own, where they can be edited. Earlier copies are kept."""
    folder = _users_folder()
    folder.mkdir(parents=True, exist_ok=True)
    for name in MODELS:
        if not (folder / name).exists() and not load_model(name).toFile(str(folder / name)):
            raise OSError(tr("{path} could not be written.", path=folder / name))
    provider = QgsApplication.processingRegistry().providerById("model")
    if provider is not None:
        provider.refreshAlgorithms()
    return folder


def _users_folder() -> Path:
    """The first that Processing's options name, or else its default."""
    if hasattr(QgsProcessingUtils, "modelFolders"):  # since QGIS 4
        folders = QgsProcessingUtils.modelFolders()
    else:
        folders = str(QgsSettings().value(FOLDERS_SETTING) or "").split(";")
    default = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    return next((Path(one) for one in folders if one), default)
