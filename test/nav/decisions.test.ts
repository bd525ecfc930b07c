// Each rule that chooses a place, sets a sight aside or holds back a figure, from both sides.
import { describe, expect, test } from 'vitest';
import { zenithOf } from '#nav/fix/circles';
import { fit, startAt } from '#nav/fix/least-squares';
import { lastSightTime } from '#nav/fix/task';
import { watchAt, watchRate } from '#nav/instruments/watch';
import { isMoving } from '#nav/log';
import { isOdd, loggedRuns } from '#nav/log-readings';
import { reduceLog } from '#nav/reduce';
import { milesBetween, sail } from '#nav/sailings';
import { Track } from '#nav/track';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { computedAltitude } from '#sky/horizon';
import { codesOf, PLAIN } from '../support/logs';
import { DATE, TRUTH } from '../support/round';
import { sightOf } from '../support/simulate';
import { sky } from '../support/sky';

const START = Date.parse(`${DATE}T20:10Z`);
const STARS = ['Schedar', 'Hamal', 'Diphda', 'Fomalhaut', 'Altair', 'Vega', 'Deneb'];
const solve = (sights, more = {}, options = PLAIN) =>
  reduceLog(sky, { sights, legs: [], positions: [], ...more }, options);
/** The stars in turn, a minute apart, each with its error. */
const round = (errors, stars = STARS) =>
  errors.map((error, i) => sightOf(stars[i % stars.length], START + i * MINUTE, TRUTH, error));
const setAside = ({ sights }) => sights.flatMap(({ status }, i) => (status === 'outlier' ? i : []));
const warning = ({ warnings }, wanted) => warnings.find(({ code }) => code === wanted);

describe('the track', () => {
  // East, north, west and south for an hour each.
  const legs = [90, 0, 270, 180].map((course, i) => ({ time: i * HOUR, course, speed: 10 + i }));
  const track = new Track(legs);

  test('is run back through its turns as it was run on', () => {
    expect(track.turnsBetween(0, 3.5 * HOUR)).toEqual([HOUR, 2 * HOUR, 3 * HOUR]);
    const { north, east } = track.netRun(4 * HOUR, 0);
    expect(north).toBeCloseTo(13 - 11);
    expect(east).toBeCloseTo(12 - 10);
    const there = track.advance({ lat: 60, lon: 0 }, 0, 4 * HOUR);
    expect(milesBetween(track.advance(there, 4 * HOUR, 0), { lat: 60, lon: 0 })).toBeLessThan(1e-6);
  });

  test('is still only if every leg is', () => {
    const stopped = { time: -HOUR, course: 0, speed: 0 };
    expect([new Track([stopped]).isStill, isMoving([stopped])]).toEqual([true, false]);
    expect(new Track([stopped]).withCurrent({ north: 0, east: 1 }).isStill).toBe(false);
    const north = [stopped, legs[1]];
    expect([new Track(north).isStill, isMoving(north)]).toEqual([false, true]);
  });

  test('has its run by the speeds between two log readings, from the leg then in force', () => {
    const readings = [1.5, 3, 3].map((hours) => ({ time: hours * HOUR, miles: 10 * hours }));
    expect(loggedRuns(legs, readings)).toMatchObject([{ byLog: 15, bySpeed: 11 / 2 + 12 }]);
  });

  test.each([
    [-1, 0, true],
    [4, 1, false],
    [60, 50, false],
    [16, 10, true],
    [10, 16, true],
  ])('%d nm by the log against %d by the speeds is odd: %s', (byLog, bySpeed, odd) =>
    expect(isOdd({ byLog, bySpeed })).toBe(odd),
  );
});

describe('the watch', () => {
  const checks = (...rows) =>
    rows.map(([days, error, more]) => ({ time: days * DAY, error, ...more }));

  test('forgets what went before it was set', () => {
    const book = checks([0, 0], [2, 30], [3, 0, { isSet: true }], [5, 4]);
    expect(watchAt(book, 7 * DAY).error).toBeCloseTo(8);
  });

  test('has its error from the checks on each side, whatever its mean rate', () =>
    expect(watchAt(checks([0, 0], [2, 10], [10, 10]), DAY).error).toBeCloseTo(5));

  test('has no rate from a few hours, and a rough one only if it is large', () => {
    expect(watchRate(checks([0, 0], [0.25, 10]))).toBeUndefined();
    const lunars = (error) => checks([0, 0, { sigma: 5 }], [1, error, { sigma: 5 }]);
    expect(watchRate(lunars(15))).toBeUndefined();
    expect(watchRate(lunars(30)).rate).toBeCloseTo(30);
  });
});

describe('the two places of two sights', () => {
  const two = round([0, 0], ['Hamal', 'Altair']);
  const { fix, alternatives } = solve(two);
  const [, other] = [fix.position, ...alternatives].toSorted(
    (a, b) => milesBetween(a, TRUTH) - milesBetween(b, TRUTH),
  );
  const dr = (place) => ({ positions: [{ time: START, ...place }] });

  test('are not told apart by a DR that is less than twice as near to one', () => {
    expect(milesBetween(other, TRUTH)).toBeLessThan(2400);
    const between = (share) => ({
      lat: TRUTH.lat + share * (other.lat - TRUTH.lat),
      lon: TRUTH.lon + share * (other.lon - TRUTH.lon),
    });
    expect(solve(two, dr(between(0.25))).isAmbiguous).toBe(false);
    expect(solve(two, dr(between(0.4))).isAmbiguous).toBe(true);
  });

  test('nor by a bearing that suits neither', () => {
    const { zn } = computedAltitude(sky.at(START).place('Hamal'), TRUTH);
    const [hamal, fomalhaut] = round([0, 0], ['Hamal', 'Fomalhaut']);
    const bearing = (turn) => solve([{ ...hamal, bearing: zn + turn }, fomalhaut]).isAmbiguous;
    expect([0, 60].map(bearing)).toEqual([false, true]);
  });
});

describe('near the equinox, three Sun lines also fit the other hemisphere', () => {
  const PLACE = { lat: 30, lon: 0 };
  /** North at `speed`, with sights `apart` hours on each side of noon, and `slip` on the noon sight. */
  function day({ date = 20, speed = 0, apart = 4, slip = 0, hasDr = false }) {
    const time = Date.UTC(2027, 2, date, 12);
    const at = (hours) => sail(PLACE, 0, speed * hours);
    const sights = [-apart, 0, apart].map((hours) =>
      sightOf('Sun', time + hours * HOUR, at(hours), hours ? 0 : slip, { limb: 'lower' }),
    );
    const positions = hasDr ? [{ time, ...PLACE }] : [];
    return solve(sights, { legs: [{ time, course: 0, speed }], positions });
  }

  test.each([
    ['the run may be a knot out', { speed: 2 }],
    ['the better fit comes first', { speed: 6 }],
    ['the sights are rough', { slip: 8 }],
  ])('and there is no fix when %s', (_, given) => {
    const { isAmbiguous, fix, alternatives } = day(given);
    expect([isAmbiguous, fix.position.lat > 0, alternatives[0].lat < 0]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('but exact sights from one place tell them apart, as the declination changes', () =>
    expect(day({}).isAmbiguous).toBe(false));

  test.each([
    [12, 22],
    [30, 25],
    [60, 30],
  ])('and a slip of %i′ that makes it the better fit does not overrule the DR', (slip, date) => {
    const { isAmbiguous, alternatives } = day({ date, apart: 2, slip, hasDr: true });
    expect(isAmbiguous).toBe(true);
    expect(milesBetween(alternatives[0], PLACE)).toBeLessThan(slip);
  });
});

describe('two rounds an hour apart', () => {
  const still = { legs: [{ time: START, course: 0, speed: 0 }] };
  const later = (errors) =>
    errors.map((error, i) => sightOf(STARS[3 + i], START + (70 + i) * MINUTE, TRUTH, error));

  test('stay two when a sight is set aside', () => {
    const reduction = solve([...round([0, 0, 0]), ...later([0, 20, 0])], still, {});
    expect(setAside(reduction)).toEqual([4]);
    expect(warning(reduction, 'outlier').against).toBe('reckoning');
  });

  test('say so when they cannot give the course and speed', () => {
    const sights = [...round([0, 0, 0]), ...later([0, 0, 0])];
    expect(codesOf(solve(sights, still, { solve: 'motion' }))).toEqual(['motion-not-solved']);
  });
});

test('eight sights of two stars in an hour give too rough a speed to use', () => {
  const sights = Array.from({ length: 8 }, (_, i) =>
    sightOf(STARS[i % 2], START + 9 * i * MINUTE, TRUTH),
  );
  const reduction = solve(sights, {}, { ...PLAIN, solve: 'motion' });
  expect(warning(reduction, 'motion-not-solved').lack).toEqual({});
  expect(reduction.fix.motion).toBeUndefined();
});

test('the least squares settles midway between two circles that do not meet', () => {
  // Their centres are 40° apart on the equator, and each has a radius of 19°.
  const observations = [-20, 20].map((lon) => ({
    time: 0,
    centre: zenithOf({ lat: 0, lon }),
    ho: () => 71,
    sigma: 1,
  }));
  const problem = { observations, track: new Track([]), time: 0 };
  const { position, residuals } = fit(problem, startAt({ lat: 3, lon: 2 }));
  expect(milesBetween(position, { lat: 0, lon: 0 })).toBeLessThan(1);
  expect(residuals).toEqual([expect.closeTo(60, 1), expect.closeTo(60, 1)]);
});

test('scatter is not called a common error', () =>
  expect(codesOf(solve(round([5, -3, 5, -3, 1])))).not.toContain('common-error'));

describe('blunders', () => {
  test('two gross ones do not hide each other', () =>
    expect(setAside(solve(round([0, 60, 0.3, 0, -0.3, 0, 0, 90, 0, 0])))).toEqual([1, 7]));

  test('one is found wherever it stands in a long round', () =>
    expect(setAside(solve(round([0, 0, 0, 0, 0, 0, 0, 0, 12])))).toEqual([8]));

  test('under five standard deviations is kept, and seven is not', () => {
    const aside = (error) => setAside(solve(round([...Array(13).fill(0), error])));
    expect([4.9, 8].map(aside)).toEqual([[], [13]]);
  });

  test('among forty scattered sights, one must be three times their scatter out', () => {
    const scattered = Array.from({ length: 40 }, (_, i) => (i % 2 ? 3 : -3));
    const aside = (error) => setAside(solve(round(scattered.with(20, error))));
    expect([7, 14].map(aside)).toEqual([[], [20]]);
  });

  test('where either of two could be the wrong one, both are named and kept', () => {
    const result = solve(
      round([0, 0, 0, 0, 20], ['Schedar', 'Schedar', 'Schedar', 'Diphda', 'Diphda']),
    );
    expect(setAside(result)).toEqual([]);
    const suspects = warning(result, 'inconsistent').suspects.map(({ index }) => index);
    expect(suspects.sort()).toEqual([3, 4]);
  });

  test('the one sight that tells two places apart is no blunder for missing the wrong place', () => {
    // The two of Schedar differ by 4.5 standard deviations: enough to look for a blunder, and too little to be one.
    const result = solve(
      round([0, 6.4, 0, 0, 0], ['Schedar', 'Schedar', 'Diphda', 'Diphda', 'Vega']),
    );
    expect([setAside(result), result.isAmbiguous]).toEqual([[], false]);
    expect(milesBetween(result.fix.position, TRUTH)).toBeLessThan(4);
  });

  test('a growing triangle is first unremarked, then unchecked, and then inconsistent', () => {
    // The three lie so nearly one way that no common error could explain it.
    const remarks = Array.from({ length: 30 }, (_, error) => {
      const result = solve(round([0, error / 2, 0], ['Schedar', 'Mirfak', 'Hamal']), {}, {});
      return result.warnings.filter(({ cause }) => cause === 'triangle' || cause === 'scatter');
    }).map((some) => some.map(({ code }) => code).join());
    expect(remarks.filter((each, i) => each !== remarks[i - 1])).toEqual([
      '',
      'unchecked',
      'inconsistent',
    ]);
  });

  test('a sight that is an hour out does not make a round a passage', () => {
    const sights = round([0, 0, 0, 0, 0, 0]);
    const late = sights.with(2, { ...sights[2], time: sights[2].time + HOUR });
    const reduction = solve(late, { legs: [{ time: START, course: 0, speed: 0 }] }, {});
    expect(setAside(reduction)).toEqual([2]);
    expect(warning(reduction, 'outlier').against).toBe('others');
  });

  test('lines that disagree are blamed on the run only if they span over an hour', () => {
    const sights = round([0, 9, 0, 0]);
    expect(warning(solve(sights), 'inconsistent')).toMatchObject({ blamesRun: false, tooFew: 4 });
    const long = sights.with(3, sightOf('Fomalhaut', START + 2 * HOUR, TRUTH));
    expect(warning(solve(long), 'inconsistent').blamesRun).toBe(true);
  });
});

test.each([
  [[6, 6, 6, 6], { isSure: true }],
  [[6, 6, 6], { isSure: false }],
  [[1, 1, 1, 1], undefined],
  [[40, 40, 40, 40], undefined],
])('errors of %j′ all round are called common: %o', (errors, expected) => {
  const found = warning(
    solve(round(errors, ['Schedar', 'Diphda', 'Altair', 'Vega'])),
    'common-error',
  );
  expect(found && { isSure: found.isSure }).toEqual(expected);
});

test('course and speed need eight sights and an hour, and a common error three sights', () => {
  const lack = (sights) =>
    warning(solve(sights, {}, { ...PLAIN, solve: 'motion' }), 'motion-not-solved').lack;
  expect(lack(round(Array(8).fill(0)))).toEqual({ span: 7 * MINUTE });
  const few = [...round([0, 0, 0]), sightOf('Deneb', START + 2 * HOUR, TRUTH)];
  expect(lack(few)).toEqual({ count: 4 });
  const biasLack = (sights, more) =>
    warning(solve(sights, {}, { ...PLAIN, bias: true, ...more }), 'bias-not-solved').lack;
  expect(biasLack(round([0, 0]))).toBe('too-few');
  expect(biasLack(round([0, 0, 0]), { latitude: TRUTH.lat })).toBe('known-latitude');
});

test('the fix’s time is the last sight’s, but not that of one left out hours later', () => {
  const [first, second] = round([0, 0]);
  const leftOut = (later) => ({ ...second, time: START + later, use: false });
  expect(lastSightTime([first, leftOut(MINUTE)])).toBe(START + MINUTE);
  expect(lastSightTime([first, leftOut(2 * HOUR)])).toBe(START);
  expect(lastSightTime([leftOut(2 * HOUR)])).toBe(START + 2 * HOUR);
});

test('a missing leg is told of when lines were advanced, or the DR moves', () => {
  const sights = round([0, 0, 0, 0, 0]);
  const drs = (later, miles) => ({
    positions: [
      { time: START, ...TRUTH },
      { time: START + later, ...sail(TRUTH, 0, miles) },
    ],
  });
  expect(warning(solve(sights, { needsTrack: true }), 'no-track').cause).toBe('advanced-lines');
  expect(warning(solve(sights, drs(HOUR, 5)), 'no-track').cause).toBe('moving-dr');
  for (const still of [drs(HOUR, 1), drs(0, 5)]) expect(codesOf(solve(sights, still))).toEqual([]);
});

test('a speed with no course is told of if it is run between the sights', () => {
  const sights = round([0, 0, 0, 0, 0]);
  const leg = (minutes, more = {}) => ({
    time: START + minutes * MINUTE,
    course: 0,
    speed: 1,
    ...more,
  });
  const blind = (minutes, speed = 1) => leg(minutes, { speed, lacksCourse: true });
  const causeWith = (legs) => warning(solve(sights, { legs }), 'no-track')?.cause;
  for (const legs of [
    [blind(-60)],
    [blind(60)],
    [leg(1), blind(-60)],
    [leg(-60), blind(1.2), leg(1.8)],
  ])
    expect(causeWith(legs)).toBe('no-course');
  for (const legs of [[leg(0)], [blind(0, 0)], [blind(-60), leg(0)], [leg(-60), blind(4)]])
    expect(causeWith(legs)).toBeUndefined();
});

test('namings at two places give no fix', () => {
  const unnamed = (errors) => round(errors).map((sight) => ({ ...sight, body: '?' }));
  const four = solve(unnamed([0, 0, 0, 0]));
  expect(four.warnings).toContainEqual(
    expect.objectContaining({ code: 'ambiguous', cause: 'namings' }),
  );
  expect(four.isAmbiguous).toBe(true);
});
