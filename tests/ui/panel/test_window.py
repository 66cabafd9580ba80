"""Jobs in QGIS's own window, from the file to the client's files and a second day."""

import shutil
from pathlib import Path

import pytest
import window
import window_steps

from nirengi.core.tables.files.any_file import read_table

pytestmark = pytest.mark.skipif(not window.program(), reason="QGIS's window needs xvfb-run")


def test_the_trimble_job_takes_eight_actions_and_survives_a_restart(reference, run, tmp_path):
    source = shutil.copy(reference / "formats" / "trimble.asc", tmp_path)
    project = tmp_path / "job.qgz"
    first = window.in_qgis(tmp_path / "qgis", window_steps.deliver_trimble, source, project)
    assert len(first["actions"]) <= 8 and first["complaints"] == []
    files = first["delivered"]
    assert files["WARNINGS"] == "" and first["results"]["GLOBAL_TEST"] == "passed"
    assert Path(files["OUTPUT_PLAN"]).read_bytes().startswith(b"%PDF")
    assert "324901050" in Path(files["OUTPUT_DXF"]).read_text(encoding="utf-8", errors="replace")

    # Trimble Business Center's own grid coordinates. All rest on one position that is 2 m off.
    rows = [line.split(":") for line in Path(source).read_text().splitlines()]
    theirs = {row[2]: (float(row[7]), float(row[6])) for row in rows if row[0] == "Station=2"}
    ours = listed(files["OUTPUT_LIST"])
    assert ours.keys() == theirs.keys()
    shift = [a - b for a, b in zip(ours["MYRT"], theirs["MYRT"])]
    assert max(map(abs, shift)) < 2
    for name, place in theirs.items():
        assert ours[name] == pytest.approx([a + b for a, b in zip(place, shift)], abs=0.03), name

    second = window.in_qgis(tmp_path / "qgis", window_steps.readjust_trimble, project)
    assert second["runs"] == first["runs"] and second["complaints"] == []
    assert second["same"]["SIGMA0"] == pytest.approx(first["results"]["SIGMA0"], abs=1e-9)
    direct = run(
        "adjustgnss",
        SURVEY=tmp_path / "trimble.gpkg",
        FIXED_POINTS="BEEC MYRT WNGA",
        EXCLUDE="8 17",
    )
    assert second["more"]["SIGMA0"] == pytest.approx(direct["SIGMA0"], abs=1e-9)
    assert second["offered"] == str(tmp_path / "trimble.gpkg")
    assert second["plans"] == 1 and second["lost"] == []


def test_control_on_ed50_moves_the_map_there_without_a_question(examples, tmp_path):
    source = shutil.copy(examples / "densification" / "baselines.csv", tmp_path)
    rows = (examples / "densification" / "points.csv").read_text().splitlines()
    control = "\n".join(row.removesuffix(",fixed") for row in rows if row.endswith(",fixed"))
    found = window.in_qgis(tmp_path / "qgis", window_steps.hold_on_ed50, source, control)
    assert found == {"crs": "EPSG:2321", "test": "passed", "complaints": []}


def listed(path):
    names, east, north, *_ = read_table(path, sheet="Points").columns.values()
    return {str(name): (float(e), float(n)) for name, e, n in zip(names, east, north) if e and n}
