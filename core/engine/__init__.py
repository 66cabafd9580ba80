"""Sparse least squares for any kinds of observation: equations, datum, solution, cofactors."""
