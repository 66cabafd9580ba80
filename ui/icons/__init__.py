"""The plugin's icons."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon


def icon_path(name: str = "nirengi") -> str:
    return str(Path(__file__).with_name(f"{name}.svg"))


def icon(name: str = "nirengi") -> QIcon:
    return QIcon(icon_path(name))
