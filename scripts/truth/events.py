"""Rising, setting and twilight, by a search of the day's altitudes."""
import numpy as np

from logs import SECOND
from sky_oracle import horizontal, julian

SAMPLES_A_DAY = 72


def upper_limb(body):
    """A function of Julian date, latitude and longitude: degrees of the upper limb above its place at rising."""

    def height(ut, lat, lon):
        altitude, _, semidiameter = horizontal(body, ut, lat, lon)
        return altitude + semidiameter + 34 / 60

    return height


def sun_above(limit):
    """A function of Julian date, latitude and longitude: degrees of the Sun's geocentric centre above `limit`."""
    return lambda ut, lat, lon: horizontal("Sun", ut, lat, lon, topocentric=False)[0] - limit


EVENTS = {
    ("civil_dawn", "civil_dusk"): sun_above(-6),
    ("nautical_dawn", "nautical_dusk"): sun_above(-12),
    ("astronomical_dawn", "astronomical_dusk"): sun_above(-18),
    ("sunrise", "sunset"): upper_limb("Sun"),
    ("moonrise", "moonset"): upper_limb("Moon"),
}


def bisect(is_past, early, late):
    """The Julian date, to 0.01 s, at which `is_past` turns true."""
    while late - early > 0.01 * SECOND:
        middle = (early + late) / 2
        early, late = (early, middle) if is_past(middle) else (middle, late)
    return (early + late) / 2


def crossings(height, start):
    """Julian dates in the day from `start` at which `height` rises through zero, and those at which it falls."""
    times = start + np.arange(-1, SAMPLES_A_DAY + 2) / SAMPLES_A_DAY
    heights = {time: height(time) for time in times}
    # A body can graze the limit between two samples, so each turning point near it is a sample too.
    for before, time, after in zip(times, times[1:], times[2:]):
        climb = heights[time] - heights[before]
        if abs(heights[time]) < 1 and climb * (heights[after] - heights[time]) < 0:
            turn = bisect(lambda t: climb * (height(t + SECOND) - height(t - SECOND)) < 0, before, after)
            heights[turn] = height(turn)
    times, up, down = sorted(heights), [], []
    for early, late in zip(times, times[1:]):
        rises = heights[late] > 0
        if rises != (heights[early] > 0):
            time = bisect(lambda t: (height(t) > 0) == rises, early, late)
            if start <= time < start + 1:
                (up if rises else down).append(time)
    return up, down


def events_of(date, lat, lon):
    """Each event's Julian dates in a UTC day, given as YYYY-MM-DD."""
    start, found = julian(date + "T00:00:00Z"), {}
    for names, height in EVENTS.items():
        found.update(zip(names, crossings(lambda ut: height(ut, lat, lon), start)))
    return found


def next_civil_twilight(start, lat, lon):
    """The Julian date of the first civil dawn or dusk within a day of `start`, or None."""
    up, down = crossings(lambda ut: sun_above(-6)(ut, lat, lon), start)
    return min(up + down, default=None)
