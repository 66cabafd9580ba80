"""Geodetic computation on numpy, scipy, pyproj and shapely. Metres and radians; no QGIS, no Qt."""
