"""The report of a comparison of campaigns."""
