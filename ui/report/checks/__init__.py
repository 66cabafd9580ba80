"""The report of the checks before adjusting."""
