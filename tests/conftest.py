"""Registers the checkout as the package `nirengi`, whatever its folder is called."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

if "nirengi" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "nirengi", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["nirengi"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["nirengi"])


@pytest.fixture(scope="session")
def reference():
    """The folder of third-party networks with known results, which is not part of the project."""
    folder = ROOT.parent / "shared" / "reference"
    if not folder.is_dir():
        pytest.skip("the third-party reference networks are not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    """The plugin, loaded as qgis_process loads it."""
    from processing.gui import Postprocessing

    Postprocessing.iface = None  # pytest-qgis's stand-in lacks the layer tree that QGIS 3.40 uses.
    plugin = sys.modules["nirengi"].classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()
    gc.collect()  # A caught exception holds its run's layers, which must go before QGIS does.


@pytest.fixture
def run(provider):
    """`run("adjustgnss", POINTS=...)` gives the results; `run.log` is what the last run said."""
    from qgis_helpers import Runner

    return Runner()


@pytest.fixture
def make_layer(qgis_app):
    """`make_layer(rows, geometry="None", crs="")`; a row is a dict, with its WKT under "wkt"."""
    from qgis_helpers import make_layer

    return make_layer


@pytest.fixture
def map_to_png(qgis_app):
    """`map_to_png(layers, path)` draws the layers, the first on top, and returns the QImage."""
    from qgis_helpers import map_to_png

    return map_to_png


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    """`qgis_process("densify", POINTS=...)` gives the results of a real qgis_process run."""
    from qgis_helpers import Profile

    profile = Profile(tmp_path_factory.mktemp("profile"))
    (profile.plugins / "nirengi").symlink_to(ROOT)
    return profile.run


@pytest.fixture(scope="session")
def examples():
    return ROOT / "examples"


@pytest.fixture
def menu(provider):
    """The plugin's menu in a window of its own; `menu.dock` is the job panel."""
    from desktop import Desktop
    from qgis.core import QgsProject

    from nirengi.ui.menu.menu import NirengiMenu

    menu = NirengiMenu(Desktop(), provider)
    yield menu
    menu.remove()
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def postgis():
    """`postgis("points")` is the destination of a table, on a server that lasts for the session."""
    import postgis

    if postgis.programs() is None:
        pytest.skip("PostGIS is not installed: run scripts/setup --dev")
    with postgis.server() as destination:
        yield destination


@pytest.fixture
def windows(monkeypatch):
    """As on Windows, a file that is open or on the map cannot move; see `windows.refusals`."""
    from desktop import LockingReplace

    monkeypatch.setattr(os, "replace", LockingReplace(os.replace))
    return os.replace
