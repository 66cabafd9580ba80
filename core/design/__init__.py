"""Judging and designing a network from its plan."""
