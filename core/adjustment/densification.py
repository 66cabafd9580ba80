from ..densification.procedure import *  # noqa: F403  (a released path; use `api`)
