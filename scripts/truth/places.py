"""Prints places from DE431 in the form of test/truth/almanac.json, with ΔT set to 0.

places.py FILE                     at that file's times, and for its bodies
places.py COUNT FIRST_YEAR LAST    for every body, at seeded Julian dates
"""
import json
import random
import sys

import erfa
import numpy as np

from sky_oracle import BODIES, STARS, almanac, julian


def places(jd, bodies):
    """GHA Aries, and each body's GHA and declination, in degrees at a Julian date."""
    return {
        "gha_aries": round(float(np.degrees(erfa.gst06a(jd, 0, jd, 0))), 7),
        "gha_dec": {body: [round(float(angle), 7) for angle in almanac(body, jd, 0)[:2]] for body in bodies},
    }


if __name__ == "__main__":
    if len(sys.argv) == 2:
        with open(sys.argv[1]) as file:
            rows = [{"time": row["time"], **places(julian(row["time"]), row["gha_dec"])} for row in json.load(file)]
    else:
        count, first, last = map(int, sys.argv[1:])
        random.seed(1)
        dates = [round(2451545 + 365.25 * (random.uniform(first, last) - 2000), 3) for _ in range(count)]
        rows = [{"jd": jd, **places(jd, [*BODIES, *random.sample(list(STARS), 3)])} for jd in dates]

    print("[\n" + ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows) + "\n]")
