"""Stars beyond the span of DE431: a straight line through space, and ERFA's long-term precession."""
import erfa
import numpy as np

from sky_oracle import STARS, apparent

CATALOGUE = "/usr/share/libswe/ephe/sefstars.txt"
J2000, YEAR = 2451545, 365.25


def catalogue_entry(star):
    """RA and Dec in radians, their rates in radians a year, parallax in arcseconds and radial velocity in km/s."""
    with open(CATALOGUE, encoding="latin-1") as file:
        rows = [line.split(",") for line in file if not line.startswith("#")]
    row = next(row for row in rows if row[1:2] == [STARS[star]])
    hours, minutes, seconds, degrees, arcminutes, arcseconds, east, north, velocity, parallax = map(float, row[3:13])
    ra = np.radians(15 * (hours + minutes / 60 + seconds / 3600))
    dec = np.radians(np.copysign(abs(degrees) + arcminutes / 60 + arcseconds / 3600, degrees))
    return ra, dec, east * erfa.DMAS2R / np.cos(dec), north * erfa.DMAS2R, parallax / 1000, velocity


def ra_dec(body, tt):
    """RA and Dec of date in degrees: apparent within 5,000 years of 2000, and beyond that a star's mean place."""
    years = (tt - J2000) / YEAR
    if abs(years) <= 5000:
        return apparent(body, tt)[:2]
    ra, dec = erfa.c2s(erfa.ltpb(2000 + years) @ erfa.pmpx(*catalogue_entry(body), years, [0, 0, 0]))
    return float(np.degrees(ra) % 360), float(np.degrees(dec))
