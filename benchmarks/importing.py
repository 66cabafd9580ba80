"""Importing field books of up to a million readings. The time for each reading should not grow."""

import sys
import tempfile
import time
from pathlib import Path

import harness

from nirengi.core.formats.importing import import_files

sys.path.append(str(harness.ROOT / "tests" / "support"))
import field_books as books
import starnet_files

READINGS = (100_000, 1_000_000)


def repeated(text):
    """A book of 144 readings: a direction, a zenith angle and a distance for each sight."""
    return lambda count: text * (count // 144)


def jobxml(count):
    records = books.jobxml().splitlines()[3:-2]
    return books.job_of(records * (count // 144))


BOOKS = {
    "GSI": repeated(books.gsi()),
    "GSI, one set-up": lambda count: books.text_of(
        books.gsi(rounds=count // 18).splitlines()[: count // 3]
    ),
    "GSI level": lambda count: books.gsi_level() * (count // 32),
    "SDR33": repeated(books.sdr()),
    "GTS-7": repeated(books.gts7()),
    "M5": repeated(books.m5()),
    "DiNi": lambda count: books.dini() * (count // 32),
    "Nikon RAW": repeated(books.nikon()),
    "RW5": repeated(books.rw5()),
    "JobXML": jobxml,
    "STAR*NET": lambda count: ".3D\n.ORDER EN\n" + starnet_files.network() * (count // 27),
}


def seconds(path):
    start = time.process_time()
    import_files([path])
    return time.process_time() - start


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "book.txt"
        for name in sys.argv[1:] or BOOKS:
            for count in READINGS:
                path.write_text(BOOKS[name](count))
                taken, peak = harness.in_new_process(seconds, path)
                each = 1e6 * taken / count
                print(
                    f"{name}, {count:,}: {taken:.1f} s, {each:.1f} µs each, {peak:.2f} GB",
                    flush=True,
                )
