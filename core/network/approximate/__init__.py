"""Approximate plane coordinates. A position is north + i·east, so its argument is a bearing."""
