"""The GNSS network of `survey_files` as a GVX file and as a SINEX solution."""

import numpy as np
from survey_files import CORRELATIONS, GEOGRAPHIC, PAIRS, POSITIONS, SIGMAS, VECTORS


def _covariance(size, seed):
    """Full, and with no symmetry within a block that would hide a transposition."""
    root = np.random.default_rng(seed).normal(size=(size, 2 * size))
    return root @ root.T * 1e-6 / size


SITE_COVARIANCE = _covariance(12, 1)
CROSS_CORRELATIONS = np.array([[0.1, 0.05, 0.0], [0.02, 0.1, -0.03], [0.06, 0.01, 0.1]])


def _tagged(names, values):
    return "".join(f"<{name}>{value}</{name}>" for name, value in zip(names.split(), values))


def gvx():
    """Each vector ends on a POINT of its own. V2 is the row, and V1 the column, of a block."""

    def point(key, name, kind, shift=0.0):
        lon, lat, h = GEOGRAPHIC[name]
        place = _tagged("LATITUDE LONGITUDE ELLIPSOIDAL_HEIGHT", (lat, lon, h + shift))
        return (
            f"<POINT>{_tagged('ID NAME POINT_TYPE', (key, name, kind))}<COORDINATES>"
            "<REFERENCE_SYSTEM_ID>7</REFERENCE_SYSTEM_ID>"
            f"<GEODETIC_COORDINATES>{place}</GEODETIC_COORDINATES></COORDINATES></POINT>"
        )

    lines = ['<?xml version="1.0" encoding="utf-8"?>', '<GVX VERSION="1.0">']
    lines.append(
        "<REFERENCE_SYSTEM><ID>7</ID><NAME>ITRF 2014</NAME><LINEAR_UNIT><NAME>meters</NAME>"
        "</LINEAR_UNIT></REFERENCE_SYSTEM>"
    )
    lines += [point(f"E{k}", pair[1], "Fixed", 0.5) for k, pair in enumerate(PAIRS, 1)]
    lines += [point(f"K{name}", name, "Keyed-in") for name in GEOGRAPHIC]
    precision = _tagged(
        "SDX SDY SDZ PXY PXZ PYZ", (*SIGMAS, *CORRELATIONS[np.triu_indices(3, 1)].tolist())
    )
    for k, (pair, vector) in enumerate(zip(PAIRS, VECTORS), 1):
        ends = _tagged("ID INITIAL_POINT_ID TERMINAL_POINT_ID", (f"V{k}", f"K{pair[0]}", f"E{k}"))
        lines += [
            f"<GNSS_VECTOR>{ends}",
            "<OBSERVATION_TIME><START>2024-12-16T09:00:00.00</START></OBSERVATION_TIME>",
            f"<ECEF_DELTAS>{_tagged('DX DY DZ', vector.round(4))}</ECEF_DELTAS>",
            f"<CORRELATION_MATRIX>{precision}</CORRELATION_MATRIX></GNSS_VECTOR>",
        ]
    lines += [
        '<SESSION ID="S1" TOTAL_VECTORS="2"><CROSS_CORRELATION_MATRIX ORDER="XYZ">',
        '<CCM_BLOCK VECTOR_ID_COL="V1" VECTOR_ID_ROW="V2">',
        f"<CORRELATIONS>{','.join(map(str, CROSS_CORRELATIONS.ravel()))}</CORRELATIONS>",
        "</CCM_BLOCK></CROSS_CORRELATION_MATRIX></SESSION></GVX>",
    ]
    return "\n".join(lines) + "\n"


def sinex(form="L COVA", constraint=2, covariance=SITE_COVARIANCE):
    """The first estimate is no coordinate, and A has a velocity."""
    rows = [("XPO", "----", "mas", 0.1)]
    rows += [(f"STA{a}", n, "m", v) for n, at in POSITIONS.items() for a, v in zip("XYZ", at)]
    rows += [(f"VEL{a}", "A", "m/y", v) for a, v in zip("XYZ", (-0.01, 0.002, 0.009))]
    full = np.eye(len(rows)) * 1e-6
    full[1:13, 1:13] = covariance
    full[0, 1] = full[1, 0] = 2e-7
    sigmas = np.sqrt(np.diag(full))
    lines = [f"%=SNX 2.02 XYZ 24:360:00000 XYZ 24:351:00000 24:351:86370 P 00016 {constraint} S"]
    lines += ["+SOLUTION/ESTIMATE", "*INDEX TYPE__ CODE PT SOLN _REF_EPOCH__ UNIT S"]
    lines += [
        f" {k:5d} {kind:6} {name:4}  A    1 24:351:43200 {unit:4} {constraint} {value:21.14E} "
        f"{sigma:11.5E}"
        for k, ((kind, name, unit, value), sigma) in enumerate(zip(rows, sigmas), 1)
    ]
    if "CORR" in form:
        full = full / np.outer(sigmas, sigmas) + np.diag(sigmas - 1)
    elif "INFO" in form:
        full = np.linalg.inv(full)
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE {form}"]
    for i, row in enumerate(full):
        first, last = (0, i + 1) if form.startswith("L") else (i, len(row))
        for j in range(first, last, 3):
            values = " ".join(f"{value:21.14E}" for value in row[j : min(j + 3, last)])
            lines.append(f" {i + 1:5d} {j + 1:5d} {values}")
    return "\n".join([*lines, f"-SOLUTION/MATRIX_ESTIMATE {form}", "%ENDSNX"]) + "\n"
