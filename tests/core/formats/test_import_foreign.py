"""Files of other kinds are passed over and called that. A faulty table still stops the import."""

import pytest
import survey_files as files
from imported import cautions

from nirengi.core.formats.importing import import_files
from nirengi.core.messages import InputError

FOREIGN = {
    "letter": "Dear colleague,\nhere are the files.\n",
    "report": (
        "Adjustment report\n=====\nRun on Monday by the office\n\nStation  East  North\n"
        "A  1.0  2.0\nB  3.0  4.0\n\nResiduals of all the observations\nFrom To Value Sigma v w\n"
        "A B 1.0 0.1 0.0 0.2\nThe global test has passed\nEnd\n"
    ),
    "prose": 'Go from the station to the target,\nand set the "height; then measure.\nThanks\n',
    "settings": "[General]\ntheme=dark\nwide\n",
    "script": "@# a remark\n@%\necho done\n",
    "json": '{"type": "Feature", "id": 1, "name": "' + "x" * 200_000 + '"}',
    "rinex": "     3.04  OBSERVATION DATA  M  RINEX VERSION / TYPE\nANKR  MARKER NAME\n"
    "  4121948.5  2652187.9  4069023.7  APPROX POSITION XYZ\n0.06 0.0 0.0 ANTENNA: DELTA H/E/N\n",
    "xml": '<?xml version="1.0"?>\n<kml><name>x y</name></kml>\n',
}


@pytest.mark.parametrize("name", FOREIGN)
def test_a_file_of_an_unknown_kind(tmp_path, name):
    (tmp_path / "a.pos").write_text(files.rtklib())
    (tmp_path / name).write_text(FOREIGN[name])
    survey = import_files([tmp_path])
    assert cautions(survey).startswith(f"Passed over: {name} is of an unknown kind")
    assert (len(survey.baselines), len(survey.points)) == (1, 2)


@pytest.mark.parametrize("name", sorted(FOREIGN.keys() - {"report"}))
def test_it_is_an_error_if_it_was_chosen(tmp_path, name):
    (tmp_path / name).write_text(FOREIGN[name])
    with pytest.raises(InputError, match=f"^{name} is of an unknown kind"):
        import_files([tmp_path / name])


@pytest.mark.parametrize(
    "table",
    [
        "from,to,dh\nA,B,1.5\nB,C,x\n",
        "from to dh\nA B 1.5 7 8\nB C\n",
        "Site levelling\nMay\n\nfrom;to;dh\nA;B;1.5\nB;C;x\n",
    ],
)
def test_a_faulty_table_in_a_folder_stops_the_import(tmp_path, table):
    (tmp_path / "a.pos").write_text(files.rtklib())
    (tmp_path / "runs.txt").write_text(table)
    with pytest.raises(InputError, match=r"runs\.txt, (row|line) \d"):
        import_files([tmp_path])


def test_a_table_with_unknown_headers_gets_advice(tmp_path):
    (tmp_path / "table.csv").write_text("Punkt,Rechts,Hoch\n1,10.5,20.5\n")
    with pytest.raises(InputError, match="“Rechts”.*FIELDS"):
        import_files([tmp_path / "table.csv"])


def test_a_typed_field_book_keeps_its_readings_faces_and_dates(tmp_path):
    (tmp_path / "book.csv").write_text(
        "from,to,direction,zenith,date\nA,B,10,99,2024-05-01\nA,B,210,301,2024-05-02\n"
    )
    columns = import_files([tmp_path]).observations.columns
    assert (columns["value"], columns["face"]) == ([10, 99, 210, 301], [1, 1, 2, 2])
    assert columns["date"] == ["2024-05-01"] * 2 + ["2024-05-02"] * 2
