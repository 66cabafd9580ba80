"""The names that scripts may rely on, as docs/api.md has them. The rest of `core` may move."""

from .adjustment.gnss import adjust_gnss
from .adjustment.mixed import adjust_network
from .adjustment.procedure import adjust
from .adjustment.reporting.columns import observation_columns, point_columns, relative_columns
from .adjustment.reporting.covariance import covariance_columns
from .adjustment.reporting.derived import derived_columns
from .adjustment.reporting.placement import place
from .adjustment.result import Adjustment
from .adjustment.terrestrial import adjust_terrestrial
from .adjustment.verdict.judgement import judge
from .checks.baselines import check_baselines
from .checks.closures import Tolerance
from .checks.levelling import check_levelling
from .checks.terrestrial.columns import mean_columns
from .checks.terrestrial.procedure import check_terrestrial
from .checks.terrestrial.settings import TerrestrialCheckSettings, TraverseTolerances
from .datum_shift.saved_transformation import Model, read_transformation
from .deformation.columns import displacement_columns
from .deformation.comparison import Monitoring
from .deformation.procedure import Visit, compare_epochs
from .densification.mixed import densify_network
from .densification.procedure import Densification, DensifySettings, densify
from .design.analysis import Analysis, Questions, analyse
from .design.columns import component_columns, graded_columns, plan_columns
from .design.criterion import Criterion, Structure
from .design.grading import Limits, Thresholds
from .design.mixed_plan import mixed_network_of
from .design.optimisation import Offer, Optimisation, optimise
from .design.plan import Models, network_of
from .design.targets import Targets
from .engine.datum import DatumKind
from .epochs.procedure import adjust_in_time
from .epochs.settings import Epochs
from .epochs.stations import read_velocity_layer
from .formats.fieldbooks.options import BookOptions, parse_setups
from .formats.importing import ImportOptions, import_files
from .geoid.fitting import fit_geoid
from .geoid.heights import convert_heights
from .geoid.lookup import geoid_lookup
from .geoid.methods import GeoidSettings, Method
from .geoid.storage import model_to_json, read_model
from .messages import CancelledError, InputError, LimitError, NetworkError, NirengiError
from .network.choices import Choices
from .network.gnss.build import gnss_network
from .network.levelling import levelling_network
from .network.options.baseline_model import BaselineModel
from .network.options.mixed_model import GeoidPlane, MixedModel
from .network.options.terrestrial_model import TerrestrialModel
from .quality.settings import OutlierTest, Settings
from .records.checked import AngleUnit
from .records.mixed import Measurements
from .records.table import Table
from .tables.baselines import read_baselines
from .tables.correlations import read_correlations, read_point_covariances
from .tables.dates import read_dates
from .tables.files.any_file import read_table
from .tables.observations import read_levelling, read_observations
from .tables.points import read_points
from .tables.velocities import point_velocities
from .transformation.fitting import FitSettings, fit_transformation

__all__ = [
    "Adjustment",
    "Analysis",
    "AngleUnit",
    "BaselineModel",
    "BookOptions",
    "CancelledError",
    "Choices",
    "Criterion",
    "DatumKind",
    "Densification",
    "DensifySettings",
    "Epochs",
    "FitSettings",
    "GeoidPlane",
    "GeoidSettings",
    "ImportOptions",
    "InputError",
    "LimitError",
    "Limits",
    "Measurements",
    "Method",
    "MixedModel",
    "Model",
    "Models",
    "Monitoring",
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
    "TerrestrialCheckSettings",
    "TerrestrialModel",
    "Thresholds",
    "Tolerance",
    "TraverseTolerances",
    "Visit",
    "adjust",
    "adjust_gnss",
    "adjust_in_time",
    "adjust_network",
    "adjust_terrestrial",
    "analyse",
    "check_baselines",
    "check_levelling",
    "check_terrestrial",
    "compare_epochs",
    "component_columns",
    "convert_heights",
    "covariance_columns",
    "densify",
    "densify_network",
    "derived_columns",
    "displacement_columns",
    "fit_geoid",
    "fit_transformation",
    "geoid_lookup",
    "gnss_network",
    "graded_columns",
    "import_files",
    "judge",
    "levelling_network",
    "mean_columns",
    "mixed_network_of",
    "model_to_json",
    "network_of",
    "observation_columns",
    "optimise",
    "parse_setups",
    "place",
    "plan_columns",
    "point_columns",
    "point_velocities",
    "read_baselines",
    "read_dates",
    "read_correlations",
    "read_levelling",
    "read_model",
    "read_observations",
    "read_point_covariances",
    "read_points",
    "read_table",
    "read_transformation",
    "read_velocity_layer",
    "relative_columns",
]
