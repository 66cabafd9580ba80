"""A small total-station network with a known truth, as STAR*NET data and its listing."""

import math

TRUTH = {
    "A": (1000.0, 2000.0, 100.0),
    "B": (1210.0, 2035.0, 104.0),
    "C": (1180.0, 2190.0, 121.0),
    "D": (985.0, 2160.0, 93.0),
}
"""East, north and height."""
HI, HT = 1.55, 1.30

LISTING = """\
                   Summary of Files Used and Option Settings
      Project Name       JOB
      Data File List  1. ...\\control.dat
                      2. field data.dat
      Type of Adjustment                  : 3D
      Project Units                       : Meters; DMS
      Coordinate System                   : LOCAL
      Apply Average Scale Factor          : 1.0000000000
      Input/Output Coordinate Order       : East-North
      Angle Data Station Order            : At-From-To
      Distance/Vertical Data Type         : Slope/Zenith
      Project Default Instrument
        Distances (Constant)              :    0.002000 Meters
        Distances (PPM)                   :    10.000000
        Angles                            :    3.240000 Seconds
        Directions                        :    1.620000 Seconds
        Azimuths & Bearings               :    6.480000 Seconds
        Zeniths                           :    9.720000 Seconds
        Differential Levels               :    0.002000 Meters / Km
      Project Library Instrument Loose
        Distances (Constant)              :    0.004000 Meters
        Directions                        :    3.240000 Seconds
        Centering Error Instrument        :    0.003000 Meters
        Centering Error Target            :    0.000000 Meters
                    Summary of Unadjusted Input Observations
From       To            Distance   StdErr
A          B             212.9000   0.0041
"""


def offsets(start, end):
    return [b - a for a, b in zip(TRUTH[start], TRUTH[end])]


def azimuth(start, end):
    return math.degrees(math.atan2(*offsets(start, end)[:2])) % 360


def angle(station, back, target):
    return (azimuth(station, target) - azimuth(station, back)) % 360


def level(start, end):
    return math.hypot(*offsets(start, end)[:2])


def rise(start, end):
    return offsets(start, end)[2] + HT - HI


def slope(start, end):
    return math.hypot(level(start, end), rise(start, end))


def zenith(start, end):
    return math.degrees(math.atan2(level(start, end), rise(start, end)))


def dms(degrees):
    minutes, seconds = divmod(round(degrees * 3600, 4), 60)
    return f"{int(minutes // 60)}-{int(minutes % 60):02d}-{seconds:07.4f}"


def network(unit=1.0, write=dms, north_first=False, from_at_to=False, differences=False):
    """Every kind of record in space, without any option."""

    def length(metres):
        return f"{metres / unit:.6f}"

    def control(name):
        east, north, height = map(length, TRUTH[name])
        return (
            f"C {name} {north if north_first else east} {east if north_first else north} {height}"
        )

    def sight(start, end, second_face=False):
        heights = f"{length(HI)}/{length(HT)}"
        if differences:
            return f"{length(level(start, end))} {length(rise(start, end))} {heights}"
        vertical = 360 - zenith(start, end) if second_face else zenith(start, end)
        return f"{length(slope(start, end))} {write(vertical)} {heights}"

    def three(station, back, target):
        names = (back, station, target) if from_at_to else (station, back, target)
        return f"{'-'.join(names)} {write(angle(station, back, target))}"

    lines = [
        "# Şantiye",
        control("A") + " !!! 'Pillar # 1",
        control("B") + " ! ! *",
        f"A {three('A', 'B', 'D')}",
        f"M {three('A', 'B', 'C')} {sight('A', 'C')}",
        f"DV B-D {sight('B', 'D')}",
        f"B C-D {write(azimuth('C', 'D'))}",
        f"BM D-B {write(azimuth('D', 'B'))} {sight('D', 'B')}",
        "db C",
        *(f"DM {end} {write(angle('C', 'A', end))} {sight('C', end)}" for end in "ABD"),
        "DE",
        "TB A",
        f"T B {write(angle('B', 'A', 'C'))} {sight('B', 'C')}",
        f"T C {write(angle('C', 'B', 'D'))} {sight('C', 'D', True)}",
        f"TE D {write(angle('D', 'C', 'A'))} A",
        f"L A-D {length(offsets('A', 'D')[2])} {length(250)}",
    ]
    return "\n".join(lines) + "\n"
