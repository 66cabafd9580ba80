"""Which ids are one station."""

import pytest

from nirengi.core.messages import Caution
from nirengi.core.records.identifiers import match_stations


def test_listed_stations_come_first_and_empty_text_is_no_station():
    stations = match_stations(["B", "Z"], ["A", "B"], ["B", "C"], ["", "A"])
    assert stations.ids == ["B", "Z", "A", "C"]
    assert [column.tolist() for column in stations.columns] == [[2, 0], [0, 3], [-1, 2]]
    assert stations.notes == []


@pytest.mark.parametrize(
    ("listed", "used"),
    [("06100300", "6100300"), ("6100300", "06100300"), ("06100300", "6100300.0")],
)
def test_an_integer_is_the_id_that_lost_its_zeros(listed, used):
    stations = match_stations([listed], [used], ["B"])
    assert (stations.ids, stations.columns[0].tolist()) == ([listed, "B"], [0])
    assert stations.find(["06100300", "6100300", " B", "C"]).tolist() == [0, 0, 1, -1]


def test_an_unlisted_station_keeps_its_zeros():
    assert match_stations([], ["7", "A"], ["A", "007"]).ids == ["A", "007"]


@pytest.mark.parametrize(
    "sources",
    [
        (["07", "007"], ["7"]),
        (["7"], ["7", "07"]),
        ([], ["7"], ["07"]),
        (["07"], ["007"]),
        (["P 1"], ["p1"]),
        (["KIZILAY"], ["Kızılay"]),
    ],
)
def test_ids_that_may_differ_on_purpose_are_only_pointed_out(sources):
    stations = match_stations(*sources)
    assert set(stations.ids) == {name for source in sources for name in source}
    assert isinstance(stations.notes[0], Caution)


def test_an_ambiguous_number_is_not_found():
    assert match_stations(["07", "007"]).find(["7", "07"]).tolist() == [-1, 0]
