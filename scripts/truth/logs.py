"""Reads and writes a case's log, and works out what a perfect observer would have put in it."""
import csv
import io

from sky_oracle import iso, julian, sail, sextant

COLUMNS = "time body limb hs index_error eye_height_m temperature_c pressure_hpa horizon lat lon course speed".split()
WORDS = {"body", "limb", "horizon"}
SECOND, MINUTE, HOUR = 1 / 86400, 1 / 1440, 1 / 24


def whole_second(jd):
    """The Julian date nearest to this one that a log can hold."""
    return julian(iso(jd))


def wrap180(degrees):
    """The same angle, from -180 to 180 degrees."""
    return (degrees + 180) % 360 - 180


def read_log(text):
    """The rows of a CSV log, without their empty cells. Times are Julian dates."""

    def value(column, cell):
        return julian(cell) if column == "time" else cell if column in WORDS else float(cell)

    rows = csv.DictReader(io.StringIO(text))
    return [{column: value(column, cell) for column, cell in row.items() if cell} for row in rows]


def write_log(rows):
    """The CSV of rows whose times are Julian dates, in order of time, with only the columns in use."""
    columns = [column for column in COLUMNS if any(column in row for row in rows)]
    rows = [{**row, "time": iso(row["time"])} for row in sorted(rows, key=lambda row: row["time"])]
    lines = [columns, *([str(row.get(column, "")) for column in columns] for row in rows)]
    return "".join(",".join(line) + "\n" for line in lines)


def sights_of(rows):
    """The rows that are sights."""
    return [row for row in rows if "hs" in row]


def legs_of(rows):
    """The rows that give a course in degrees and a speed in knots."""
    return [row for row in rows if "course" in row]


def reckon(place, start, end, legs):
    """Latitude and longitude at Julian date `end`, from `place` at `start`. The first leg also runs back in time."""
    turns = [leg["time"] for leg in legs[1:] if min(start, end) < leg["time"] < max(start, end)]
    times = sorted([start, *turns, end], reverse=end < start) if legs else []
    for here, there in zip(times, times[1:]):
        leg = [legs[0], *(leg for leg in legs if leg["time"] <= min(here, there))][-1]
        place = sail(*place, leg["course"], leg["speed"] * (there - here) / HOUR)
    return place


def nearest(truths, time):
    """The one of a case's true positions that is nearest to a Julian date."""
    return min(truths, key=lambda truth: abs(julian(truth["time"]) - time))


def true_place(truth, time, legs):
    """Latitude and longitude at a Julian date, reckoned from a case's true time, lat and lon."""
    return reckon((truth["lat"], truth["lon"]), julian(truth["time"]), time, legs)


def perfect_hs(sight, place):
    """The sextant reading in degrees for a sight's body, time and settings, from a latitude and longitude."""
    settings = [sight[name] for name in ("index_error", "eye_height_m", "temperature_c", "pressure_hpa")]
    limb, horizon = sight.get("limb", ""), sight.get("horizon", "sea")
    return float(sextant(sight["body"], sight["time"], *place, limb, *settings, horizon))


def departure(sight, place):
    """A sight's reading less the perfect one from a latitude and longitude, in arcminutes."""
    return 60 * (sight["hs"] - perfect_hs(sight, place))
