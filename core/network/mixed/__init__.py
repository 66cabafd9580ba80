"""Networks of baselines, sights and levelling together."""
