"""The ellipsoid, coordinate systems on one datum, and reductions."""
