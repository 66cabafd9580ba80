"""Frames, projections, reductions and fitted transformations."""
