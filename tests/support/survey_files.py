"""One small GNSS network with a known truth, written in each of the survey formats."""

import re
import zipfile
from xml.sax.saxutils import escape

import numpy as np
from pyproj import Transformer

GEOGRAPHIC = {
    "A": (32.80, 39.90, 950.0),
    "B": (32.86, 39.91, 1010.0),
    "C": (32.83, 39.95, 890.0),
    "D": (32.78, 39.94, 1100.0),
}
_TO_GEOCENTRIC = Transformer.from_crs(4979, 4978, always_xy=True)
POSITIONS = {name: np.round(_TO_GEOCENTRIC.transform(*at), 4) for name, at in GEOGRAPHIC.items()}
PAIRS = ["AB", "BC", "CD", "DA", "AC"]
VECTORS = np.array([POSITIONS[end] - POSITIONS[start] for start, end in PAIRS])
SIGMAS = np.array([0.0040, 0.0030, 0.0050])
CORRELATIONS = np.array([[1, 0.5, 0.6], [0.5, 1, -0.2], [0.6, -0.2, 1]])
COVARIANCE = CORRELATIONS * np.outer(SIGMAS, SIGMAS)
UPPER = COVARIANCE[np.triu_indices(3)]
SERIALS = {name: f"{number:04d}" for number, name in enumerate(GEOGRAPHIC, 1)}


def horizon(name):
    """Rows east, north and up, by differencing PROJ's conversion."""
    steps = np.diag([1e-6, 1e-6, 1.0])
    at = np.array(GEOGRAPHIC[name])
    rows = [
        np.subtract(_TO_GEOCENTRIC.transform(*(at + step)), _TO_GEOCENTRIC.transform(*(at - step)))
        for step in steps
    ]
    return np.array([row / np.linalg.norm(row) for row in rows])


def joined(values, separator=" ", form=".4f"):
    return separator.join(format(value, form) for value in values)


def trimble():
    lines = ["[General]", "GPSVectors=MarkToMark", "DistanceUnits=meters", "MissingValue=?"]
    lines += ["Separator=:", "", "[Stations]"]
    lines += [
        f"Station=2:?:{name}:{lat + 1e-5:.9f}N:{lon:.9f}E:{h + 3:.4f}:?:?:?:0:0:0:?:?"
        for name, (lon, lat, h) in GEOGRAPHIC.items()
    ]
    lines += ["[Keyed In Coordinates]", "LLCoord=1:?:A:39.9N:32.8E:950.0:?:U:U:U:E:W", "[GPS]"]
    lines += [
        f"Vector=1:?:{start}:{end}:{joined(vector, ':')}:{joined(UPPER, ':', '.9e')}:1.7:1.6:"
        "PostProcessed:?:0.01:?:16 12 2024:09 00 00.0:16 12 2024:10 00 00.0:E:Static"
        for (start, end), vector in zip(PAIRS, VECTORS)
    ]
    return "\n".join(lines) + "\n"


def leica():
    lines = ["@%Unit:  m", "@%Coordinate type:  Cartesian", "@%Reference ellipsoid: WGS 1984"]
    lines.append(f"@#A   {joined(POSITIONS['A'])}   REF  12")
    for (start, end), vector in zip(PAIRS, VECTORS):
        lines += [f"@+{start}  {joined(POSITIONS[start])}", f"@-{end}  {joined(vector)}"]
        lines += [f"@=  0.5 {joined(UPPER / 0.25, ' ', '.12f')}", "@:  1.5 0.0", "@;  1.6 0.0"]
        lines.append("@*16.12.2024 09:00:00")
    return "\n".join(lines) + "\n"


def starnet(options=".GPS WEIGHT COVARIANCE"):
    second, third = np.diag(COVARIANCE), UPPER[[1, 2, 4]]
    if "STDERRCORR" in options:
        second, third = SIGMAS, CORRELATIONS[np.triu_indices(3, 1)]
    lines = ["# Vectors", options]
    for (start, end), vector in zip(PAIRS, VECTORS):
        lines += ["G0 'V1 processed", f"G1 {start}-{end} {joined(vector)}"]
        lines += [f"G2 {joined(second, ' ', '.9E')}", f"G3 {joined(third, ' ', '.9E')}"]
    return "\n".join(lines) + "\n"


def session_correlations():
    """The five baselines as one session."""
    return np.kron(0.7 * np.eye(5) + 0.3, CORRELATIONS)


def g_file(vector_code="C", matrix_code="D"):
    lines = ["AXX2024121620241216", "B20241216 9 02024121610 0 5"]
    width = 11 if vector_code == "C" else 13
    for (start, end), vector in zip(PAIRS, VECTORS):
        fields = (f"{round(v * 1e4):{width}d}{round(s * 1e4):5d}" for v, s in zip(vector, SIGMAS))
        flag = "R" if start + end == "AC" else " "
        lines.append(f"{vector_code}{SERIALS[start]}{SERIALS[end]}{''.join(fields)}{flag}X3514A")
    matrix, sigmas = session_correlations(), np.tile(SIGMAS, 5)
    entries = [
        f"{i + 1:3d}{j + 1:3d}"
        + (
            f"{round(matrix[i, j] * 1e7):9d}"
            if matrix_code == "D"
            else f"{round(matrix[i, j] * sigmas[i] * sigmas[j] * 1e8):12d}"
        )
        for i, j in zip(*np.triu_indices(15, 1))
    ]
    step = 5 if matrix_code == "D" else 4
    lines += [matrix_code + "".join(entries[i : i + step]) for i in range(0, len(entries), step)]
    return "\n".join(lines) + "\n"


def b_file():
    def packed(degrees, digits):
        minutes, seconds = divmod(round(degrees * 3600), 60)
        return f"{minutes // 60:0{digits}d}{minutes % 60:02d}{seconds:02d}00000"

    lines = ["000010*10*A PROJECT"]
    for name, (lon, lat, h) in GEOGRAPHIC.items():
        lines.append(
            f"000020*80*{SERIALS[name]}{'MARK ' + name:30}{packed(lat, 2)}N{packed(lon, 3)}E"
        )
        lines.append(
            f"000030*86*{SERIALS[name]}  {round(h * 1000) - 36000:7d}{'':22}{round(h * 1000):7d}A"
        )
    return "\n".join(lines) + "\n"


def rtklib(form="xyz", start="A", end="B", quality=1):
    def geographic(name):
        lon, lat, h = GEOGRAPHIC[name]
        if form != "dms":
            return f"{lat:.9f} {lon:.9f} {h:.4f}"
        seconds = [round(angle * 3600) for angle in (lat, lon)]
        return " ".join(f"{s // 3600} {s // 60 % 60:02d} {s % 60:08.5f}" for s in seconds) + f" {h}"

    tail = "height(m) Q ns sdn(m) sde(m) sdu(m) sdne(m) sdeu(m) sdun(m)"
    north_first = horizon(end)[[1, 0, 2]]
    columns, axes, position = {
        "xyz": (
            "x-ecef(m) y-ecef(m) z-ecef(m) Q ns sdx(m) sdy(m) sdz(m) sdxy(m) sdyz(m) sdzx(m)",
            np.eye(3),
            joined(POSITIONS[end]),
        ),
        "llh": (f"latitude(deg) longitude(deg) {tail}", north_first, geographic(end)),
        "dms": (f"latitude(d'\") longitude(d'\") {tail}", north_first, geographic(end)),
        "enu": (
            "e-baseline(m) n-baseline(m) u-baseline(m) Q ns sde(m) sdn(m) sdu(m) sden(m) "
            "sdnu(m) sdue(m)",
            horizon(start),
            joined(horizon(start) @ (POSITIONS[end] - POSITIONS[start])),
        ),
    }[form]
    elements = (axes @ COVARIANCE @ axes.T)[[0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]]
    roots = joined(np.sign(elements) * np.sqrt(np.abs(elements)), " ", ".9f")
    return (
        f"% inp file  : C:\\data\\{end}.obs\n% inp file  : C:\\data\\{start}.obs\n"
        "% pos mode  : static\n"
        f"% ref pos   : {joined(POSITIONS[start]) if form == 'xyz' else geographic(start)}\n"
        f"%  GPST  {columns} age(s) ratio\n"
        f"2024/12/16 09:00:00.000 {position} 2 5 1.0 1.0 1.0 0.0 0.0 0.0 0.0 1.2\n"
        f"2024/12/16 10:00:00.000 {position} {quality} 9 {roots} 0.0 18.5\n"
    )


def gama_g3():
    def tagged(names, values):
        return "".join(f"<{name}>{value}</{name}>" for name, value in zip(names, values))

    lines = ["<gnu-gama-data><g3-model>", "<fixed><n/><e/><u/></fixed>"]
    lines.append(f"<point><id>A</id>{tagged('xyz', POSITIONS['A'])}</point>")
    lines += ["<free><n/><e/><u/></free>", "<point><id>B</id></point>"]
    for pair, vector in zip(PAIRS, VECTORS):
        lines.append(f"<obs><vector>{tagged(['from', 'to', 'dx', 'dy', 'dz'], [*pair, *vector])}")
        elements = tagged(["flt"] * 6, UPPER * 1e6)
        lines.append(f"</vector><cov-mat><dim>3</dim><band>2</band>{elements}</cov-mat></obs>")
    return "\n".join([*lines, "</g3-model></gnu-gama-data>\n"])


def gama_local(body, network="", defaults="", parameters=""):
    return (
        f'<?xml version="1.0" ?>\n<gama-local>\n<network {network}><parameters {parameters}/>\n'
        f"<points-observations {defaults}>\n{body}\n</points-observations></network></gama-local>\n"
    )


GAMA_PLANE = gama_local(
    """<point id="A" x="100" y="200" z="10" fix="xyz"/>
<point id="B" x="400" y="600" adj="XYz"/> <point id="C" adj="xyz"/>
<obs from="A" from_dh="1.5"><direction to="B" val="10.5"/>
<direction to="C" val="90-00-00" stdev="3.24"/>
<distance to="B" val="2000"/><s-distance to="C" val="300.1" to_dh="1.8" stdev="4"/>
<z-angle to="C" val="99" stdev="20"/></obs>
<obs from="A"><direction to="B" val="0"/><angle bs="B" fs="C" val="89.5" stdev="7"/>
<azimuth to="B" val="59" stdev="5"/></obs>
<height-differences><dh from="A" to="B" val="1.25" dist="4"/></height-differences>""",
    defaults='direction-stdev="10" distance-stdev="5 2"',
    parameters='sigma-apr="3"',
)


def baseline_rows():
    rows = [["from", "to", "dx", "dy", "dz", "cxx", "cxy", "cxz", "cyy", "cyz", "czz"]]
    for pair, vector in zip(PAIRS, VECTORS):
        rows.append([*pair, *joined(vector).split(), *joined(UPPER, " ", ".6e").split()])
    return rows


def delimited(rows, separator=",", ending="\n"):
    return "".join(separator.join(map(str, row)) + ending for row in rows)


def write_workbook(path, sheets):
    """A minimal XLSX. A cell is text, a number, or (number, style): 1 pads zeros, 2 is a date."""

    def cell(value, reference):
        if isinstance(value, str):
            return f'<c r="{reference}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        number, style = value if isinstance(value, tuple) else (value, 0)
        return f'<c r="{reference}" s="{style}"><v>{number}</v></c>'

    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    numbered = list(enumerate(sheets, 1))
    listed = "".join(f'<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>' for n, name in numbered)
    links = "".join(
        f'<Relationship Id="r{n}" Type="{office}/worksheet" Target="worksheets/sheet{n}.xml"/>'
        for n, _ in numbered
    )
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    parts = {
        "[Content_Types].xml": f'<Types><Default Extension="xml" ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{office}">'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/styles.xml": f'<styleSheet {main}><numFmts><numFmt numFmtId="164" formatCode="0000"/>'
        '</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs>'
        "</styleSheet>",
    }
    for number, name in numbered:
        rows = "".join(
            f'<row r="{r}">'
            + "".join(cell(v, f"{chr(65 + c)}{r}") for c, v in enumerate(row) if v is not None)
            + "</row>"
            for r, row in enumerate(sheets[name], 1)
        )
        sheet = f"<worksheet {main}><sheetData>{rows}</sheetData></worksheet>"
        parts[f"xl/worksheets/sheet{number}.xml"] = sheet
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


TOKENS = [
    *("", " ", "\n", "\r", "\t", "\x00", '"', "'", ",", ";", ":", "-", "=", "<", "&", "%", "{x}"),
    *("0", "-1", "nan", "inf", "1e308", "1e-320", "9" * 400, "99999999999999", "²", "٣", "İ", "A"),
]


def mutate(content, generator):
    pick = generator.choice
    for _ in range(pick([1, 1, 1, 3])):
        pieces = re.split(pick([rb"(?<=\n)", rb"([\w.]+)", rb"([\w.]+)", rb"(.)"]), content)
        one, other = (generator.randrange(len(pieces)) for _ in range(2))
        pieces[one] = pick([b"", pieces[one] * 2, pieces[other], *[pick(TOKENS).encode()] * 3])
        content = b"".join(pieces[: one + 1] if generator.random() < 0.1 else pieces)
    return content
