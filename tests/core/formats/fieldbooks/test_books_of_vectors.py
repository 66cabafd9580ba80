"""RTK vectors in field books, written from a truth."""

import field_books as books
import numpy as np
import pytest
from field_books import cautions, read_book, rows, rw5_vector
from pyproj import Transformer

TRUE_VECTOR = books.geocentric("R") - books.geocentric("BASE")


@pytest.mark.parametrize("base_point", ["APC", "ARP", "UNK"])
def test_rw5_vectors_are_brought_from_the_antennas_to_the_marks(base_point, tmp_path):
    survey = read_book(tmp_path, rw5_vector(base_point))
    table = survey.baselines
    np.testing.assert_allclose(rows(table, "dx", "dy", "dz"), [TRUE_VECTOR], atol=1e-5, rtol=0)
    assert rows(table, "cxx", "cxy", "cxz", "cyy", "cyz", "czz") == [
        pytest.approx((4e-4, 1e-5, 2e-5, 1e-4, -3e-5, 9e-4))
    ]
    assert rows(table, "from", "to", "use", "date") == [("BASE", "R", 1, "2024-12-16")]
    marks = [books.geocentric(name) for name in books.MARKS]
    np.testing.assert_allclose(rows(survey.points, "x", "y", "z"), marks, atol=1e-5, rtol=0)
    assert cautions(survey) == ""


@pytest.mark.parametrize(
    ("text", "use", "warning"),
    [
        (rw5_vector(status="FLOAT"), 0, "not fixed"),
        (rw5_vector().replace("LS,HR7.0000\n", ""), 0, "above the marks is not known"),
        (rw5_vector().replace("--HRMS", "G4,BVAPC,RVARP\n--HRMS"), 0, "is not known"),
        (rw5_vector().replace("ATAPC", "ATARP").replace("--HRMS", "G4,BVAPC\n--"), 1, "R: 0.100"),
        (rw5_vector() + "GPS,PNS,LA40,LN33,EL9\n--G1,BPBASE,PNS\n", 1, "--G1 (1), GPS (1)"),
        (rw5_vector().partition("\nG2")[0][:-2], 1, "has no line end"),
    ],
    ids=range(6),
)
def test_a_doubtful_rw5_vector_is_pointed_out(text, use, warning, tmp_path):
    survey = read_book(tmp_path, text)
    assert rows(survey.baselines, "use") == [use] and warning in cautions(survey)


def test_two_bases_of_one_name_stay_apart(tmp_path):
    text = rw5_vector() * 2 + rw5_vector().replace("LA39.5400", "LA39.5401")
    assert rows(read_book(tmp_path, text).baselines, "from") == ["BASE", "BASE", "BASE@book:20"]


def test_jobxml_vectors_are_brought_from_the_antennas_to_the_marks(tmp_path):
    geocentric = Transformer.from_crs(4979, 4978).transform
    base, rover = np.array([39.9, 32.8, 900]), np.array([40.1, 33.1, 1100])
    up = np.array([0, 0, 1])
    deltas = np.subtract(geocentric(*rover + 2.06 * up), geocentric(*base + 1.4 * up))
    position = dict(zip(("Latitude", "Longitude", "Height"), base))
    vector = {"ECEFDeltas": dict(zip(("DeltaX", "DeltaY", "DeltaZ"), deltas))}
    vector |= {"ReferenceRecordID": "r", "AntennaID": "b", "Name": "R"}
    variances = {"VCVxx": 4e-4, "VCVyy": 1e-4, "VCVzz": 9e-4, "VCVxy": 1e-5, "VCVxz": 0, "VCVyz": 0}
    records = [
        books.xml("PointRecord", Name="BASE", WGS84=position),
        books.xml("AntennaRecord", "a", ReducedHeight=1.4),
        books.xml("AntennaRecord", "b", ReducedHeight=2.06),
        books.xml("ReferenceRecord", "r", PointName="BASE", AntennaID="a"),
        books.xml("PointRecord", QualityControl2=variances, **vector),
        books.xml("PointRecord", Precision={"Horizontal": 0.03, "Vertical": 0.04}, **vector),
        books.xml("PointRecord", Deleted="true", **vector),
        books.xml("PointRecord", SurveyMethod="Float", QualityControl2=variances, **vector),
    ]
    survey = read_book(tmp_path, books.job_of(records))
    truth = np.subtract(geocentric(*rover), geocentric(*base))
    np.testing.assert_allclose(
        rows(survey.baselines, "dx", "dy", "dz"), [truth] * 3, atol=1e-5, rtol=0
    )
    given, estimated, _ = rows(survey.baselines, "cxx", "cyy", "czz")
    assert given == pytest.approx((4e-4, 1e-4, 9e-4)) and sum(estimated) == pytest.approx(0.05**2)
    assert rows(survey.baselines, "use") == [1, 1, 0] and "Deleted (1)" in cautions(survey)
