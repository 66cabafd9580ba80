"""How long a large run takes to stop, when it is cancelled at various moments."""

import argparse
import csv
import sys
import tempfile
import threading
import time
from pathlib import Path

import harness
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from synthetic_gnss import write_network

sys.path.append(str(harness.ROOT / "tests" / "support"))
import surveys


def write_rows(path, rows):
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list({name: 0 for row in rows for name in row}))
        writer.writeheader()
        writer.writerows(rows)


def runs(folder, count):
    write_network(folder / "gnss", count)
    gnss = {name.upper(): folder / "gnss" / f"{name}.csv" for name in ("points", "baselines")}
    mesh = surveys.mesh(count // 10)
    sights = {"POINTS": folder / "points.csv", "OBSERVATIONS": folder / "observations.csv"}
    write_rows(sights["POINTS"], mesh.point_rows())
    write_rows(sights["OBSERVATIONS"], mesh.rows)
    return {
        "adjustgnss": gnss,
        "checkbaselines": gnss,
        "densify": gnss,
        "adjustterrestrial": sights,
        "checkterrestrial": sights,
    }


def seconds_until_it_ends(algorithm, inputs, cancel_after):
    feedback = QgsProcessingFeedback()
    timer = threading.Timer(cancel_after, feedback.cancel)
    with tempfile.TemporaryDirectory() as folder:
        given = {name: str(path) for name, path in inputs.items()}
        for output in algorithm.destinationParameterDefinitions():
            if output.createByDefault():
                given[output.name()] = f"{folder}/{output.name()}.{output.defaultFileExtension()}"
        start = time.perf_counter()
        timer.start()
        try:
            algorithm.create().processAlgorithm(given, QgsProcessingContext(), feedback)
        except QgsProcessingException:
            if not feedback.isCanceled():
                raise
        timer.cancel()
        return time.perf_counter() - start


def waits(algorithm, inputs, count):
    whole = seconds_until_it_ends(algorithm, inputs, threading.TIMEOUT_MAX)
    moments = [whole * (index + 0.5) / count for index in range(count)]
    return [max(seconds_until_it_ends(algorithm, inputs, at) - at, 0) for at in moments]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stations", type=int, nargs="?", default=100_000)
    parser.add_argument("--only", nargs="+", help="ids of algorithms")
    parser.add_argument("--moments", type=int, default=6, help="spread over each run")
    given = parser.parse_args()
    plugin = sys.modules["nirengi"].classFactory(None)
    plugin.initProcessing()
    with tempfile.TemporaryDirectory() as scratch:
        for name, inputs in runs(Path(scratch), given.stations).items():
            if name in (given.only or [name]):
                seconds = waits(plugin.provider.algorithm(name), inputs, given.moments)
                print(f"{name}: {' '.join(f'{one:.2f}' for one in seconds)} s", flush=True)
    plugin.unload()


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main()
    application.exitQgis()
