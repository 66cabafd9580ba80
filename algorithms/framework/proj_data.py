"""Shows pyproj the database and the grids that QGIS uses. It belongs on the worker thread."""

from __future__ import annotations

import os
from collections.abc import Sequence

from qgis.core import QgsApplication, QgsProjUtils

from ...core.messages import InputError


def qgis_proj_folders() -> list[str]:
    """A macOS bundle keeps them among its resources, and may have lost the way there."""
    resources = QgsApplication.pkgDataPath()
    bundled = [os.path.join(resources, *parts) for parts in (["proj"], ["..", "proj"])]
    folders = [os.path.normpath(one) for one in (*QgsProjUtils.searchPaths(), *bundled)]
    return [one for one in dict.fromkeys(folders) if os.path.isdir(one)]


def share_proj_data(folders: Sequence[str]) -> None:
    """pyproj keeps its own database where that works, since it may be of another PROJ."""
    from pyproj import datadir

    if not _knows_epsg():
        for folder in folders:
            if os.path.isfile(os.path.join(folder, "proj.db")):
                datadir.set_data_dir(folder)
                if _knows_epsg():
                    break
        else:
            raise InputError(
                "PROJ's database of coordinate systems, proj.db, is missing or is of another "
                "version. Reinstall QGIS, or set the environment variable PROJ_DATA (PROJ_LIB "
                "before PROJ 9.1) to its folder and restart QGIS."
            )
    # QGIS installs a grid in the user's profile.
    for folder in folders:
        if folder not in datadir.get_data_dir().split(os.pathsep):
            datadir.append_data_dir(folder)


def _knows_epsg() -> bool:
    from pyproj import CRS, datadir
    from pyproj.exceptions import DataDirError, ProjError

    try:
        datadir.get_data_dir()
        CRS.from_epsg(4326)
    except (DataDirError, ProjError):
        return False
    return True
