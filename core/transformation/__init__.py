"""Fitting a transformation to common points, and applying it to points and geometries."""
