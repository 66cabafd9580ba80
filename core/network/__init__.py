"""Stations, observations, connectivity and approximate coordinates."""
