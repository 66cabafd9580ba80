"""The readers that turn a table into checked records."""

from .baselines import read_baselines
from .observations import read_levelling, read_observations
from .points import read_points
from .positions import PlaneAxes

__all__ = ["PlaneAxes", "read_baselines", "read_levelling", "read_observations", "read_points"]
