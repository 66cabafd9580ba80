"""The plan as a QGIS print layout."""
