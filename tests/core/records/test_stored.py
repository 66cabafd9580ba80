import numpy as np
import pytest

from nirengi.core.enlargement import enlargement, round_down
from nirengi.core.messages import InputError
from nirengi.core.records.stored import parse_stored, stored_text


def test_arrays_round_trip_with_null_for_nan():
    content = {"a": np.array([[0.1, np.nan]]), "b": {"ş": (np.int64(2), np.inf)}}
    document = parse_stored(stored_text("kind", 1, content), "kind", 2, "file")
    assert document == {"format": "kind", "version": 1, "a": [[0.1, None]], "b": {"ş": [2, None]}}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (b"\xff\x00\x01", "not a JSON"),
        (b"[" * 100_000, "not a JSON"),
        (b'{"format": "kind", "ver', "cut short"),
        (b"[]", "not a “kind” file"),
        (b'{"format": "other", "version": 1}', "not a “kind” file"),
        (b'{"format": "kind", "version": "1"}', "damaged"),
        (b'{"format": "kind", "version": 2}', "Update Nirengi"),
    ],
    ids=range(7),
)
def test_other_files_are_refused(text, words):
    with pytest.raises(InputError, match=words):
        parse_stored(text, "kind", 1, "file")


def test_enlargements_are_round_and_ignore_a_wild_size():
    assert [round_down(value) for value in (0.3, 1, 4.99, 5, 1000, 19_999)] == [
        0.2,
        1,
        2,
        5,
        1e3,
        1e4,
    ]
    grid = np.stack(np.mgrid[0:10_000:10j, 0:10_000:10j], axis=-1).reshape(-1, 2)
    assert enlargement(grid, np.r_[np.full(99, 0.01), 50]) == 20_000
    assert enlargement(grid, np.full(100, np.nan)) == 1
