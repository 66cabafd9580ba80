"""A damaged book ends in tables that the adjustments can read, or in a clear error."""

import os
import random

import field_books as books
import pytest
from survey_files import mutate

from nirengi.core import api
from nirengi.core.messages import NirengiError

ROUNDS = int(os.environ.get("NIRENGI_MUTATIONS", "30"))
SAMPLES = books.BOOKS


def outcome(path):
    try:
        survey = api.import_files([path])
    except NirengiError as error:
        assert path.name in str(error) and len(str(error)) < 2000
        return "error"
    assert all(map(str, survey.notes))
    api.read_points(survey.points)
    if len(survey.observations):
        api.read_observations(survey.observations, api.AngleUnit.GON)
    if len(survey.levelling):
        api.read_levelling(survey.levelling)
    return "result"


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("name", SAMPLES)
def test_mutated_books(name, tmp_path):
    generator, path = random.Random(name), tmp_path / "mutant.txt"
    outcomes = set()
    for _ in range(ROUNDS):
        path.write_bytes(mutate(SAMPLES[name].encode(), generator))
        outcomes.add(outcome(path))
    assert outcomes == {"result", "error"}
