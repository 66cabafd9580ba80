from .reporting.columns import *  # noqa: F403  (a released path; use `api`)
