"""Sparse Cholesky factorisation and selected inverse of block matrices."""
