"""An algorithm with one output of each kind, whose work a test supplies."""

import numpy as np

from nirengi.algorithms.framework import declare
from nirengi.algorithms.framework.base import Group, NirengiAlgorithm
from nirengi.ui.layers.layer_data import Column, LayerData, points
from nirengi.ui.styles import palette, renderers, symbols

IDS = ["06100300", "=1+1", "Çağrı'nın <b>"]


def style(layer):
    renderers.single(layer, "Stations", symbols.marker(palette.BLUE))
    renderers.label(layer, "id")


def stations(ids=IDS, crs="EPSG:2321"):
    positions = np.column_stack([500_000.1234 + np.arange(len(ids)), np.full(len(ids), 4.4e6)])
    positions[1:2] = np.nan
    columns = [
        Column("id", "Point", ids),
        Column("east", "Easting (m)", positions[:, 0], 3),
        Column("count", "Count", np.arange(len(ids))),
    ]
    return LayerData("Our stations", columns, points(positions), crs, style)


def write_everything(job):
    job.write_layer("OUTPUT_FIRST", stations)
    job.write_layer("OUTPUT_SECOND", lambda: stations(IDS[:1]))
    job.write_report(lambda: "new report")


def sample(work=write_everything):
    class Sample(NirengiAlgorithm):
        NAME, GROUP, TITLE, HELP = "sample", Group.DATA, "Sample", "For tests."

        def declare(self):
            declare.source(self, "INPUT", "Input", "Help", optional=True)
            declare.number(self, "SIZE", "Size", "Help", 1.5, minimum=0)
            declare.choice(self, "KIND", "Kind", "Help", ["a", "b"])
            declare.crs(self, "CRS", "CRS", "Help")
            declare.layer_output(self, "OUTPUT_FIRST", "First", "Help", "any")
            declare.layer_output(self, "OUTPUT_SECOND", "Second", "Help", "any")
            declare.report_output(self)
            declare.number_result(self, "RESULT", "Result")

        def run(self, job):
            return work(job)

    algorithm = Sample()
    algorithm.initAlgorithm()
    return algorithm
