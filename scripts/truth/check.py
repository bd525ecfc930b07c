"""Works each set's answers out again. A check yields what it measured, the difference, and the limit."""
import erfa
import numpy as np

from errors import PLAIN, REFERENCE, SEA, SLIGHT, departures_of, ideal_axes_at, least_squares, measure_errors
from events import events_of
from far_stars import ra_dec
from logs import SECOND, departure, legs_of, read_log, sights_of, true_place, wrap180
from lunars import perfect_lunar
from places import places
from sky_oracle import STARS, horizontal, julian, magnitude

# The limits allow for the rounding of the stored figures, unless a comment says otherwise.
READING_LIMIT = 0.01
STANDARD_ERRORS = 4


def arcseconds(a, b):
    """The arcseconds between two places, each a longitude and a latitude in degrees."""
    return 3600 * np.degrees(erfa.seps(*np.radians([*a, *b])))


def almanac(cases):
    """GHA and declination, in arcseconds."""
    for case in cases:
        found = places(julian(case["time"]), case["gha_dec"])
        yield "GHA Aries, ″", 3600 * wrap180(found["gha_aries"] - case["gha_aries"]), 0.001
        for body, place in case["gha_dec"].items():
            yield "places, ″", arcseconds(found["gha_dec"][body], place), 0.001


def deep_time(cases):
    """RA and declination, in arcseconds."""
    for case in cases:
        # The far stars of test/truth agree with far_stars.py only to 14″. They serve a test of 60″.
        what, limit = ("places to ±3000, ″", 0.01) if "Sun" in case["ra_dec"] else ("far stars, ″", 20)
        for body, place in case["ra_dec"].items():
            yield what, arcseconds(ra_dec(body, case["jd"]), place), limit


def events(cases):
    """The number of events, and their times in seconds."""
    for case in cases:
        for name, found in events_of(case["date"], case["lat"], case["lon"]).items():
            yield "events missed or invented", len(found) - len(case["events"][name]), 0
            for time, stored in zip(found, case["events"][name]):
                yield "times, s", (time - julian(stored)) / SECOND, 1


def twilights(cases):
    """Which stars are up, their magnitudes, their places in arcseconds, and the Sun's depth in arcminutes."""
    for case in cases:
        where = julian(case["time"]), case["lat"], case["lon"]
        found = {body: horizontal(body, *where, topocentric=False) for body in ["Sun", *STARS]}
        yield "the Sun from −6°, ′", 60 * (found["Sun"][0] + 6), 0.25
        yield "stars missed or invented", len({star for star in STARS if found[star][0] > 0} ^ set(case["stars"])), 0
        for star, (brightness, hc, zn) in case["stars"].items():
            yield "Hc and Zn, ″", arcseconds((found[star][1], found[star][0]), (zn, hc)), 1
            yield "magnitudes", magnitude(star) - brightness, 0.001


def lunars(cases):
    """The distances and altitudes, in arcminutes."""
    for case in cases:
        for name, found in perfect_lunar(case).items():
            yield f"{name}, ′", 60 * (found - case[name]), READING_LIMIT


def readings(case, sights, legs):
    """The readings less the perfect ones from the true track, in arcminutes."""
    for sight in sights:
        yield "readings, ′", departure(sight, true_place(case, sight["time"], legs)), READING_LIMIT


def fixes(cases):
    """The readings in arcminutes, along the log's track."""
    for case in cases:
        rows = read_log(case["log"])
        yield from readings(case, sights_of(rows), legs_of(rows))


def motion(cases):
    """The readings in arcminutes, along the true course and speed."""
    for case in cases:
        leg = {**case, "time": julian(case["time"])}
        yield from readings(case, sights_of(read_log(case["log"])), [leg])


def best_fixes(cases, logs):
    """Each position from the least-squares fix of its log's rows, in miles, and the size of the noise."""
    squares = spare = 0
    for case, rows in zip(cases, logs):
        step, residuals = least_squares(case, rows)
        squares, spare = squares + residuals @ residuals, spare + len(residuals) - 2
        yield "position from the best fix, nm", np.hypot(*step), 0.005
    yield error_size("own", SLIGHT["own"], squares / spare, SLIGHT["own"] ** 2 * np.sqrt(2 / spare))


def unnamed(cases):
    """The fix in miles, from the stars under their true names."""
    logs = [read_log(case["log"]) for case in cases]
    for case, rows in zip(cases, logs):
        for sight, body in zip(sights_of(rows), case["bodies"], strict=True):
            sight["body"] = body
    yield from best_fixes(cases, logs)


def blunders(cases):
    """The fix from the five sound sights in miles, and the sixth's miss in arcminutes, as logged and put right."""
    logs = [read_log(case["log"]) for case in cases]
    for case, rows in zip(cases, logs):
        [spoiled] = [sight for sight in sights_of(rows) if sight["time"] == julian(case["bad_time"])]
        rows.remove(spoiled)
        mended = {**spoiled, case["field"]: julian(case["right"]) if case["field"] == "time" else case["right"]}
        slip, miss = (departure(sight, true_place(case, sight["time"], legs_of(rows))) for sight in (spoiled, mended))
        yield "slips under 5′", int(abs(slip) < 5), 0
        yield "the sight put right, ′", miss, 2.5  # It has its own noise, and the fix's.
    yield from best_fixes(cases, logs)


def error_size(name, sigma, variance, standard_error):
    """How many standard errors a measured variance is from the square of `sigma`, in any one unit."""
    what = f"{name} error {np.sqrt(max(variance, 0)):.2f} for {sigma}, in standard errors"
    return what, (variance - sigma**2) / standard_error, STANDARD_ERRORS


def error_sizes(cases, sigmas):
    """How many standard errors each error's measured variance is from the stated one."""
    samples = [departures_of(case.get("fixes", [case]), read_log(case["log"])) for case in cases]
    for name, measured in measure_errors(samples, sigmas).items():
        yield error_size(name, sigmas[name], *measured)


def noisy(cases):
    """The ideal ellipses in miles, and the size of the noise."""
    for case in cases:
        for difference in ideal_axes_at(case, [case], read_log(case["log"]), PLAIN) - case["ideal_axes_nm"]:
            yield "ideal axes, nm", difference, 0.005
    yield from error_sizes(cases, PLAIN)


def reference_ellipses(cases):
    """The major semi-axes of the reference ellipses, in per cent."""
    for case in cases:
        truths, rows = case.get("fixes", [case]), read_log(case["log"])
        for truth in truths:
            major, _ = ideal_axes_at(truth, truths, rows, REFERENCE)
            yield "reference axis, %", 100 * (major / truth["reference_major_nm"] - 1), 0.5


def at_sea(cases):
    """The reference ellipses in per cent, and the sizes of the errors of the sea."""
    yield from reference_ellipses(cases)
    yield from error_sizes(cases, SEA)


def passages(cases):
    """As `at_sea`. No body is shot twice in an hour, so the horizon's error counts among each sight's own."""
    sigmas = dict(SEA)
    sigmas["own"] = round(np.hypot(SEA["own"], sigmas.pop("horizon")), 2)
    yield from reference_ellipses(cases)
    yield from error_sizes(cases, sigmas)
