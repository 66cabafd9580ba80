"""A PostGIS server of the tests' own, on a free port of the loopback address."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path


def programs():
    """The folder of a Debian PostgreSQL that has PostGIS, or None."""
    found = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    folders = [Path("/usr/lib/postgresql", one.parents[1].name, "bin") for one in found]
    return next((one for one in folders if (one / "initdb").exists()), None)


@contextmanager
def server():
    """Gives the function that names a table as Processing's dialog does."""
    user = "postgres" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
    password = secrets.token_hex()
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:

        def call(program, *arguments):
            command, environment = [programs() / program, *arguments], {"PGPASSWORD": password}
            subprocess.run(command, user=user, cwd=folder, env=environment, check=True)

        Path(folder, "password").write_text(password)
        if user:
            for path in (folder, Path(folder, "password")):
                shutil.chown(path, user)
        access = "-U tester -A scram-sha-256 --pwfile password"
        call("initdb", *f"-D data -E UTF8 --no-locale --no-sync {access}".split())
        options = f"-h 127.0.0.1 -p {port} -k '' -F"
        call("pg_ctl", "-D", "data", "-l", "log", "-o", options, "start")
        try:
            where = f"-h 127.0.0.1 -p {port} -U tester -d postgres"
            call("psql", *where.split(), "-c", "CREATE EXTENSION postgis")
            base = (
                f"dbname='postgres' host=127.0.0.1 port={port} user='tester' password='{password}'"
            )
            yield lambda table: f'postgres://{base} sslmode=disable table="public"."{table}" (geom)'
        finally:
            call("pg_ctl", "-D", "data", "-m", "immediate", "stop")
