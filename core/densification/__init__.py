"""Densifying a national network with GNSS baselines."""
