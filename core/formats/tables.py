from ..api import *  # noqa: F403  (a released path; use `api`)
