"""Outputs are written out of sight, and put in place only when all have succeeded."""
