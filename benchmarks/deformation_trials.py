"""False alarms and power of compareepochs at α = 0.05, in seeded simulations. Takes the trials."""

import sys

import harness

sys.path.append(str(harness.ROOT / "tests" / "support"))
from monitoring_trials import trials

CASES = {"levelling": True, "gnss": False, "plane": False, "space": True, "gnss space": False}
"""The measurements, and whether the movement is vertical."""

if __name__ == "__main__":
    for kinds, vertical in CASES.items():
        rates = trials(kinds, int(sys.argv[1]) if sys.argv[1:] else 400, vertical)
        said = (f"{rate} {100 * hits / tries:.1f} %" for rate, (hits, tries) in rates.items())
        print(f"{kinds}: {', '.join(said)}", flush=True)
