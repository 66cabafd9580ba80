"""The three ways to install: the ZIP, a git clone, and pip."""

import configparser
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from qgis_helpers import Profile, rows_of

import nirengi

ROOT = Path(__file__).resolve().parents[1]


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = call(sys.executable, ROOT / "scripts" / "build_zip.py", tmp_path_factory.mktemp("zip"))
    return zipfile.ZipFile(path.strip())


@pytest.fixture
def repository():
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("this is not a git checkout")
    return ROOT


def assert_it_runs(profile):
    points = profile.plugins / "nirengi" / "examples" / "four_stations" / "points.csv"
    results = profile.run(
        "fittransformation",
        SOURCE=points,
        TARGET=points,
        MODEL=2,
        OUTPUT_POINTS=profile.folder / "points.gpkg",
        OUTPUT_REPORT=profile.folder / "report.html",
    )
    assert [row["id"] for row in rows_of(results["OUTPUT_POINTS"])] == list("ABCD")


def test_the_zip_keeps_the_rules_of_the_plugin_repository(archive):
    paths = [Path(name) for name in archive.namelist()]
    assert {path.parts[0] for path in paths} == {"nirengi"}
    assert Path("nirengi/LICENSE") in paths
    assert not {"tests", "scripts", ".git", "__pycache__"} & {p for one in paths for p in one.parts}
    assert not {".pyc", ".so", ".dll", ".exe", ".sh"} & {path.suffix for path in paths}
    assert os.path.getsize(archive.filename) < 25e6
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("nirengi/metadata.txt").decode())
    assert metadata["general"]["version"] == nirengi.__version__
    assert "supportsQt6" not in metadata["general"]  # deprecated; qgisMaximumVersion says it
    assert Path("nirengi", metadata["general"]["icon"]) in paths


def test_the_zip_holds_all_that_the_plugin_opens(archive):
    patterns = ("examples/*/*.*", "models/*.model3", "i18n/*.qm", "ui/**/*.svg", "ui/**/*.css")
    needed = {path.relative_to(ROOT).as_posix() for one in patterns for path in ROOT.glob(one)}
    assert {"examples", "models"} <= {name.partition("/")[0] for name in needed}
    assert {f"nirengi/{name}" for name in needed} <= set(archive.namelist())


def test_the_zip_runs_in_a_new_profile(qgis_app, archive, tmp_path):
    profile = Profile(tmp_path)
    archive.extractall(profile.plugins)
    assert_it_runs(profile)


def test_a_clone_runs_in_a_new_profile(qgis_app, repository, tmp_path):
    profile = Profile(tmp_path)
    call("git", "clone", "--quiet", repository, profile.plugins / "nirengi")
    assert_it_runs(profile)


def test_pip_gives_all_of_core_without_qgis(repository, tmp_path):
    pytest.importorskip("setuptools", "61")
    options = ("--no-deps", "--no-index", "--no-build-isolation", "--target", tmp_path)
    call(sys.executable, "-m", "pip", "install", *options, f"git+{repository.as_uri()}")
    committed = call(
        "git", "-C", repository, "ls-tree", "-r", "--name-only", "HEAD", "core"
    ).split()
    assert [name for name in committed if not (tmp_path / "nirengi" / name).exists()] == []
    modules = [
        "nirengi." + name[:-3].replace("/", ".") for name in committed if name.endswith(".py")
    ]
    script = "import sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None); import "
    environment = {**os.environ, "PYTHONPATH": str(tmp_path)}
    call(sys.executable, "-c", script + ", ".join(modules), cwd=tmp_path, env=environment)
