"""The layers of the checks before adjusting."""
