"""The reports of an analysed and of an optimised network."""
