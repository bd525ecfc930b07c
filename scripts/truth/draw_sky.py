"""Draws cases of places, events and lunars. Each function gives the case of that number, or None to try again."""
import erfa
import numpy as np

from events import EVENTS, events_of
from far_stars import J2000, YEAR, ra_dec
from logs import HOUR, SECOND, whole_second
from lunars import perfect_lunar
from places import places
from sky_oracle import BODIES, STARS, horizontal, iso, julian, magnitude

LUNAR_BODIES = "Sun Aldebaran Jupiter Spica Venus Regulus".split()
WIDE_LUNAR_BODIES = [*LUNAR_BODIES, *"Mars Saturn Hamal Pollux Antares Altair Fomalhaut Markab".split()]


def any_time(random, first_year=2005, last_year=2027):
    """A Julian date between the starts of two years, on a whole second."""
    return whole_second(J2000 + YEAR * (random.uniform(first_year, last_year) - 2000))


def any_place(random, lowest=0, highest=55):
    """A latitude and longitude in degrees, between two latitudes in either hemisphere."""
    return round(random.choice([-1, 1]) * random.uniform(lowest, highest), 4), round(random.uniform(-180, 180), 4)


def any_settings(random):
    """An index error in arcminutes, a temperature in °C and a pressure in hPa."""
    index_error = round(random.uniform(-3, 3), 1)
    return dict(index_error=index_error, temperature_c=random.randint(-10, 35), pressure_hpa=random.randint(980, 1040))


def almanac(random, number):
    """Every body's GHA and declination in degrees, from 1900 to 2100."""
    time = any_time(random, 1900, 2100)
    return {"time": iso(time), **places(time, [*BODIES, *STARS])}


def deep_time(random, number):
    """RA and declination in degrees: twice to ±3000 years, and then of stars alone to ±200,000."""
    is_far = number % 3 == 2
    jd = round(J2000 + YEAR * (random.uniform(-1, 1) * (200_000 if is_far else 3000) - 2000), 1)
    bodies = ["Sirius", "Aldebaran"] if is_far else [*BODIES, "Arcturus", "Vega", "Sirius"]
    return {"jd": jd, "ra_dec": {body: [round(angle, 6) for angle in ra_dec(body, jd)] for body in bodies}}


def day_at(time, lat, lon):
    """The case for the UTC day of a Julian date, at a latitude and longitude in degrees."""
    date = iso(time)[:10]
    found = {name: [iso(each) for each in times] for name, times in events_of(date, lat, lon).items()}
    return {"lat": lat, "lon": lon, "date": date, "events": found}


def events(random, number):
    """A day's events. One place in four is beyond 60° of latitude."""
    return day_at(any_time(random), *(any_place(random, 60, 89) if number % 4 == 3 else any_place(random, 0, 60)))


def events_polar(random, number):
    """A day's events: beyond 65°, within 1° of a pole, or where a body grazes a limit by 1 to 3 arcminutes."""
    time = any_time(random, 1980)
    lat, lon = any_place(random, *[(65, 89), (89, 90), (50, 85)][number % 3])
    if number % 3 == 2:
        height, extreme = random.choice(list(EVENTS.values())), random.choice([min, max])
        times = julian(iso(time)[:10] + "T00:00:00Z") + np.arange(0, 24, 0.25) * HOUR
        turn = extreme(times, key=lambda each: height(each, lat, lon))
        wanted = random.uniform(1, 3) / 60 * (1 if extreme is max else -1)
        miss = height(turn, lat, lon) - wanted
        lat = round(float(lat - miss * 0.01 / (height(turn, lat + 0.01, lon) - wanted - miss)), 6)
    return day_at(time, lat, lon) if abs(lat) <= 90 else None


def twilights(random, number):
    """The magnitude, and Hc and Zn in degrees, of each star that is up at the end of civil twilight."""
    day = day_at(any_time(random), *any_place(random))
    if not day["events"]["civil_dusk"]:
        return None
    lat, lon, time, stars = day["lat"], day["lon"], day["events"]["civil_dusk"][0], {}
    for star in STARS:
        hc, zn, _ = horizontal(star, julian(time), lat, lon, topocentric=False)
        if hc > 0:
            stars[star] = [magnitude(star), round(hc, 5), round(zn, 4)]
    return {"lat": lat, "lon": lon, "time": time, "stars": stars}


def lunar(random, body, time, place, settings, lowest, distances):
    """A lunar at a Julian date, unless a body is under `lowest` degrees or the distance is outside `distances`."""
    moon, other = (horizontal(each, time, *place) for each in ("Moon", body))
    apart = np.degrees(erfa.seps(*np.radians([moon[1], moon[0], other[1], other[0]])))
    if min(moon[0], other[0]) < lowest or not distances[0] < apart < distances[1]:
        return None
    limb, fast = "near" if body == "Sun" else random.choice(["near", "far"]), random.randint(-600, 600)
    case = dict(body=body, limb=limb, time=iso(time + fast * SECOND), lat=place[0], lon=place[1], eye_height_m=3)
    case.update(watch_error_s=fast, **settings)
    return {**case, **{name: round(angle, 6) for name, angle in perfect_lunar(case).items()}}


def lunars(random, number):
    """A lunar of 25° to 100° to a body near the Moon's path, with both over 15° high."""
    body = LUNAR_BODIES[number % len(LUNAR_BODIES)]
    return lunar(random, body, any_time(random), any_place(random, 0, 50), {}, 15, (25, 100))


def lunars_wide(random, number):
    """A lunar of 10° to 125° in any weather, with both bodies over 3° high."""
    body, time = random.choice(WIDE_LUNAR_BODIES), any_time(random, 1980)
    return lunar(random, body, time, any_place(random, 0, 70), any_settings(random), 3, (10, 125))
