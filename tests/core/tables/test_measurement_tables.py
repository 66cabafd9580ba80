"""Measurements: fields, units, and errors that name the layer, row and field."""

import math

import numpy as np
import pytest

from nirengi.core.messages import Caution, InputError
from nirengi.core.network.kinds.catalogue import code_of
from nirengi.core.network.kinds.direction import Directions
from nirengi.core.network.kinds.distance import Distances
from nirengi.core.records.checked import AngleUnit
from nirengi.core.records.table import Table
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.cells import Columns
from nirengi.core.tables.fields import fields_for, parse_fields
from nirengi.core.tables.files.delimited import parse_delimited
from nirengi.core.tables.observations import read_levelling, read_observations
from nirengi.core.tables.spelling.text import TextFile

GON, SECOND = math.pi / 200, math.pi / 648_000
VECTOR = "from,to,dx,dy,dz"
FULL = VECTOR + ",cxx,cxy,cxz,cyy,cyz,czz"
CROSS = "first,second,cxx,cxy,cxz,cyx,cyy,cyz,czx,czy,czz"


def table(*lines):
    return parse_delimited(TextFile("layer", "\n".join(lines) + "\n"))


def cautions(records):
    return " ".join(str(note) for note in records.notes if isinstance(note, Caution))


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("sx,sy,sz", "0.002,0.003,0.004"),
        ("sx (mm),sy (mm),sz (mm)", "2,3,4"),
        ("SIGMA_X_MM,SIGMA_Y_MM,SIGMA_Z_MM", "2,3,4"),
        ("σx [cm],σy [cm],σz [cm]", "0.2,0.3,0.4"),
        ("Std dX mm,Std dY mm,Std dZ mm", "2,3,4"),
        ("cxx (mm²),cyy (mm2),czz (mm^2)", "4,9,16"),
        ("m0,qxx,qyy,qzz", "0.5,16e-6,36e-6,64e-6"),
    ],
)
def test_sigmas_in_any_unit(header, cells):
    baselines = read_baselines(table(f"{VECTOR},{header}", f"A,B,1,2,3,{cells}"))
    np.testing.assert_allclose(baselines.covariances[0], np.diag([4e-6, 9e-6, 16e-6]))
    assert not cautions(baselines)


def test_correlations_and_a_row_without_precision():
    header = VECTOR + ",sx,sy,sz,rxy,rxz,ryz"
    baselines = read_baselines(table(header, "A,B,1,2,3,.1,.2,.3,.5,.25,-.1", "B,C,1,2,3,,,,,,"))
    expected = [[0.01, 0.01, 0.0075], [0.01, 0.04, -0.006], [0.0075, -0.006, 0.09]]
    np.testing.assert_allclose(baselines.covariances[0], expected)
    assert np.isnan(baselines.covariances[1]).all()


@pytest.mark.parametrize(
    ("header", "cells", "said"),
    [("sx,sy,sz", "2,3,4", "millimetres"), ("StdErr1,StdErr2,StdErr3", "2,3,4", "StdErr1")],
)
def test_doubtful_sigmas_are_pointed_out(header, cells, said):
    assert said in cautions(read_baselines(table(f"{VECTOR},{header}", f"A,B,1,2,3,{cells}")))


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([FULL, "A,B,1,2,3,1,2,0,1,0,1"], "row 2, field “cxx”.*not positive definite"),
        ([FULL, "A,B,1,2,3,1,.9,.9,1,-.9,1"], "not positive definite"),
        ([FULL, "A,B,1,2,3,0,0,0,0,0,0"], "not positive definite"),
        ([FULL, "A,B,1,2,3,1,0,0,1,,1"], "row 2, field “cyz”.*needed"),
        ([VECTOR, "A,B,1,2,3", "A,A,1,2,3"], "row 3, field “to”.*to itself"),
        ([VECTOR, "A,,1,2,3"], "row 2, field “to”.*needed"),
        *(
            ([VECTOR, f"A,B,1,{cell},3"], f"row 2, field “dy”, value “{cell}”.*not a finite")
            for cell in ("abc", "NaN", "inf", "1e999", "1_0", "1.2.3")
        ),
        (["from,to,dx,dy", "A,B,1,2"], "has no field dz"),
        ([VECTOR], "has no rows"),
        ([VECTOR + ",dx", "A,B,1,2,3,4"], "could each be the field dx"),
        ([VECTOR + ",sx,sy,sz", "A,B,1,2,3,1,-1,1"], "field “sy”.*greater than zero"),
        ([VECTOR + ",sx (mm),sy,sz", "A,B,1,2,3,1,1,1"], "field “sy”.*no unit"),
        ([VECTOR + ",sx (furlong),sy,sz", "A,B,1,2,3,1,1,1"], "unit in the header is unknown"),
        ([VECTOR + ",use", "A,B,1,2,3,✗"], "field “use”.*1 or 0"),
    ],
)
def test_faulty_baselines(lines, message):
    with pytest.raises(InputError, match=f"layer.*{message}"):
        read_baselines(table(*lines))


@pytest.mark.parametrize("cell", [math.nan, math.inf])
def test_a_numeric_field_that_is_not_finite(cell):
    columns = {"from": [1], "to": [2.0], "dh": [1.0], "sigma": [cell]}
    with pytest.raises(InputError, match="row 7, field “sigma”"):
        read_levelling(Table("layer", columns, [7]))


def test_ids_are_unique_and_use_has_many_spellings():
    rows = ["2,A,B,1,hayır", ",B,C,1,TRUE", "x,C,D,1,", "x,D,E,1,0.0"]
    levelling = read_levelling(table("id,from_id,to_id,dh,use", *rows))
    assert levelling.ids == ["2", "2#", "x#3", "x#4"]
    assert levelling.use.tolist() == [False, True, True, False]


def two_baselines(*cross):
    baselines = table("id," + FULL, "07,A,B,1,2,3,1,0,0,1,0,1", "8,B,C,1,2,3,1,0,0,1,0,1")
    return read_baselines(baselines, table(CROSS, *cross))


def test_a_cross_block_has_the_first_baselines_components_as_rows():
    cross = two_baselines("8,7,.1,.2,0,0,.1,0,0,0,.1").cross
    assert (cross.first[0], cross.second[0]) == (1, 0)
    assert (cross.blocks[0, 0, 1], cross.blocks[0, 1, 0]) == (0.2, 0)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["07,9" + ",0" * 9], "row 2, field “second”.*No single baseline"),
        (["07,8" + ",0" * 9, "8,07" + ",0" * 9], "row 3.*given twice"),
        (["8,8" + ",0" * 9], "own covariance"),
        (["07,8,2" + ",0" * 8], "not positive definite"),
    ],
)
def test_faulty_cross_covariances(rows, message):
    with pytest.raises(InputError, match=message):
        two_baselines(*rows)


def test_a_plan_needs_no_values_and_drawn_lines_no_ids():
    drawn = Table("layer", {"type": ["kenar"]}, [1], line_ends=np.zeros((1, 2, 2)))
    assert read_baselines(drawn, plan=True).starts == [""]
    assert np.isnan(read_observations(drawn, 0, plan=True).values).all()
    with pytest.raises(InputError, match="no field from"):
        read_levelling(Table("layer", drawn.columns, [1]), plan=True)


@pytest.mark.parametrize(
    ("unit", "header", "angle", "sigma", "metres", "radians"),
    [
        (AngleUnit.GON, "sigma", "50.25", "0.001", "0.005", 0.001 * GON),
        (AngleUnit.GON, "sigma (cc/mm)", "50.25", "10", "5", 0.001 * GON),
        (AngleUnit.GON, "sigma [mgon/m]", "50.25", "1", "0.005", 0.001 * GON),
        (AngleUnit.DEGREES, "sigma", "45.225", "0.001", "0.005", 3.6 * SECOND),
        (AngleUnit.DMS, "sigma", "45°13′30″", "3", "0.005", 3 * SECOND),
        (AngleUnit.DMS, "sigma", "45-13-30", "3", "0.005", 3 * SECOND),
        (AngleUnit.DMS, "sigma", "45 13 30,0", "3", "0.005", 3 * SECOND),
        (AngleUnit.DMS, "sigma", "45.133", "3", "0.005", 3 * SECOND),
    ],
)
def test_angle_units(unit, header, angle, sigma, metres, radians):
    rows = [f"A;B;DOĞRULTU;{angle};{sigma}", f"A;B;kenar;845.777;{metres}"]
    observations = read_observations(table(f"Durulan;Bakılan;Tür;Değer;{header}", *rows), unit)
    assert observations.types.tolist() == [code_of(Directions), code_of(Distances)]
    np.testing.assert_allclose(observations.values, [50.25 * GON, 845.777], rtol=1e-14)
    np.testing.assert_allclose(observations.sigmas, [radians, 0.005])


def test_a_zenith_angle_in_the_second_face():
    observations = read_observations(table("from,to,type,value", "A,B,zenith,301"), 0)
    assert observations.values[0] == pytest.approx(99 * GON)


@pytest.mark.parametrize(
    ("unit", "lines", "message"),
    [
        (0, ["value", "laser,1"], "field “type”.*must be one of: direction"),
        (0, ["value", "distance,0"], "greater than zero"),
        (0, ["value,sigma", "distance,1,0"], "field “sigma”.*greater than zero"),
        (0, ["value", "angle,1"], "needs its backsight"),
        (0, ["value,back", "angle,1,B"], "three different points"),
        (0, ["value", "direction,401"], "ANGLE_UNIT"),
        (1, ["value", "direction,385.2"], "ANGLE_UNIT"),
        (0, ["value", "direction,12-30-15"], "ANGLE_UNIT"),
        (0, ["value (deg)", "direction,12"], "ANGLE_UNIT"),
        (2, ["value", "direction,12.7512"], "below 60"),
        (0, ["value,sigma", "direction,12,10"], r"sigma \(cc/mm\)"),
        (0, ["value,sigma (mm)", "direction,12,10"], "does not suit"),
        (0, ["value,sigma (cc)", "distance,12,10"], "does not suit"),
    ],
)
def test_faulty_observations(unit, lines, message):
    with pytest.raises(InputError, match=message):
        read_observations(table("from,to,type," + lines[0], "A,B," + lines[1]), unit)


@pytest.mark.parametrize(("header", "cell"), [("length_km", "1.5"), ("Uzunluk (m)", "1500")])
def test_levelled_lengths(header, cell):
    assert read_levelling(table(f"from,to,Δh,{header}", f"A,B,1,{cell}")).lengths[0] == 1500


def test_a_length_in_no_stated_unit_is_pointed_out():
    assert "km" in cautions(read_levelling(table("from,to,dh,length", "A,B,1,45")))


def test_the_user_can_name_a_field_and_its_unit():
    levelling = table("p,q,dh,Hata,use", "A,B,1,2,no")
    fields = parse_fields("from=P; levelling.to=q, sigma=hata (mm); use=; id=Marker")
    records = read_levelling(levelling, fields=fields_for(levelling, fields, "levelling"))
    assert (records.starts, records.sigmas[0], records.use[0]) == (["A"], 0.002, True)
    with pytest.raises(InputError, match="no column “Missing”"):
        read_levelling(levelling, fields={"from": "Missing"})
    with pytest.raises(InputError, match="not understood"):
        parse_fields("frm=P")


@pytest.mark.parametrize(
    ("header", "north", "undulation"),
    [
        ("E,N,h", "N", None),
        ("east,north,N", "north", "N"),
        ("lat,lon,N", None, "N"),
        ("e,n,N", "n", "N"),
    ],
)
def test_n_is_the_northing_only_beside_an_easting(header, north, undulation):
    columns = Columns(table("id," + header, "A,1,2,3"))
    assert (columns.find("north"), columns.find("undulation")) == (north, undulation)
