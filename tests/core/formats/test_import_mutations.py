"""A damaged file ends in a result that the adjustments can read, or in a clear error."""

import os
import random
import zipfile

import pytest
import solution_files
import starnet_files
import survey_files as files
from survey_files import mutate

from nirengi.core.formats.importing import import_files
from nirengi.core.messages import NirengiError
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.observations import read_levelling, read_observations
from nirengi.core.tables.points import read_points

ROUNDS = int(os.environ.get("NIRENGI_MUTATIONS", "120"))
SAMPLES = {
    "trimble": files.trimble(),
    "leica": files.leica(),
    "starnet": "C A 1 2 3 ! ! !\n" + files.starnet(".GPS FACTOR 2 VERT 3"),
    "starnet_data": ".3D\n.ORDER EN\n.UNITS FeetUS\nE D 93 0.01\n" + starnet_files.network(),
    "starnet_positions": ".LONSIGN WESTNEG\nPH A 39-54-00 32-48-00 950 !!!\n" + files.starnet(),
    "gvx": solution_files.gvx(),
    "sinex": solution_files.sinex(),
    "sinex_normals": solution_files.sinex("U INFO"),
    "g_file": files.g_file(),
    "b_file": files.b_file(),
    "rtklib": files.rtklib(),
    "rtklib_dms": files.rtklib("dms"),
    "gama_local": files.GAMA_PLANE,
    "gama_g3": files.gama_g3(),
    "baselines": files.delimited(files.baseline_rows()),
    "points": "Ağ\nNokta;Enlem;Boylam;h;rol;sigma_h (mm)\n1;39 54 00;32,8;950;sabit;5\n2;;;;;\n",
    "observations": "from to type value sigma back\nA B angle 1.5 0.001 C\nA C kenar 10 0.01 -\n",
    "levelling": 'from\tto\tdh\tlength_km\n"A"\tB\t1.5\t2\nB\tC\t-1,5\t1\n',
}


def outcome(path):
    try:
        survey = import_files([path])
    except NirengiError as error:
        assert path.stem in str(error) and len(str(error)) < 2000
        return "error"
    assert all(map(str, survey.notes))
    read_points(survey.points)
    if len(survey.baselines):
        read_baselines(survey.baselines, survey.cross_covariances)
    if len(survey.observations):
        read_observations(survey.observations, 0, fields={"sigma": "sigma (gon/m)"})
    if len(survey.levelling):
        read_levelling(survey.levelling)
    return "result"


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("name", SAMPLES)
def test_mutated_text(name, tmp_path):
    generator, path = random.Random(name), tmp_path / "mutant.txt"
    outcomes = set()
    for _ in range(ROUNDS):
        path.write_bytes(mutate(SAMPLES[name].encode(), generator))
        outcomes.add(outcome(path))
    assert outcomes == {"result", "error"}


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_mutated_listings(tmp_path):
    generator, path = random.Random(2), tmp_path / "mutant.dat"
    path.write_bytes(starnet_files.network().replace("db C", ".INST loose\ndb C").encode())
    outcomes = set()
    for _ in range(ROUNDS):
        path.with_suffix(".lst").write_bytes(mutate(starnet_files.LISTING.encode(), generator))
        outcomes.add(outcome(path))
    assert outcomes == {"result", "error"}


def test_mutated_workbooks(tmp_path):
    generator, path = random.Random(1), tmp_path / "mutant.xlsx"
    rows = [["id", "h"], [(7, 1), 1.5], ["B", 2]]
    packed = files.write_workbook(path, {"a": rows}).read_bytes()
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    outcomes = set()
    for _ in range(ROUNDS):
        victim = generator.choice(list(parts))
        with zipfile.ZipFile(path, "w") as archive:
            for name, content in parts.items():
                archive.writestr(name, mutate(content, generator) if name == victim else content)
        outcomes.add(outcome(path))
        path.write_bytes(mutate(packed, generator))
        outcomes.add(outcome(path))
    assert outcomes == {"result", "error"}
