"""The report of an adjustment."""
