"""The Processing provider `nirengi`."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..ui.icons import icon, icon_path
from .adjust_gnss import AdjustGnss
from .adjust_levelling import AdjustLevelling
from .adjust_network import AdjustNetwork
from .adjust_terrestrial import AdjustTerrestrial
from .analyse_network import AnalyseNetwork
from .apply_transformation import ApplyTransformation
from .check_baselines import CheckBaselines
from .check_levelling import CheckLevelling
from .check_terrestrial import CheckTerrestrial
from .compare_epochs import CompareEpochs
from .compare_models import CompareModels
from .convert_coordinates import ConvertCoordinates
from .deliver import Deliver
from .densify import Densify
from .fit_geoid import FitGeoid
from .fit_transformation import FitTransformation
from .framework.base import NirengiAlgorithm
from .framework.writing.formats import offered_extensions
from .import_survey import ImportSurvey
from .load_example import LoadExample
from .optimise_network import OptimiseNetwork
from .orthometric_heights import OrthometricHeights
from .use_transformation import UseTransformation

ALGORITHMS: list[type[NirengiAlgorithm]] = [
    # One a line, in alphabetical order.
    AdjustGnss,
    AdjustLevelling,
    AdjustNetwork,
    AdjustTerrestrial,
    AnalyseNetwork,
    ApplyTransformation,
    CheckBaselines,
    CheckLevelling,
    CheckTerrestrial,
    CompareEpochs,
    CompareModels,
    ConvertCoordinates,
    Deliver,
    Densify,
    FitGeoid,
    FitTransformation,
    ImportSurvey,
    LoadExample,
    OptimiseNetwork,
    OrthometricHeights,
    UseTransformation,
]


class NirengiProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "nirengi"

    def name(self) -> str:
        return "Nirengi"

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return icon_path()

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return offered_extensions()

    def supportedOutputTableExtensions(self) -> list[str]:
        return offered_extensions()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
