"""Runs an algorithm that uses pyproj as QGIS's dialogs do, again and again on one pooled thread."""

import os
import sys

import conftest  # noqa: F401 (registers the package)
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QEventLoop
from sample_algorithm import sample, write_everything

from nirengi.core.messages import InputError


def work(job):
    from pyproj import CRS, Transformer

    transformer = Transformer.from_crs(CRS("EPSG:4230"), CRS("EPSG:2321"), always_xy=True)
    if job.choice("KIND"):
        raise InputError("A failure, with pyproj objects in its traceback.")
    write_everything(job)
    job.on_success(lambda results, _context: print("hook", round(results["RESULT"]), flush=True))
    return {"RESULT": transformer.transform(33, 40)[0]}


def run_in_background(algorithm, parameters):
    context, feedback, loop = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda ok, _results: (print("done", ok, flush=True), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    QgsApplication.setMaxThreads(1)
    for number in range(12):
        outputs = {"OUTPUT_FIRST": sys.argv[1], "OUTPUT_SECOND": "TEMPORARY_OUTPUT"}
        run_in_background(sample(work), {"KIND": int(number % 3 == 2), **outputs})
    print("pyproj", sys.modules["pyproj"].__version__, flush=True)
    os._exit(0)  # QGIS's own shutdown is not under test
