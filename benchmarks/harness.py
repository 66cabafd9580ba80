"""Import this first: it registers the checkout as `nirengi`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

if "nirengi" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "nirengi", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["nirengi"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["nirengi"])
