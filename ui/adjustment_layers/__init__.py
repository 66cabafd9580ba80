"""The layers of an adjustment."""
