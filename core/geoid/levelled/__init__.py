"""Orthometric heights carried through a GNSS network."""
