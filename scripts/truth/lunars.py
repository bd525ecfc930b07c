"""What a perfect observer reads for a lunar: the distance between two refracted rims, and both altitudes."""
import erfa
import numpy as np

from logs import SECOND
from sky_oracle import horizontal, julian, refraction, sextant

RIM_POINTS = 720


def rim(body, ut, lat, lon, weather):
    """Unit vectors to points round a body's refracted rim. A star or a planet is one point."""
    altitude, azimuth, radius = np.radians(horizontal(body, ut, lat, lon))
    turn = np.linspace(0, 2 * np.pi, RIM_POINTS if radius else 1, endpoint=False)
    centre, above = erfa.s2c(azimuth, altitude), erfa.s2c(azimuth, altitude + np.pi / 2)
    outward = np.outer(np.cos(turn), above) + np.outer(np.sin(turn), np.cross(centre, above))
    azimuths, altitudes = erfa.c2s(np.cos(radius) * centre + np.sin(radius) * outward)
    seen = airless = np.degrees(altitudes)
    for _ in range(20):
        seen = airless + refraction(seen, *weather)
    return erfa.s2c(azimuths, np.radians(seen))


def perfect_lunar(case):
    """A case's distance, moon_lower_hs and body_hs in degrees, from its place, settings and true time."""
    ut = julian(case["time"]) - case["watch_error_s"] * SECOND
    body, where = case["body"], (ut, case["lat"], case["lon"])
    index_error, weather = case.get("index_error", 0), (case.get("temperature_c", 10), case.get("pressure_hpa", 1010))
    cosines = rim("Moon", *where, weather) @ rim(body, *where, weather).T
    distance = np.degrees(np.arccos(cosines.max() if case["limb"] == "near" else cosines.min()))
    moon_hs, body_hs = (
        float(sextant(each, *where, "lower", index_error, case["eye_height_m"], *weather)) for each in ("Moon", body)
    )
    return {"distance": float(distance) + index_error / 60, "moon_lower_hs": moon_hs, "body_hs": body_hs}
