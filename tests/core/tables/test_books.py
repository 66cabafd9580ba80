"""Field books and level books, as people keep them."""

import numpy as np
import pytest
from networks import GON

from nirengi.core.messages import Caution, InputError
from nirengi.core.network.kinds.catalogue import KINDS
from nirengi.core.records.table import Table
from nirengi.core.tables.fields import parse_fields
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.observations import is_level_book, read_levelling, read_observations


def table(text):
    header, *rows = (line.split(",") for line in text.strip().replace("\n", "|").split("|"))
    rows = [row + [""] * (len(header) - len(row)) for row in rows]
    columns = {name: [row[i].strip() for row in rows] for i, name in enumerate(header)}
    return Table("book", columns, range(2, len(rows) + 2))


def book(text, unit=0):
    return read_observations(table(text), unit)


def directions(readings):
    """From `B 0|C 50`, all at one station."""
    return book(
        "from,to,hz|" + "|".join("A," + one.replace(" ", ",") for one in readings.split("|"))
    )


def cautions(records):
    return " ".join(str(note) for note in records.notes if isinstance(note, Caution))


def types(records):
    return [KINDS[code].name for code in records.types]


@pytest.mark.parametrize(
    "header",
    [
        "Station,Target,Hz,V,SD,hi,ht",
        "from,to,Horizontal angle,Zenith angle,Slope distance (m),Instrument height,Target height",
        "DURULAN,BAKILAN,YATAY DOĞRULTU,BAŞUCU AÇISI,EĞİK KENAR,ALET YÜKSEKLİĞİ,İŞARET YÜKSEKLİĞİ",
    ],
)
def test_a_row_for_each_sight_with_the_station_written_once(header):
    records = book(f'{header}|A,,,,,1.5|,B,10,,0|",C,20,99,50,,2|B,A,5,101,80,1.6,1.7')
    assert types(records) == ["direction", *["direction", "slope_distance", "zenith"] * 2]
    assert records.starts == [*"AAAABBB"] and list(records.row_numbers) == [3, 4, 4, 4, 5, 5, 5]
    assert records.instrument_heights.tolist() == [1.5] * 4 + [1.6] * 3
    assert records.values[1:4] == pytest.approx([20 * GON, 50, 99 * GON])
    assert len(set(records.ids)) == 7 and not cautions(records)


def test_columns_for_each_face_with_sigmas_and_a_backsight():
    records = book("from,to,Hz I,Hz II,sigma Hz (cc)|A,B,10,210.002,5")
    assert records.values / GON == pytest.approx([10, 10.002])
    assert records.faces.tolist() == [1, 2] and records.sigmas == pytest.approx(0.0005 * GON)
    assert types(book("from,back,to,Yatay Açı,Mesafe|A,B,C,50,80")) == ["angle", "distance"]


def test_a_bare_distance_beside_a_zenith_angle_is_a_slope_distance_with_a_warning():
    records = book("from,to,direction,zenith,distance|A,B,0,90,100")
    assert "slope_distance" in types(records) and "slope distances" in cautions(records)


def test_an_empty_height_is_never_a_silent_zero():
    records = book("from,to,v,sd,hi,ht|A,B,99,50,1.5,2|A,C,98,60|B,C,97,70,,2")
    assert "ht is empty in rows 3," in cautions(records)
    assert "hi is empty in rows 4," in cautions(records)
    assert not cautions(book("from,to,v,sd|A,B,99,50"))


def test_the_heights_hold_for_a_sight_whose_readings_stand_apart():
    rows = "A,B,dir,0,1.5,2|B,A,dir,0,1.6,1|A,B,zenith,99|B,A,zenith,101"
    records = book(f"from,to,type,value,hi,ht|{rows}")
    assert records.instrument_heights.tolist() == [1.5, 1.6] * 2
    assert records.target_heights.tolist() == [2, 1] * 2


@pytest.mark.parametrize(
    "rows",
    [
        "A,B,10,99,|A,C,260,302,|A,B,210,301,",
        "A,B,10,99,I|A,C,260,302,II|A,B,210,301,II",
        "A,B,10,99,1|A,C,60,98,2|A,B,10,99,2",
        "A,B,10,99,|A,C,60,302,|A,B,10,301,",
        "A,B,10,,F1|A,C,260,,F2|A,B,210,,F2",
    ],
)
def test_the_second_face_is_turned_once_whether_it_comes_raw_or_turned(rows):
    records = book(f"from,to,hz,v,face|{rows}")
    horizontal = np.array(types(records)) == "direction"
    assert records.values[horizontal] / GON == pytest.approx([10, 60, 10])
    assert records.faces[horizontal].tolist() == [1, 2, 2]
    assert (records.values[~horizontal] < np.pi).all() and set(records.sets) == {""}


def test_a_face_that_only_the_order_tells_draws_a_warning():
    assert "rows 4 follow" in cautions(directions("B 0|B 200|C 250|C 50"))
    assert not cautions(directions("B 0|C 50|C 250|B 200"))


def test_faces_half_a_turn_apart_tell_the_unit():
    with pytest.raises(InputError, match="180 apart"):
        directions("B 0|C 50|C 230|B 180")
    with pytest.raises(InputError, match="200 apart"):
        book("from,to,hz|A,B,0|A,C,50|A,C,250|A,B,200", unit=1)


@pytest.mark.parametrize(
    ("readings", "firsts"),
    [
        ("B 0|C 50|B 0.001|C 50.002", []),
        ("B 0|C 50|D 70|B 100|C 150|D 170", [5]),
        ("B 0|C 50|C 250|B 200|B 66|C 116|C 316|B 266|B 133|C 183", [6, 10]),
        ("B 0|C 50|D 70|D 170|C 150|B 100", [5]),
        ("B 0|C 50|B 0.02|C 70.02|D 9", None),
        ("B 0|C 50|B 0.02|C 50.02", [4]),
        ("B 0|C 50|B 3|C 50", []),
        ("B 0|C 50|B 3", []),
        ("B 0|C 50|B 37|E 80", [4]),
        ("B 0|C 50|D 70|X 5|C 150|D 170", None),
    ],
)
def test_a_new_zero_begins_a_new_set_or_is_refused(readings, firsts):
    if firsts is None:
        with pytest.raises(InputError, match=r"row \d: C was read from A before"):
            directions(readings)
        return
    sets = list(dict.fromkeys(directions(readings).sets))
    assert sets == ["", *(f"@{row}" for row in firsts)]


def test_a_set_up_that_sights_its_backsight_last_keeps_its_first_rows():
    records = book("from,to,hz|A,B,0|A,C,50|C,A,0|A,E,80|A,B,37")
    assert records.sets == ["", "", "", "@5", "@5"] and not cautions(records)


def test_a_name_used_twice_is_no_new_set_and_a_given_set_is_never_split():
    assert set(book("from,to,hz,hd|A,B,0,90|A,C,5,70|A,B,37,20|A,E,9,5").sets) == {""}
    assert set(book("from,to,hz,set|A,B,0,1|A,C,5,1|A,B,37,1|A,C,42,1").sets) == {"1"}
    assert book("from,to,hz,set|A,B,0,1|A,C,5|A,B,37,2|A,C,42").sets == [*"1122"]


def test_angles_from_the_horizon():
    named = book("from,to,elevation angle|A,B,-2|A,C,397|A,B,202")
    assert named.values / GON == pytest.approx([102, 103, 102]) and not cautions(named)
    unnamed = book("from,to,v|A,B,-2|A,C,3")
    assert unnamed.values / GON == pytest.approx([102, 97]) and "horizon" in cautions(unnamed)


@pytest.mark.parametrize(
    ("written", "unit", "degrees"),
    [("N10-30-00E", 2, 10.5), ("S 10°30' E", 1, 169.5), ("s10.30w", 2, 190.5), ("K50B", 0, 315)],
)
def test_quadrant_bearings(written, unit, degrees):
    records = book(f"from,to,type,value,sigma|A,B,bearing,{written},0", unit)
    assert np.degrees(records.values) == pytest.approx([degrees]) and 0 < records.sigmas[0] < 1e-8
    with pytest.raises(InputError, match="right angle"):
        book("from,to,bearing|A,B,N120E", unit)


def test_heights_without_a_unit_beside_feet_are_refused():
    with pytest.raises(InputError, match="in feet or in metres"):
        book("from,to,v,sd (ft),hi|A,B,99,50,5")
    assert book("from,to,v,sd (ft),hi (ft)|A,B,99,50,5").instrument_heights[0] == 1.524


@pytest.mark.parametrize(
    "text",
    [
        "Point,BS,IS,FS|A,1.5|K,,1.0|T,2.0,,0.5|B,,,1.2",
        "Nokta No,Geri,Orta,İleri|A,1.5|K,,1.0|T,,,0.5|T,2.0|B,,,1.2",
        "NN,Geri (mm),Orta (mm),İleri (mm)|A,1500|K,,1000|T,2000,,500|B,,,1200",
        "from,to,backsight,intermediate,foresight|A,K,1.5,1.0|,T,,,0.5|T,B,2.0,,1.2",
        "from,to,backsight,intermediate,foresight|A,K,1.5,1.0|A,T,1.5,,0.5|T,B,2.0,,1.2",
        "Station,Backsight,Intermediate,Foresight,dh|A,1.5|K,,1.0,,0.5|T,2.0,,0.5,0.5|B,,,1.2,0.8",
    ],
)
def test_level_books(text):
    records = read_levelling(table(text))
    assert (records.starts, records.ends) == ([*"AAT"], [*"KTB"])
    assert records.differences == pytest.approx([0.5, 1.0, 0.8])


def test_turning_points_need_no_names_and_lengths_are_metres():
    header = "point,bs,fs,back distance,fore distance"
    records = read_levelling(
        table(f"{header}|A,1.5,,30|TP,1,1,20,31|TP,1,2,10,22|,1,1,5,9|B,,1,,6")
    )
    assert records.ends == ["@3", "@4", "@5", "B"] and records.starts[1:] == records.ends[:-1]
    assert records.lengths.tolist() == [61, 42, 19, 11]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("A,1500|B,,1200", "row 2.*No staff"),
        ("A,,1.2|B,1.5", "row 2.*No backsight"),
        ("A,1.5|B,1.4|C,,1", "row 3.*no foresight"),
        (",1.5|B,,1", "row 2.*no name"),
    ],
)
def test_a_broken_level_book_is_refused_at_its_row(rows, words):
    with pytest.raises(InputError, match=words):
        read_levelling(table(f"point,bs,fs|{rows}"))


def test_names_under_backsight_and_foresight_are_no_level_book():
    assert not is_level_book(table("station,backsight,foresight,angle,distance|B,A,C,100,50"))
    assert not is_level_book(table("from,foresight,backsight,dh|A,B,,1"))


@pytest.mark.parametrize("ends", ["Stn,Pt", "Station,Point", "At,To", "İstasyon,Nokta No"])
def test_other_words_for_the_ends_of_a_sight(ends):
    records = book(f"{ends},Hz,V,SD,Inst. Ht.,Rod Ht|A,B,10,99,50,1.5,2")
    assert (records.starts[0], records.ends[0]) == ("A", "B")
    assert (records.instrument_heights[0], records.target_heights[0]) == (1.5, 2)


def test_heights_under_unknown_headers_draw_a_warning():
    rows = "A,B,10,99,50,1.52,2.1,1|A,C,20,99,60,1.52,1.3,2"
    assert "“i”, “t”. If they are" in cautions(book(f"from,to,Hz,V,SD,i,t,code|{rows}"))
    assert not cautions(book(f"from,to,Hz,V,SD,hi,ht,code|{rows}"))


def test_what_the_instrument_derived_is_no_second_measurement():
    records = book("from,to,Hz,V,SD,HD,VD|A,B,10,99,50,49.994,0.785|A,C,20,,,60,0.5")
    assert types(records)[:3] == ["direction", "slope_distance", "zenith"]
    assert sorted(types(records)[3:]) == ["direction", "distance", "vertical_distance"]


RUN = "A,4.5,|TP1,4.1,3.9|B,,4.2"


@pytest.mark.parametrize(
    "rows",
    [f"{RUN}|Σ,8.6,8.1", f"{RUN}|,8.6,8.1", "A,4.5,0|TP1,4.1,3.9|B,0,4.2"],
)
def test_sums_and_zeros_are_no_staff_readings(rows):
    records = read_levelling(table(f"Point,BS,FS|{rows}"))
    assert records.ends == ["TP1", "B"] and records.differences == pytest.approx([0.6, -0.1])


def test_each_run_may_have_its_sums_and_its_own_first_turning_point():
    back = "B,1.3,|TP1,1.9,1.0|A,,2.7"
    records = read_levelling(table(f"Point,BS,FS|{RUN}|Sum,8.6,8.1|{back}|Sum,3.2,3.7|,11.8,11.8"))
    assert records.starts == ["A", "TP1", "B", "TP1@7"] and records.ends[2:] == ["TP1@7", "A"]


@pytest.mark.parametrize(("closing", "warned"), [(1.501, False), (1.53, True)])
def test_a_set_up_may_close_on_its_own_backsight(closing, warned):
    records = read_levelling(table(f"Point,BS,IS,FS|A,1.5|P,,1.2|A,,,{closing}"))
    assert records.ends == ["P"] and ("closes on A with -30 mm" in cautions(records)) == warned


def test_the_advice_about_unknown_headers_can_be_followed():
    sights, levels = table("from,to,YA,EM|A,B,10,50"), table(f"Remarks,BS,FS|{RUN}")
    with pytest.raises(InputError, match="direction=COLUMN"):
        read_observations(sights, 0)
    named = parse_fields("direction=YA; slope_distance=EM")
    assert types(read_observations(sights, 0, fields=named)) == ["direction", "slope_distance"]
    with pytest.raises(InputError, match="staff_point=COLUMN"):
        read_levelling(levels)
    assert read_levelling(levels, fields=parse_fields("staff_point=Remarks")).ends == ["TP1", "B"]


@pytest.mark.parametrize("separator", ["\t", ", ", "; "])
def test_headers_of_two_words_do_not_make_spaces_the_separator(tmp_path, separator):
    text = "Nokta No,Geri Okuma,Orta Okuma,İleri Okuma\nA,1.5,,\nP,,1.25,\nB,,,1.0\n"
    (path := tmp_path / "book.txt").write_text(text.replace(",", separator), "utf-8")
    assert read_levelling(read_table(path)).differences == pytest.approx([0.25, 0.5])
