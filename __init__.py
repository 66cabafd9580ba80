"""Nirengi: least-squares adjustment of geodetic networks in QGIS."""

from __future__ import annotations

from typing import Any

__version__ = "1.1.0"


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until now, so that `nirengi.core` needs no QGIS."""
    from .plugin import NirengiPlugin

    return NirengiPlugin(iface)
