from .reporting.placement import *  # noqa: F403  (a released path; use `api`)
