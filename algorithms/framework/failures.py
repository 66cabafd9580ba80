"""Turns whatever stopped a run into text for the user."""

from __future__ import annotations

import importlib
import os
import sys
import traceback

from qgis.core import QgsProcessingException

from ...core.messages import NirengiError
from ...ui.translation import say, tr

LIBRARIES = ("scipy", "pyproj", "shapely")
_PROBES = ("scipy.sparse.linalg", "pyproj", "shapely.geometry")


def explain(error: Exception) -> str:
    if isinstance(error, NirengiError):
        return say(error.message)
    if isinstance(error, QgsProcessingException):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Close other programs, or use a smaller input.")
    if isinstance(error, OSError) and error.filename:
        return tr(
            "The file {path} cannot be used: {reason}. Close it in other programs, or choose "
            "another.",
            path=error.filename,
            reason=error.strerror,
        )
    details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    return tr(
        "Nirengi met an error that it did not expect. Please report it with this text:\n{details}",
        details=details,
    )


def explain_missing_libraries() -> str | None:
    """How to install what will not import. It imports pyproj, so it belongs on the worker."""
    missing = [name for name, module in zip(LIBRARIES, _PROBES) if not _imports(module)]
    if not missing:
        return None
    problem = tr(
        "Nirengi needs Python packages that QGIS cannot import: {names}. Install them and restart "
        "QGIS.",
        names=" ".join(missing),
    )
    return f"{problem} {_how_to_install(missing)}"


def _how_to_install(missing: list[str]) -> str:
    names, packages = " ".join(missing), " ".join(f"python3-{name}" for name in missing)
    if os.path.isdir(os.path.join(sys.prefix, "conda-meta")):
        return tr("In QGIS's conda environment, run “conda install {names}”.", names=names)
    if sys.platform == "win32":
        return tr(
            "Select {packages} in the OSGeo4W setup, or run “python -m pip install {names}” in "
            "the OSGeo4W Shell.",
            names=names,
            packages=packages,
        )
    if sys.platform == "darwin":
        return tr(
            "Some macOS builds of QGIS lack them, and pip too: install the newest from qgis.org. "
            "Or run “python3 -m pip install {names}” with the Python inside QGIS.app, not the "
            "system's.",
            names=names,
        )
    if "FLATPAK_ID" in os.environ:
        return tr(
            "Run “flatpak run --command=pip3 org.qgis.qgis install --user {names}”.", names=names
        )
    return tr(
        "On Debian or Ubuntu, run “sudo apt install {packages}”. On another system, install the "
        "same with its package manager.",
        packages=packages,
    )


def _imports(module: str) -> bool:
    try:
        importlib.import_module(module)
    except Exception:  # a package built for another numpy raises more than ImportError
        return False
    return True
