"""What a field book lacks is asked for through Processing."""

import field_books as books
import pytest
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of


def test_a_missing_station_is_given_with_its_height(run, tmp_path):
    path = tmp_path / "gün.gsi"
    path.write_text(books.text_of(map(books.gsi_sight, books.shots("A", 1))))
    given = {"INPUT": path, "OUTPUT_OBSERVATIONS": "TEMPORARY_OUTPUT"}
    for setups in ("", "P@high"):
        with pytest.raises(QgsProcessingException, match="BOOK_SETUPS"):
            run("import", given, BOOK_SETUPS=setups)
    found = rows_of(
        run("import", given, BOOK_SETUPS="P.1@1,55; gün.gsi:4=P.2@1.4")["OUTPUT_OBSERVATIONS"]
    )
    assert [(row["from"], row["hi"], row["face"]) for row in found[::9]] == [
        ("P.1", 1.55, 1),
        ("P.2", 1.4, 2),
    ]


def test_the_marks_of_a_level_book_are_chosen(run, tmp_path):
    path = tmp_path / "line.dat"
    path.write_text(books.dini())
    given = {"INPUT": path, "OUTPUT_LEVELLING": "TEMPORARY_OUTPUT"}
    results = run("import", given, TURNING_POINTS=1, BENCH_MARKS="2")
    assert [row["to"] for row in rows_of(results["OUTPUT_LEVELLING"])] == ["2", "RS3", "RS1"]
