"""Networks of GNSS baselines."""
