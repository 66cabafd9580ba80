"""Names for array types. Shapes stand in the docstrings."""

import numpy as np

Floats = np.ndarray
Ints = np.ndarray
Bools = np.ndarray
