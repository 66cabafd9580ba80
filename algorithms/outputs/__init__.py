"""Writes the outputs of a run: all of them, or none."""
