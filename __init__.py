"""Nirengi: least-squares adjustment of geodetic networks in QGIS."""
