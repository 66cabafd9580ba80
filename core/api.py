"""The names that scripts may rely on, as docs/api.md has them. The rest of `core` may move."""

from .adjustment.densification import Densification, DensifySettings, densify
from .adjustment.gnss import adjust_gnss
from .adjustment.placement import place
from .adjustment.procedure import adjust
from .adjustment.result import Adjustment
from .adjustment.settings import DatumKind, OutlierTest, Settings
from .adjustment.tables import observation_columns, point_columns, relative_columns
from .adjustment.terrestrial import adjust_terrestrial
from .adjustment.verdict import judge
from .design.analysis import Analysis, Questions, analyse
from .design.criterion import Criterion, Structure
from .design.grading import Limits, Thresholds
from .design.optimisation import Offer, Optimisation, optimise
from .design.plan import Models, network_of
from .design.tables import component_columns, graded_columns, plan_columns
from .design.targets import Targets
from .formats.files import read_table
from .formats.importing import import_files
from .formats.table import Table
from .formats.tables import read_baselines, read_levelling, read_observations, read_points
from .geodesy.transformation import Model, read_transformation
from .geodesy.transformation_fit import FitSettings, fit_transformation
from .geoid.fitting import fit_geoid
from .geoid.heights import convert_heights
from .geoid.methods import GeoidSettings, Method
from .geoid.storage import model_to_json, read_model
from .messages import CancelledError, InputError, LimitError, NetworkError, NirengiError
from .network.baseline_model import BaselineModel
from .network.choices import Choices
from .network.gnss import gnss_network
from .network.levelling import levelling_network
from .network.records import AngleUnit
from .network.terrestrial_model import TerrestrialModel
from .quality.closures_baselines import check_baselines
from .quality.closures_levelling import check_levelling

__all__ = [
    "Adjustment",
    "Analysis",
    "AngleUnit",
    "BaselineModel",
    "CancelledError",
    "Choices",
    "Criterion",
    "DatumKind",
    "Densification",
    "DensifySettings",
    "FitSettings",
    "GeoidSettings",
    "InputError",
    "LimitError",
    "Limits",
    "Method",
    "Model",
    "Models",
    "NetworkError",
    "NirengiError",
    "Offer",
    "Optimisation",
    "OutlierTest",
    "Questions",
    "Settings",
    "Structure",
    "Table",
    "Targets",
    "TerrestrialModel",
    "Thresholds",
    "adjust",
    "adjust_gnss",
    "adjust_terrestrial",
    "analyse",
    "check_baselines",
    "check_levelling",
    "component_columns",
    "convert_heights",
    "densify",
    "fit_geoid",
    "fit_transformation",
    "gnss_network",
    "graded_columns",
    "import_files",
    "judge",
    "levelling_network",
    "model_to_json",
    "network_of",
    "observation_columns",
    "optimise",
    "place",
    "plan_columns",
    "point_columns",
    "read_baselines",
    "read_levelling",
    "read_model",
    "read_observations",
    "read_points",
    "read_table",
    "read_transformation",
    "relative_columns",
]
