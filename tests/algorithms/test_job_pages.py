"""The commands of docs/jobs run as they are written, and give what their pages say."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
from qgis_helpers import rows_of

ROOT = Path(__file__).resolve().parents[2]
JOBS = ROOT / "docs" / "jobs"
TRUTH = runpy.run_path(str(ROOT / "scripts" / "make_field_examples.py"))


def commands(page):
    [block] = re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    return [shlex.split(line) for line in block.replace("\\\n", " ").splitlines()]


@pytest.fixture
def follow(run, examples, tmp_path, monkeypatch):
    """Runs a page's commands, and gives the results of each algorithm."""

    def follow(job):
        shutil.copytree(examples, tmp_path / "examples")
        monkeypatch.chdir(tmp_path)
        page, results, logged = JOBS / f"{job}.md", {}, []
        for _program, _run, algorithm, _dashes, *words in commands(page):
            pairs = [word.split("=") for word in words]
            given = dict(pairs)
            if "INPUT" in given:
                given["INPUT"] = [value for name, value in pairs if name == "INPUT"]
            name = algorithm.removeprefix("nirengi:")
            results[name] = run(name, given)
            logged += run.log.text.splitlines()
            assert all(Path(given[one]).exists() for one in given if one.startswith("OUTPUT_"))
        headlines = re.findall(r"headline is (?:now )?\*(.*?)\*", page.read_text(encoding="utf-8"))
        assert set(headlines) <= set(logged)
        return results

    return follow


def adjusted(results, *fields):
    return {row["id"]: [row[one] for one in fields] for row in rows_of(results["OUTPUT_POINTS"])}


def test_the_densification_rejects_the_planted_errors(follow):
    results = follow("densification")["densify"]
    assert (results["REJECTED_CONTROL"], results["OUTLIERS"]) == ("9", 1)
    assert results["GLOBAL_TEST"] == "passed"


@pytest.mark.parametrize("job", ["traverse", "mixed"])
def test_the_traverse_comes_out_at_its_true_places(follow, job):
    results = follow(job)["adjustnetwork"]
    assert (results["GLOBAL_TEST"], results["OUTLIERS"]) == ("passed", 0)
    found = adjusted(results, "east", "north", "h_ortho")
    for name, place in TRUTH["TRAVERSE"].items():
        assert found[name] == pytest.approx(place, abs=0.005)


def test_the_levelling_gives_the_true_heights_without_the_run_that_slipped(follow):
    results = follow("levelling")
    assert results["checklevelling"]["SUSPECTS"] == "10"
    assert results["adjustlevelling"]["GLOBAL_TEST"] == "passed"
    assert adjusted(results["adjustlevelling"], "h_ortho") == {
        name: pytest.approx([height], abs=0.001) for name, height in TRUTH["MARKS"].items()
    }


def test_the_dam_and_one_pillar_have_moved(follow):
    results = follow("monitoring")["compareepochs"]
    assert results["MOVED"] == "P5,K2,K3,K4,K5,K6,B1,B2,B3,B4,B5"
    assert results["STABLE_REFERENCE"] == "P1,P2,P3,P4,P6"


@pytest.mark.parametrize("page", sorted(JOBS.glob("*.tr.md")), ids=lambda page: page.name)
def test_a_turkish_page_has_the_same_commands(page):
    same = [[word for word in one if word != "REPORT_LANGUAGE=2"] for one in commands(page)]
    assert same == commands(page.with_name(page.name.replace(".tr", "")))
