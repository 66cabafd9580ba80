import os
import shutil
import subprocess
import sys
import threading
import time
import weakref
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException
from qgis_helpers import Log
from sample_algorithm import sample

from nirengi.core.messages import Caution, InputError, Message, name_list
from nirengi.ui import translation
from nirengi.ui.translation import language, tr

ROOT = Path(__file__).resolve().parents[3]
LOAD = """
import os, sys, conftest
from qgis.core import QgsApplication
application = QgsApplication([], False)
application.initQgis()
by_qgis = set(sys.modules)  # QGIS 3.40 imports shapely itself
plugin = sys.modules["nirengi"].classFactory(None)
plugin.initProcessing()
assert plugin.provider.algorithms()
"""


def python(*arguments, path=()):
    environment = {
        **os.environ,
        "PYTHONPATH": os.pathsep.join(
            map(str, [*path, ROOT / "tests", ROOT / "tests" / "support"])
        ),
    }
    done = subprocess.run(
        [sys.executable, "-u", *map(str, arguments)],
        env=environment,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_loading_imports_no_heavy_library():
    report = """
import nirengi.ui.menu.menu
print([m for m in ("scipy", "pyproj", "shapely") if m in set(sys.modules) - by_qgis]); os._exit(0)
"""
    assert python("-c", LOAD + report).strip() == "[]"


def test_without_its_libraries_the_plugin_loads_and_says_how_to_get_them():
    block = "import sys; sys.modules.update(scipy=None, pyproj=None)"
    attempt = """
from qgis.core import QgsProcessingContext, QgsProcessingFeedback
feedback = QgsProcessingFeedback()
plugin.provider.algorithm("convertcoordinates").run({}, QgsProcessingContext(), feedback)
print(feedback.textLog()); os._exit(0)
"""
    said = python("-c", block + LOAD + attempt)
    assert "sudo apt install python3-scipy python3-pyproj”" in said
    assert "Traceback" not in said


def test_background_runs_survive_pyproj_3_7_2(tmp_path):
    folder = ROOT / ".venv" / "pyproj-3.7.2"
    if not folder.is_dir():
        pytest.skip("scripts/setup --dev installs this pyproj, on Python 3.11 or later")
    said = python(
        ROOT / "tests" / "support" / "background_runs.py", tmp_path / "a.gpkg", path=[folder]
    )
    assert "pyproj 3.7.2" in said
    assert [said.count(text) for text in ("done True", "hook 500000", "done False")] == [8, 8, 4]


def test_every_parameter_has_help_and_every_output_can_be_skipped(provider):
    for algorithm in provider.algorithms():
        assert algorithm.shortHelpString()
        assert [one.name() for one in algorithm.parameterDefinitions() if not one.help()] == []
        outputs = algorithm.destinationParameterDefinitions()
        assert [one.name() for one in outputs if not one.checkValueIsAcceptable(None)] == []


def test_work_runs_apart_from_qgiss_objects(run):
    threads = {}

    def work(job):
        threads["work"] = threading.current_thread()
        threads["qgis"] = job.on_qgis_thread(threading.current_thread)
        job.on_success(lambda *_: threads.update(hook=threading.current_thread()))

    run(sample(work))
    assert threads["qgis"] is threads["hook"] is threading.main_thread() is not threads["work"]


@pytest.mark.parametrize("on_qgis_thread", [False, True])
def test_cancel_stops_a_computation_that_reports_no_progress(run, on_qgis_thread):
    log, reached = Log(), []

    def compute():
        log.cancel()
        # The clock only ends a run that would otherwise hang.
        give_up = time.monotonic() + 60
        while time.monotonic() < give_up:
            name_list(map(str, range(10_000)))
        reached.append("the end")

    def work(job):
        job.on_qgis_thread(compute) if on_qgis_thread else compute()

    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(sample(work), feedback=log)
    assert reached == []


def test_a_job_that_outlives_its_run_does_not_keep_the_context(run):
    kept = []
    run(sample(lambda job: kept.extend([job.progress, weakref.ref(job.context)])))
    assert kept[1]() is None


def test_cautions_are_warnings_and_results_are_plain(run):
    def work(job):
        job.log([Message("Plain {n}", n=1), Caution("Careful")])
        return {"RESULT": np.float32(job.number("SIZE")), "NONE": np.nan}

    assert run(sample(work)) == {"RESULT": 1.5, "NONE": None}
    assert "Plain 1" in run.log.infos and run.log.warnings == ["Careful"]


def test_an_error_of_ours_is_one_clear_sentence(run):
    def work(job):
        raise InputError("The point {id} is wrong.", id="{a}")

    with pytest.raises(QgsProcessingException, match=r"^The point \{a\} is wrong\.$"):
        run(sample(work))


@pytest.mark.parametrize("given", [{"SIZE": -1}, {"SIZE": "nan"}, {"SIZE": "1,5"}, {"KIND": 2}])
def test_a_bad_value_is_refused_where_qgis_does_not_check(provider, given):
    algorithm = sample(lambda job: {"RESULT": job.number("SIZE") + job.choice("KIND")})
    log = Log()
    assert not algorithm.run(given, QgsProcessingContext(), log)[1]
    assert "not an allowed value" in log.text


def test_an_unknown_crs_is_not_taken_for_none(run):
    assert run(sample(lambda job: {"RESULT": job.crs("CRS")}), CRS="EPSG:1")["RESULT"] == "EPSG:1"


def test_a_report_has_its_own_language(run, tmp_path, monkeypatch):
    (tmp_path / "nirengi_tr.ts").write_text(
        '<TS version="2.1" language="tr"><context><name>Nirengi</name><message>'
        "<source>σ₀ is {value}</source><translation>σ₀ değeri {value}</translation>"
        "</message></context></TS>",
        encoding="utf-8",
    )
    lrelease = shutil.which(
        "lrelease", path=os.pathsep.join(["/usr/lib/qt5/bin", os.environ["PATH"]])
    )
    if lrelease is None:
        pytest.skip("lrelease is not installed")
    subprocess.run([lrelease, "-silent", tmp_path / "nirengi_tr.ts"], check=True)
    monkeypatch.setattr(translation, "CATALOGUES", tmp_path)
    monkeypatch.setattr(translation, "_translator", cache(translation._translator.__wrapped__))

    algorithm = sample(lambda job: job.write_report(lambda: tr("σ₀ is {value}", value=1)))
    for choice, text in ((1, "σ₀ is 1"), (2, "σ₀ değeri 1")):
        run(algorithm, REPORT_LANGUAGE=choice, OUTPUT_REPORT=tmp_path / "r.html")
        assert (tmp_path / "r.html").read_text(encoding="utf-8") == text
    with language("tr"):
        assert tr("Not in the catalogue") == "Not in the catalogue"
