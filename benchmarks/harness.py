"""Import this first: it registers the checkout as `nirengi`, whatever its folder is called."""

import importlib.util
import multiprocessing
import os
import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")  # Qt aborts where there is no display.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed plugin is compiled only once.

if "nirengi" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "nirengi", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["nirengi"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["nirengi"])


class Stopwatch:
    """`with watch("phase"):` adds the block's seconds to that phase."""

    def __init__(self):
        self.phases = {}

    @contextmanager
    def __call__(self, phase):
        start = time.perf_counter()
        yield
        self.phases[phase] = self.phases.get(phase, 0.0) + time.perf_counter() - start

    @property
    def total(self):
        return sum(self.phases.values())

    def __str__(self):
        return ", ".join(f"{phase} {seconds:.2f}" for phase, seconds in self.phases.items())


def in_new_process(function, *arguments):
    """The function's result, and the peak memory in GB of the process or a program that it ran."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_with_peak, function, *arguments).result()


def _with_peak(function, *arguments):
    result = function(*arguments)
    # Our own ru_maxrss would start from the parent's.
    own = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])
    return result, max(own, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss) * 1024 / 1e9


def qgis_process(algorithm, **parameters):
    """The seconds that a whole `qgis_process` run takes, in a profile that has been used before."""
    sys.path.append(str(ROOT / "tests" / "support"))
    from qgis_helpers import Profile

    with tempfile.TemporaryDirectory() as folder:
        profile = Profile(folder)
        (profile.plugins / "nirengi").symlink_to(ROOT)
        profile.call("plugins")
        start = time.perf_counter()
        profile.run(algorithm, parameters)
        return time.perf_counter() - start
