"""The checks before adjusting: repeats, loops and known points."""
