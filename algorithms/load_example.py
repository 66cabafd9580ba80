"""nirengi:loadexample"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from ..ui.examples import EXAMPLES
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job

EXAMPLE = "EXAMPLE"


class LoadExample(NirengiAlgorithm):
    NAME = "loadexample"
    GROUP = Group.DATA
    TITLE = translatable("Load an example")
    HELP = translatable(
        "Puts a copy of a bundled example on the map, ready for the algorithm that it is meant "
        "for. Its attribute tables show what your own tables should look like.\n\n"
        "From the Nirengi menu, an example also opens that algorithm's dialog, filled in."
    )

    def declare(self) -> None:
        titles = [tr(example.title) for example in EXAMPLES]
        help = tr("The log names the algorithm to run on it.")
        declare.choice(self, EXAMPLE, tr("Example"), help, titles)
        help = tr("Written only if the example has such a table.")
        for output, label, shape in (
            ("OUTPUT_POINTS", tr("Points"), "point"),
            ("OUTPUT_BASELINES", tr("GNSS baselines"), "line"),
            ("OUTPUT_OBSERVATIONS", tr("Observations"), "line"),
            ("OUTPUT_LEVELLING", tr("Levelling"), "line"),
        ):
            declare.layer_output(self, output, label, help, shape)
        declare.text_result(self, "ALGORITHM", tr("Algorithm to run on it"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.formats.importing import ImportOptions, import_files
        from ..ui.layers.drawn_plan import drawn_layer
        from ..ui.layers.survey import survey_layer

        example = EXAMPLES[job.choice(EXAMPLE)]
        tables = [str(path) for path in example.paths.values() if path.suffix == ".csv"]
        survey = import_files(tables, ImportOptions(crs=example.crs)) if tables else None
        for name, path in example.paths.items():
            output = f"OUTPUT_{name}"
            if path.suffix == ".csv":
                layer = survey_layer(getattr(survey, name.lower()), job.label(output))
            else:
                layer = drawn_layer(path, job.label(output), example.crs)
            job.write_layer(output, layer)
        algorithm = f"nirengi:{example.algorithm}"
        job.log(tr("Now run {algorithm} on these layers.", algorithm=algorithm))
        job.log([example.note] if example.note else [])
        return {"ALGORITHM": algorithm}
