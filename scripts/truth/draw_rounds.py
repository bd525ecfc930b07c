"""Draws rounds on an exact track. Each set's function gives the case of that number, or None to try again."""
import numpy as np

from draw_sky import any_place, any_settings, any_time
from errors import PLAIN, SLIGHT, ideal_axes_at, least_squares
from events import next_civil_twilight
from logs import HOUR, MINUTE, departure, perfect_hs, reckon, sights_of, true_place, whole_second, wrap180, write_log
from sky_oracle import STARS, horizontal, iso, miles_between, sail

LOWEST, HIGHEST = 15, 72

# Each kind of perfect fix, as arguments of `draw_round`.
FIXES = {
    "still": {},
    "under way": dict(speed=18),
    "due east": dict(course=90, speed=22),
    "due west": dict(course=270, speed=22),
    "date line": dict(place=(-17, -179.98), course=90, speed=20),
    "equator at Greenwich": dict(place=(-0.01, -0.01), course=200, speed=12),
    "82 north": dict(place=(82, 30), speed=10),
    "Southern Ocean": dict(place=(-62, -60), speed=15),
    "no DR, three stars": dict(count=3, dr_miles=None),
    "no DR, under way": dict(speed=20, dr_miles=None),
    "DR 3000 miles out": dict(place=(-13, 18), dr_miles=3000),
    "two stars and a DR": dict(count=2, arc=180),
    "bubble sextant": dict(count=3, horizon="bubble"),
    "Moon lower limb": dict(body="Moon", limb="lower"),
    "Moon upper limb": dict(body="Moon", limb="upper"),
    "Venus": dict(body="Venus"),
    "Mars": dict(body="Mars"),
    "Jupiter": dict(body="Jupiter"),
    "Sun upper limb": dict(body="Sun", limb="upper"),
    "Sun, artificial horizon": dict(body="Sun", limb="lower", horizon="artificial"),
    "sun-run-sun": dict(body="Sun", limb="lower", speed=11),
    "sun-run-sun, no DR": dict(body="Sun", limb="lower", speed=15, dr_miles=None),
    "three legs": dict(body="Sun", limb="lower", speed=12, turns=2),
}


def choose_stars(random, time, place, count, arc=360):
    """The names of `count` stars at a fair height, spread over `arc` degrees of the horizon, at a Julian date."""
    found = {star: horizontal(star, time, *place) for star in STARS}
    bearings = {star: zn for star, (hc, zn, _) in found.items() if LOWEST < hc < HIGHEST}
    first, chosen = random.uniform(0, 360), []
    for index in range(count):
        wanted = first + arc * index / count
        chosen.append(min(bearings, key=lambda star: abs(wrap180(bearings[star] - wanted))))
        del bearings[chosen[-1]]
    return chosen


def perfect_log(random, shots, place, legs, **settings):
    """The truth at the last of these (Julian date, body) shots, and their perfect sights from the track to `place`."""
    settings = {**any_settings(random), "eye_height_m": round(random.uniform(2, 25), 1), **settings}
    truth = {"time": iso(shots[-1][0]), "lat": place[0], "lon": place[1]}
    sights = [{"time": whole_second(time), "body": body, **settings} for time, body in shots]
    for sight in sights:
        sight["hs"] = round(perfect_hs(sight, true_place(truth, sight["time"], legs)), 5)
    return truth, sights


def dr_row(random, time, place, miles):
    """A log's row for a DR at a Julian date, so many miles from a latitude and longitude."""
    lat, lon = sail(*place, random.uniform(0, 360), miles)
    return {"time": whole_second(time), "lat": round(lat, 4), "lon": round(lon, 4)}


def find_scene(random, body, given_place):
    """A latitude and longitude, and the Julian date of a twilight or of four hours with a body 20° to 60° high."""
    while True:
        place, start = given_place or any_place(random), any_time(random)
        if body and all(20 < horizontal(body, start + hours * HOUR, *place)[0] < 60 for hours in (0, 2, 4)):
            return place, start
        if not body and (twilight := next_civil_twilight(start, *place)):
            return place, whole_second(twilight)


def draw_round(random, body=None, count=4, arc=360, place=None, course=None, speed=0, turns=0, dr_miles=25, **settings):
    """The truth and the rows for stars at twilight, or for one body thrice in four hours. Miles, knots and degrees."""
    place, start = find_scene(random, body, place)
    if body:
        shots = [(start + hours * HOUR, body) for hours in (0, 2, 4)]
    else:
        stars = choose_stars(random, start, place, count, arc)
        shots = [(start + 2.5 * index * MINUTE, star) for index, star in enumerate(stars)]
    times = [whole_second(start + (1.75 * turn - 1) * HOUR) for turn in range(turns + 1)] if speed else []
    legs = [dict(time=time, course=random.randrange(360) if course is None else course, speed=speed) for time in times]
    truth, sights = perfect_log(random, shots, place, legs, **settings)
    dr = [] if dr_miles is None else [dr_row(random, shots[-1][0], place, dr_miles)]
    return truth, [*legs, *dr, *sights]


def add_noise(random, rows, sigma):
    """Adds to each sight its own error, of standard deviation `sigma` arcminutes."""
    for sight in sights_of(rows):
        sight["hs"] = round(sight["hs"] + random.gauss(0, sigma) / 60, 5)


def best_fix(truth, rows):
    """The time, and lat and lon in degrees, of the least-squares fix of a log's sights, found from the truth."""
    (north, east), _ = least_squares(truth, rows)
    lat, lon = truth["lat"] + north / 60, wrap180(truth["lon"] + east / 60 / np.cos(np.radians(truth["lat"])))
    return {**truth, "lat": round(lat, 6), "lon": round(lon, 6)}


def case_of(name, truth, rows, within_nm, **answers):
    """A case as it is stored. A fix must come within `within_nm` miles of the truth."""
    return {"name": name, "log": write_log(rows), **truth, "within_nm": within_nm, **answers}


def fixes(random, number):
    """Perfect sights, of each kind in turn."""
    name = list(FIXES)[number % len(FIXES)]
    return case_of(name, *draw_round(random, **FIXES[name]), 0.05)


def motion(random, number):
    """Three rounds four hours apart, logged with a course 4° out and a speed 1.5 knots out."""
    place, end, shots = any_place(random), any_time(random), []
    course, speed = [random.randrange(360), 90, 270, 0][number % 4], random.randint(10, 20)
    legs = [dict(time=whole_second(end - 9 * HOUR), course=course, speed=speed)]
    for start in (end - 8 * HOUR, end - 4 * HOUR, end):
        stars = choose_stars(random, start, reckon(place, end, start, legs), 3)
        shots += [(start + 2 * (index - 2) * MINUTE, star) for index, star in enumerate(stars)]
    truth, sights = perfect_log(random, shots, place, legs)
    logged = {**legs[0], "course": (course + 4) % 360, "speed": speed - 1.5}
    rows = [logged, dr_row(random, end, place, 25), *sights]
    return case_of(f"course {course}", truth, rows, 0.05, course=course, speed=speed)


def blunders(random, number):
    """Six sights, of which one is over 8 arcminutes out: by a neighbour's name, a degree, or a minute of time."""
    truth, rows = draw_round(random, count=6, speed=8)
    add_noise(random, rows, SLIGHT["own"])
    field, sight = ["body", "hs", "time"][number % 3], random.choice(sights_of(rows))
    right, place, sign = sight[field], (truth["lat"], truth["lon"]), random.choice([-1, 1])
    if field == "body":
        found = {star: horizontal(star, sight["time"], *place) for star in STARS}
        others = [star for star in STARS if found[star][0] > 0 and all(row.get("body") != star for row in rows)]
        sight["body"] = min(others, key=lambda star: miles_between(found[star], found[right]))
    elif field == "hs":
        sight["hs"] = round(right + sign, 5)
    else:
        sight["time"], right = whole_second(right + sign * MINUTE), iso(right)
    if abs(departure(sight, true_place(truth, sight["time"], rows[:1]))) < 8:
        return None
    fix = best_fix(truth, [row for row in rows if row is not sight])
    return case_of(f"wrong {field}", fix, rows, 0.3, bad_time=iso(sight["time"]), field=field, right=right)


def unnamed(random, number):
    """Six stars with no names and no DR, or four with a DR."""
    name, count, dr_miles = [("6 unnamed stars, no DR", 6, None), ("4 unnamed stars, DR", 4, 25)][number % 2]
    truth, rows = draw_round(random, count=count, dr_miles=dr_miles)
    add_noise(random, rows, SLIGHT["own"])
    hidden = [{**row, "body": "?"} if "body" in row else row for row in rows]
    return case_of(name, best_fix(truth, rows), hidden, 0.3, bodies=[sight["body"] for sight in sights_of(rows)])


def noisy(random, number):
    """Three to six sights with 1 arcminute of noise, and the ideal ellipse in miles."""
    truth, rows = draw_round(random, count=random.randint(3, 6), speed=8)
    add_noise(random, rows, PLAIN["own"])
    axes = np.round(ideal_axes_at(truth, [truth], rows, PLAIN), 3).tolist()
    return case_of("noise of 1 arcminute", truth, rows, 10, ideal_axes_nm=axes)
