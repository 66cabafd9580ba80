"""Field books in each maker's format, written from a known truth."""

import math
from typing import NamedTuple

import numpy as np
from pyproj import Transformer

from nirengi.core.formats.fieldbooks.options import BookOptions
from nirengi.core.formats.importing import ImportOptions, import_files
from nirengi.core.messages import Caution

TRUTH = {
    "A": (1000.0, 2000.0, 100.0),
    "B": (1180.0, 2035.0, 104.5),
    "C": (1130.0, 2190.0, 93.25),
    "D": (965.0, 2140.0, 111.0),
}
HI = {"A": 1.512, "B": 1.634, "C": 1.455, "D": 1.587}
HT = {"A": 1.3, "B": 1.8, "C": 2.15, "D": 0.1}
US_FOOT = 1200 / 3937


class Shot(NamedTuple):
    target: str
    circle: float
    zenith: float
    slope: float
    face: int


def azimuth(station, target):
    east, north, _ = (b - a for a, b in zip(TRUTH[station], TRUTH[target]))
    return math.atan2(east, north) * 200 / math.pi % 400


def shots(station, rounds=2, shift=0.0):
    """In gon and metres: each round out in face I and back in face II, zero on the first target."""
    targets = [name for name in TRUTH if name != station]
    for number in range(rounds):
        for face, order in ((1, targets), (2, targets[::-1])):
            for target in order:
                east, north, up = (b - a for a, b in zip(TRUTH[station], TRUTH[target]))
                up += HT[target] - HI[station]
                zenith = math.atan2(math.hypot(east, north), up) * 200 / math.pi
                circle = azimuth(station, target) - azimuth(station, targets[0]) + number * shift
                if face == 2:
                    circle, zenith = circle + 200, 400 - zenith
                yield Shot(target, circle % 400, zenith, math.hypot(east, north, up), face)


def backsight(station):
    return next(shots(station)).target


def packed(gons):
    """DDD.MMSSs"""
    minutes, tenths = divmod(round(gons * 32400), 600)
    return f"{minutes // 60}.{minutes % 60:02}{tenths:03}"


def text_of(lines):
    return "\n".join(lines) + "\n"


def gsi_line(*words, width=16):
    """Each word is its first six characters and its value."""
    cells = (
        f"{head}+{value:0>{width}}" if isinstance(value, str) else f"{head}{value:+0{width + 1}}"
        for head, value in words
    )
    return "*" * (width == 16) + " ".join(cells) + " "


def gsi_sight(shot, *more, width=16, angles="2", lengths="6"):
    per_metre = {"0": 1e3, "6": 1e4, "8": 1e5, "7": 1e4 / 0.3048}[lengths]
    per_gon = {"2": 1e5, "3": 0.9e5, "5": 16e4}

    def angle(gons):
        return (
            int(packed(gons).replace(".", "")) if angles == "4" else round(gons * per_gon[angles])
        )

    return gsi_line(
        ("110001", shot.target),
        (f"21.32{angles}", angle(shot.circle)),
        (f"22.32{angles}", angle(shot.zenith)),
        (f"31..0{lengths}", round(shot.slope * per_metre)),
        (f"87..1{lengths}", round(HT.get(shot.target, 0) * per_metre)),
        *more,
        width=width,
    )


def gsi_place(first, place, width=16):
    return [(f"{first + axis}..10", round(value * 1000)) for axis, value in enumerate(place)]


def gsi(width=16, code=None, rounds=2, shift=0.0, **units):
    lines = []
    for station in TRUTH:
        hi = round(HI[station] * 1000)
        words = [("110001", station), *gsi_place(84, TRUTH[station]), ("88..10", hi)]
        if code:
            words = [("410001", code), ("42....", station), ("43....", hi)]
        lines.append(gsi_line(*words, width=width))
        lines += [gsi_sight(shot, width=width, **units) for shot in shots(station, rounds, shift)]
    return text_of(lines)


def sdr(version=33, flags="113111"):
    name, width = (16, 16) if version == 33 else (4, 10)
    per_gon = {"1": 0.9, "2": 1.0, "3": 16.0}[flags[0]]
    metre = 1 / US_FOOT if flags[1] == "2" else 1.0

    def record(kind, names, *numbers):
        cells = [one.rjust(name) for one in names] + [f"{one:.12f}"[:width] for one in numbers]
        return kind + "".join(cell.ljust(width) if "." in cell else cell for cell in cells)

    lines = [f"\x0200NMSDR{version} V04-04.02     01-Oca-24 10:00 {flags}", "10NMJOB"]
    lines += ["13DU3:US Feet:"] * (flags[1] == "2")
    for station, (east, north, height) in TRUTH.items():
        place = (east, north) if flags[4] == "2" else (north, east)
        back = backsight(station)
        lines.append(record("02TP", [station], *(v * metre for v in (*place, height, HI[station]))))
        lines.append(record("07TP", [station, back], azimuth(station, back) * per_gon, 0))
        for shot in shots(station):
            readings = shot.slope * metre, shot.zenith * per_gon, shot.circle * per_gon
            lines.append(record("03NM", [], HT[shot.target] * metre))
            lines.append(record(f"09F{shot.face}", [station, shot.target], *readings))
    return text_of([*lines, "\x0300000"])


def gts7(unit="G"):
    angle = packed if unit == "D" else "{:.5f}".format
    lines = ["GTS-700 v3.0", "JOB     TEST,", f"UNITS   M,{unit}"]
    for station in TRUTH:
        back = backsight(station)
        lines.append(f"STN     {station},{HI[station]},")
        lines.append(f"BKB     {back},{angle(azimuth(station, back))},{angle(0)}")
        for shot in shots(station):
            lines.append(
                f"{'BS' if shot.target == back else 'SS'}      {shot.target},{HT[shot.target]},"
            )
            lines.append(f"SD      {angle(shot.circle)},{angle(shot.zenith)},{shot.slope:.4f}")
    return text_of(lines)


def nikon(unit="Gons", zero="Zenith"):
    """The backsight is read at 0, and the circle then set to its azimuth."""
    angle = packed if unit == "DDDMMSS" else "{:.5f}".format
    lines = ["CO,Nikon RAW data format V2.00", "CO,Dist Units: Metres", f"CO,Angle Units: {unit}"]
    lines += [f"CO,Zero VA: {zero}", "CO,Coord Order: ENZ", "CO,HA Raw data: Azimuth"]
    lines += [f"UP,{name},,{east},{north},{up}," for name, (east, north, up) in TRUTH.items()]
    for station in TRUTH:
        turned = azimuth(station, backsight(station))
        lines.append(f"ST,{station},,{backsight(station)},,{HI[station]}" + f",{angle(turned)}" * 2)
        for index, shot in enumerate(shots(station)):
            kind, circle = ("SS", (shot.circle + turned) % 400) if index else ("F1", 0)
            vertical = shot.zenith if zero == "Zenith" else (100 - shot.zenith) % 400
            readings = f"{shot.slope:.4f},{angle(circle)},{angle(vertical)}"
            lines.append(f"{kind},{shot.target},{HT[shot.target]},{readings},10:00:00,")
    return text_of(lines)


def rw5(feet=False):
    metre, angle = (1 / US_FOOT, packed) if feet else (1.0, "{:.5f}".format)
    mode = "--MO,AD0,UN2,SF1.0,EC0,EO0.0,AU0" if feet else "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1"
    lines = ["JB,NMTEST,DT01-16-2024,TM04:33:09", mode]
    for station, (east, north, up) in TRUTH.items():
        back = backsight(station)
        lines.append(f"OC,OP{station},N {north * metre},E {east * metre},EL{up * metre},--a,b")
        lines.append(f"BK,OP{station},BP{back},BS,BC0.0000")
        for shot in shots(station):
            kind = "FB"[shot.target == back] + "DR"[shot.face - 1]
            readings = f"AR{angle(shot.circle)},ZE{angle(shot.zenith)},SD{shot.slope * metre:.4f}"
            lines.append(f"LS,HI{HI[station] * metre:.4f},HR{HT[shot.target] * metre:.4f}")
            lines.append(f"{kind},OP{station},FP{shot.target},{readings},--SD1,HI9")
        lines.append(f"--SS,OP{station},FP{back},AR0.0000,ZE90.0000,SD1.0")
    return text_of(lines)


MARKS = {"BASE": (39.9, 32.8, 900.0), "R": (40.1, 33.1, 1100.0)}


def geocentric(mark, up=0.0):
    latitude, longitude, height = MARKS[mark]
    return np.array(Transformer.from_crs(4979, 4978).transform(latitude, longitude, height + up))


def rw5_vector(base_point="APC", status="FIXED"):
    """The base's antenna is 1.5 m high and its phase centre 0.1 m more; the rod is 7 US feet."""
    base, rod = 1.5 if base_point == "ARP" else 1.6, 7 * US_FOOT
    deltas = geocentric("R", rod) - geocentric("BASE", base)
    return text_of(
        [
            "MO,AD0,UN2,SF1.0,EC0,EO0.0,AU0",
            f"BP,PNBASE,LA39.5400,LN32.4800,EL{900 + base},AG1.500,PA0.100,AT{base_point},--",
            "LS,HR7.0000",
            f"GPS,PNR,LA40.0600,LN33.0600,EL{1100 + rod:.6f},--",
            "G0,2024/12/16 09:00:00,Base ID read at rover: 0",
            "G1,BPBASE,PNR,DX{:.5f},DY{:.5f},DZ{:.5f}".format(*deltas),
            "G2,VX0.0004,VY0.0001,VZ0.0009",
            "G3,XY0.00001,XZ0.00002,YZ-0.00003",
            f"--HRMS:0.012, VRMS:0.014, STATUS:{status}, SATS:25",
        ]
    )


def m5_line(text, *values):
    """Each value is a key, a number and a unit."""
    cells = [f"{key:2} {value:>14} {unit:4}" for key, value, unit in values]
    cells += [" " * 22] * (3 - len(cells))
    return "|".join(["For M5", "Adr 00001", f"{text:31}", *cells, " "])


def m5_point(name, *values, code=""):
    return m5_line(f"PI1 {code:>11}{name:>16}", *values)


def m5_sight(shot, turned=0.0):
    circle, zenith = (f"{one:.5f}" for one in ((shot.circle + turned) % 400, shot.zenith))
    readings = ("SD", f"{shot.slope:.4f}", "m"), ("Hz", circle, "gon"), ("V1", zenith, "gon")
    return m5_point(shot.target, *readings)


def m5_place(name, place, code=""):
    return m5_point(name, *((key, f"{at:.4f}", "m") for key, at in zip("YXZ", place)), code=code)


def m5():
    lines = []
    for station in TRUTH:
        first, *others = shots(station)
        turned = azimuth(station, first.target)
        lines += [m5_line("TI  KN STAT"), m5_line("TI  INPUT", ("th", HT[first.target], "m"))]
        lines += [m5_sight(first), m5_line("TI", ("Om", f"{turned:.5f}", "gon"))]
        lines += [m5_place(station, TRUTH[station], "S"), m5_line("TI", ("ih", HI[station], "m"))]
        for shot in others:
            lines += [m5_line("TI  INPUT", ("th", HT[shot.target], "m")), m5_sight(shot, turned)]
            lines.append(m5_place(shot.target, TRUTH[shot.target]))
    return text_of(lines)


def xml(tag, key=None, /, **children):
    body = "".join(
        xml(name, **value) if isinstance(value, dict) else f"<{name}>{value}</{name}>"
        for name, value in children.items()
    )
    return f"<{tag}" + (f' ID="{key}"' if key else "") + f">{body}</{tag}>"


def job_of(records, reductions=()):
    head = ['<?xml version="1.0"?>', '<JOBFile version="5.6">', "<FieldBook>"]
    return text_of(
        [*head, *records, "</FieldBook><Reductions>", *reductions, "</Reductions></JOBFile>"]
    )


def jobxml(prism=-0.0344, ppm=25.0):
    records = [xml("AtmosphereRecord", "air", PPM=ppm)]
    records += [xml("TargetRecord", f"t{n}", PrismConstant=prism, TargetHeight=HT[n]) for n in HT]
    for name in TRUTH:
        station = {"StationName": name, "TheodoliteHeight": HI[name], "AtmosphereID": "air"}
        records.append(xml("StationRecord", f"s{name}", **station))
        for shot in shots(name):
            circle = {
                "HorizontalCircle": round(shot.circle * 0.9, 7),
                "VerticalCircle": round(shot.zenith * 0.9, 7),
                "EDMDistance": round(shot.slope / (1 + ppm / 1e6) - prism, 5),
                "Face": f"Face{shot.face}",
            }
            links = {"StationID": f"s{name}", "TargetID": f"t{shot.target}"}
            records.append(
                xml("PointRecord", Name=shot.target, Method="DirectReading", Circle=circle, **links)
            )
    return job_of(records)


LEVELS = {"RS1": 100.0, "1": 100.8, "2": 101.35, "RS2": 101.1, "3": 100.25, "RS3": 99.6}
LINES = (["RS1", "1", "2", "RS2", "3", "RS3"], ["RS3", "3", "1", "RS1"])


def staff_readings(line, method, heights=LEVELS):
    """For each set-up its fore point, and (B or F, point, reading, pair) in the order read."""
    for index, ends in enumerate(zip(line, line[1:])):
        order = method.lstrip("a")
        if method[0] == "a" and index % 2:
            order = order.translate(str.maketrans("BF", "FB"))
        axis, points = max(map(heights.get, ends)) + 0.6, dict(zip("BF", ends))
        yield (
            ends[1],
            [
                (side, points[side], axis - heights[points[side]], order[: at + 1].count(side))
                for at, side in enumerate(order)
            ],
        )


def gsi_level(method="BFFB", lines=LINES, heights=LEVELS, results=True):
    words, text = {"B1": "331", "B2": "335", "F1": "332", "F2": "336"}, []

    def height(point):
        return gsi_line(("110001", point), ("83..08", round(heights[point] * 1e5)))

    for line in lines:
        text += [gsi_line(("410001", "?......2")), height(line[0])]
        for fore, readings in staff_readings(line, method, heights):
            for side, point, reading, pair in readings:
                staff = (f"{words[side + str(pair)]}.08", round(reading * 1e5))
                text.append(gsi_line(("110001", point), ("32...8", 2_500_000), staff))
            text += [height(fore)] * results
    return text_of(text)


def dini_line(point, *values, code=""):
    return m5_line(f"KD1 {point:>8}{code:>5} 10:15:001   1", *values)


def dini(method="BFFB", lines=LINES, german=False):
    keys = {"B": "Lr", "F": "Lv", "D": "E"} if german else {"B": "Rb", "F": "Rf", "D": "HD"}
    text = []
    for line in lines:
        text.append(
            m5_line("TO  Zugbeginn   RVVR   1" if german else f"TO  Start-Line  {method}  1")
        )
        text.append(dini_line(line[0], ("Z", LEVELS[line[0]], "m")))
        for fore, readings in staff_readings(line, method):
            for side, point, reading, _ in readings:
                text.append(
                    dini_line(point, (keys[side], f"{reading:.5f}", "m"), (keys["D"], 25, "m"))
                )
            text.append(dini_line(fore, ("Z", LEVELS[fore], "m")))
        text += [dini_line(line[-1], ("Db", 75, "m"), ("Z", 0, "m")), m5_line("TO  End-Line")]
    return text_of(text)


SIGHT_BOOKS = {
    "gsi16": gsi(),
    "gsi8_coded_dms": gsi(8, "21", angles="4"),
    "gsi_degrees": gsi(code="1", angles="3", lengths="8"),
    "gsi_mils": gsi(code="2", angles="5"),
    "sdr33": sdr(),
    "sdr33_gon_feet_east_first": sdr(flags="223121"),
    "sdr20": sdr(20),
    "gts7_gon": gts7(),
    "gts7_dms": gts7("D"),
    "nikon_gon": nikon(),
    "nikon_dms_from_horizon": nikon("DDDMMSS", "Horizontal"),
    "rw5_gon": rw5(),
    "rw5_dms_feet": rw5(feet=True),
    "m5": m5(),
    "jobxml": jobxml(),
}
BOOKS = {**SIGHT_BOOKS, "gsi_level": gsi_level(), "dini": dini(), "rw5_vector": rw5_vector()}


def read_book(folder, text, name="book.txt", **answers):
    path = folder / name
    path.write_text(text if isinstance(text, str) else text_of(text), encoding="utf-8")
    return import_files([path], ImportOptions(books=BookOptions(**answers)))


def rows(table, *fields, **wanted):
    """Tuples of the fields, from the rows that have the wanted cells. `start` is `from`."""
    every = (dict(zip(table.columns, cells)) for cells in zip(*table.columns.values()))
    wanted = {"from" if key == "start" else key: value for key, value in wanted.items()}
    found = [row for row in every if wanted.items() <= row.items()]
    return [tuple(map(row.get, fields)) if fields[1:] else row[fields[0]] for row in found]


def cautions(survey):
    return "\n".join(str(note) for note in survey.notes if isinstance(note, Caution))
