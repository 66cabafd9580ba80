"""Registers the checkout as the package `nirengi`, whatever its folder is called."""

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
