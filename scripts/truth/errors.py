"""The errors of the sea as covariances: the ideal ellipse, and the sizes of the errors in a set."""
from collections import namedtuple

import numpy as np

from logs import HOUR, SECOND, departure, legs_of, nearest, sights_of, true_place, wrap180
from sky_oracle import horizontal, julian

# Standard deviations: arcminutes, but seconds for the watch and knots for the current.
SEA = dict(own=1.4, common=1.5, horizon=0.8, watch=2, current=0.65)
REFERENCE = dict(own=1.5, common=1.5, horizon=1, watch=2, current=0.7)
PLAIN = dict(own=1)
SLIGHT = dict(own=0.4)  # In the blunders and the unnamed stars.
SEA_MEMORY_HOURS, REFERENCE_MEMORY_HOURS, HORIZON_MEMORY_HOURS = 18, 12, 0.5
SIGMAS_FOR_95 = np.sqrt(-2 * np.log(0.05))

# A measure of the position along `toward` (north, east) at Julian date `time`, against a reckoning from `since`.
# A sight has a `body`, which climbs at `rate` arcminutes a second. A true position has none.
Line = namedtuple("Line", "time since toward body rate", defaults=(None, 0))


def line_of(sight, place, since):
    """A sight's Line at a latitude and longitude, which was reckoned from Julian date `since`."""
    body, time = sight["body"], sight["time"]
    altitude, azimuth, _ = horizontal(body, time, *place)
    rate = 60 * (horizontal(body, time + SECOND, *place)[0] - altitude)
    return Line(time, since, (np.cos(np.radians(azimuth)), np.sin(np.radians(azimuth))), body, rate)


def unit_covariances(lines, memory_hours):
    """For each error, the covariance of the lines in square arcminutes if its standard deviation were 1."""
    time, since, toward, body, rate = (np.array(column) for column in zip(*lines))
    is_sight = np.array([line.body is not None for line in lines], float)
    both_sights = np.outer(is_sight, is_sight)

    def hours(a, b):
        return abs(np.subtract.outer(a, b)) / HOUR

    def half_drift_variance(a, b):
        memories = hours(a, b) / memory_hours
        return memory_hours**2 * (memories + np.expm1(-memories))

    crossed = half_drift_variance(time, since)
    drift = crossed + crossed.T - half_drift_variance(time, time) - half_drift_variance(since, since)
    return dict(
        own=np.diag(is_sight),
        common=both_sights,
        horizon=both_sights * (body[:, None] == body) * np.exp(-hours(time, time) / HORIZON_MEMORY_HOURS),
        watch=np.outer(rate, rate),
        current=toward @ toward.T * drift,
    )


def ideal_axes(lines, sigmas):
    """The 95% semi-axes in miles, major first. Lines within one hour weigh the same; others, as their errors say."""
    units = unit_covariances(lines, REFERENCE_MEMORY_HOURS)
    covariance = sum(sigma**2 * units[name] for name, sigma in sigmas.items())
    toward = np.array([line.toward for line in lines])
    weighted = toward if lines[-1].time - lines[0].time <= HOUR else np.linalg.solve(covariance, toward)
    gain = np.linalg.solve(weighted.T @ toward, weighted.T)
    return SIGMAS_FOR_95 * np.sqrt(np.linalg.eigvalsh(gain @ covariance @ gain.T))[::-1]


def ideal_axes_at(truth, truths, rows, sigmas):
    """The 95% semi-axes in miles of a fix at one of a case's true positions, from the log's sights up to then."""
    time = julian(truth["time"])
    sights = [sight for sight in sights_of(rows) if sight["time"] <= time]
    places = [true_place(nearest(truths, sight["time"]), sight["time"], legs_of(rows)) for sight in sights]
    return ideal_axes([line_of(sight, place, time) for sight, place in zip(sights, places)], sigmas)


def departures_of(truths, rows):
    """Lines and departures in arcminutes: each sight's from the nearest true position, each of those from the last."""
    lines, departures, legs = [], [], legs_of(rows)
    for sight in sights_of(rows):
        truth = nearest(truths, sight["time"])
        place = true_place(truth, sight["time"], legs)
        lines.append(line_of(sight, place, julian(truth["time"])))
        departures.append(departure(sight, place))
    for last, truth in zip(truths, truths[1:]):
        time = julian(truth["time"])
        lat, lon = true_place(last, time, legs)
        lines += [Line(time, julian(last["time"]), toward) for toward in ((1, 0), (0, 1))]
        departures += [60 * (truth["lat"] - lat), 60 * wrap180(truth["lon"] - lon) * np.cos(np.radians(lat))]
    return lines, np.array(departures)


def least_squares(truth, rows):
    """Miles north and east from a nearby position to the fix of a log's sights, and their residuals in arcminutes."""
    lines, departures = departures_of([truth], rows)
    toward = np.array([line.toward for line in lines])
    step = np.linalg.lstsq(toward, departures, rcond=None)[0]
    return step, departures - toward @ step


def measure_errors(samples, sigmas):
    """Each error's variance and its standard error (MINQUE), from each case's lines and departures in arcminutes."""
    information, squares = 0, 0
    for lines, departures in samples:
        units = unit_covariances(lines, SEA_MEMORY_HOURS)
        weight = np.linalg.inv(sum(sigma**2 * units[name] for name, sigma in sigmas.items()))
        weighted = [weight @ units[name] for name in sigmas]
        information += np.array([[np.sum(a * b.T) for a in weighted] for b in weighted])
        squares += np.array([departures @ each @ weight @ departures for each in weighted])
    inverse = np.linalg.inv(information)
    return dict(zip(sigmas, zip(inverse @ squares, np.sqrt(2 * np.diag(inverse)))))
