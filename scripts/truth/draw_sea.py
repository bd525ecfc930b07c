"""Draws rounds and passages with the errors of the sea. Each set's function gives a case, or None to try again."""
import math

from draw_rounds import HIGHEST, LOWEST, choose_stars, dr_row
from draw_sky import any_place, any_time
from errors import HORIZON_MEMORY_HOURS, REFERENCE, SEA, SEA_MEMORY_HOURS, ideal_axes_at
from events import next_civil_twilight
from logs import HOUR, MINUTE, SECOND, legs_of, perfect_hs, reckon, whole_second, wrap180, write_log
from sky_oracle import almanac, horizontal, iso, sail

SETTINGS = dict(index_error=0, eye_height_m=3, temperature_c=10, pressure_hpa=1010)
KINDS = ["all round", "half the sky", "ten shots of two", "sun-run-sun", "noon series"]


class Voyage:
    """A vessel that is set by a wandering current, and changes course every 17 hours."""

    def __init__(self, random, time, place):
        """Starts at a Julian date, and at a latitude and longitude in degrees that the log has as its DR."""
        self.random, self.time, self.place = random, whole_second(time), place
        self.rows, self.truths, self.horizons = [], [], {}
        self.current = [random.gauss(0, SEA["current"]) for _ in ("north", "east")]
        self.common, self.watch = random.gauss(0, SEA["common"]), random.gauss(0, SEA["watch"])
        self.steer(random.randrange(360))
        self.rows.append(dr_row(random, time, place, 0))

    def steer(self, course):
        """Starts a leg on a course in degrees, at 4 to 8 knots."""
        speed = round(self.random.uniform(4, 8), 1)
        self.rows.append(dict(time=whole_second(self.time), course=course % 360, speed=speed))

    def wander(self, value, sigma, memories):
        """What an error of standard deviation `sigma` has become after so many of its memory times."""
        kept = math.exp(-memories)
        return kept * value + self.random.gauss(0, sigma * math.sqrt(1 - kept**2))

    def sail_to(self, time):
        """Sails on to a Julian date, ten minutes at a time."""
        while self.time < time:
            leg = legs_of(self.rows)[-1]
            turn = leg["time"] + 17 * HOUR
            end = min(time, turn, self.time + 10 * MINUTE)
            hours, (north, east) = (end - self.time) / HOUR, self.current
            through_water = reckon(self.place, self.time, end, [leg])
            self.place = sail(*through_water, math.degrees(math.atan2(east, north)), math.hypot(north, east) * hours)
            self.current = [self.wander(knots, SEA["current"], hours / SEA_MEMORY_HOURS) for knots in self.current]
            self.time = end
            if end == turn:
                self.steer(leg["course"] + self.random.randint(-25, 25))

    def shoot(self, bodies, start, minutes_apart):
        """Logs a sight of each body in turn, from a Julian date on."""
        for index, body in enumerate(bodies):
            time = whole_second(start + index * minutes_apart * MINUTE)
            self.sail_to(time)
            then, horizon = self.horizons.get(body, (-math.inf, 0))
            horizon = self.wander(horizon, SEA["horizon"], (time - then) / HOUR / HORIZON_MEMORY_HOURS)
            self.horizons[body] = time, horizon
            sight = dict(time=time, body=body, **SETTINGS, **({"limb": "lower"} if body == "Sun" else {}))
            perfect = perfect_hs({**sight, "time": time - self.watch * SECOND}, self.place)
            error = self.random.gauss(0, SEA["own"]) + self.common + horizon
            self.rows.append({**sight, "hs": round(perfect + error / 60, 4)})

    def mark(self):
        """Records the true position now in degrees, and the reference ellipse's major semi-axis in miles."""
        truth = {"time": iso(self.time), "lat": round(self.place[0], 5), "lon": round(self.place[1], 5)}
        self.truths.append(truth)
        truth["reference_major_nm"] = round(ideal_axes_at(truth, self.truths, self.rows, REFERENCE)[0], 2)

    def next_twilight(self):
        """The Julian date of the next civil twilight on the vessel's track, at least two hours on."""
        time = next_civil_twilight(self.time + 2 * HOUR, *self.place)
        return next_civil_twilight(time - HOUR, *reckon(self.place, self.time, time, legs_of(self.rows)))


def is_sun_fair(time, place):
    """Whether the Sun is neither low nor overhead at a Julian date, from a latitude and longitude in degrees."""
    return LOWEST < horizontal("Sun", time, *place)[0] < HIGHEST


def at_sea(random, number):
    """One round of each kind in turn, half an hour after the log begins."""
    name, time, place = KINDS[number % len(KINDS)], any_time(random), any_place(random, 0, 50)
    if name in ("sun-run-sun", "noon series"):
        count, minutes = (9, 6) if name == "noon series" else (random.randint(2, 3), 150)
        noon = time - wrap180(almanac("Sun", time)[0] + place[1]) / 360
        start, bodies = noon - (24 if name == "noon series" else 150) * MINUTE, ["Sun"] * count
        if not all(is_sun_fair(each, place) for each in (start, noon)):
            return None
    else:
        count, arc, shots, minutes = {
            "all round": (6, 360, 1, 2),
            "half the sky": (4, 160, 1, 2),
            "ten shots of two": (2, 180, 10, 2 / 3),
        }[name]
        start = next_civil_twilight(time, *place)
        if start is None:
            return None
        bodies = [star for star in choose_stars(random, start, place, count, arc) for _ in range(shots)]
    start = whole_second(start)
    voyage = Voyage(random, start - 30 * MINUTE, place)
    voyage.shoot(bodies, start, minutes)
    voyage.mark()
    return {"name": name, "log": write_log(voyage.rows), **voyage.truths[0]}


def passages(random, number):
    """Five days of stars at each twilight and three Sun lines between. Cloud takes one in five of each."""
    voyage = Voyage(random, any_time(random), any_place(random, 0, 35))
    for _ in range(10):
        twilight = whole_second(voyage.next_twilight())
        voyage.sail_to(twilight)
        if random.random() > 0.2:
            voyage.shoot(choose_stars(random, twilight, voyage.place, random.randint(3, 5)), twilight, 2)
            voyage.mark()
        for time in (twilight + hours * HOUR for hours in (4, 6.5, 9)):
            if is_sun_fair(time, voyage.place) and random.random() > 0.2:
                voyage.shoot(["Sun"], time, 0)
    return {"name": "five days", "log": write_log(voyage.rows), "fixes": voyage.truths}
