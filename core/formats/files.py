from ..tables.files.any_file import *  # noqa: F403  (a released path; use `api`)
