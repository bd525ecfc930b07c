// The fix against sights simulated from JPL DE431, and against the two papers.
import { describe, expect, test } from 'vitest';
import { parseTime } from '#formats/parse-time';
import { reduceLog } from '#nav/reduce';
import { milesBetween } from '#nav/sailings';
import { MINUTE } from '#sky/calendar';
import { wrap180 } from '#base/units';
import { KAPLAN, KAPLAN_TIME, kaplanTrend } from '../support/kaplan';
import { codesOf, logOf, PLAIN, reduce } from '../support/logs';
import { isInEllipse } from '../support/simulate';
import { sky, truth, truthText } from '../support/sky';

function solved(given, options) {
  const reduction = reduce(given.log, { time: parseTime(given.time), ...options });
  expect(milesBetween(reduction.fix.position, given)).toBeLessThan(given.within_nm);
  return reduction;
}

test.each(truth('fixes'))('perfect sights: $name', (given) => {
  const { sights, legs } = logOf(given.log);
  const lacksRun =
    legs.length === 0 &&
    sights[0].horizon === 'sea' &&
    sights.at(-1).time - sights[0].time > 30 * MINUTE;
  const expected = given.name.includes('3000') ? ['far-from-dr'] : lacksRun ? ['no-track'] : [];
  for (const options of [{}, PLAIN]) expect(codesOf(solved(given, options))).toEqual(expected);
});

test.each(truth('motion'))('course and speed: $name', (given) => {
  const { course, speed } = solved(given, { solve: 'motion' }).fix;
  expect(Math.abs(wrap180(course - given.course))).toBeLessThan(0.1);
  expect(Math.abs(speed - given.speed)).toBeLessThan(0.02);
});

test.each(truth('blunders'))('a blunder is set aside and explained: $name', (given) => {
  const aside = solved(given).sights.filter(({ status }) => status !== 'used');
  expect(aside.map(({ time }) => time)).toEqual([parseTime(given.bad_time)]);
  const right = {
    body: () => ({ body: given.right }),
    hs: () => ({ altitude: expect.closeTo(given.right, 5) }),
    time: () => ({ time: parseTime(given.right) }),
  };
  expect(aside[0].suggestions[0]).toMatchObject({
    field: given.field,
    change: right[given.field](),
  });
});

test.each(truth('unnamed'))('the fix names the stars: $name', (given) => {
  expect(solved(given).sights.map(({ body }) => body)).toEqual(given.bodies);
});

test('of two stars at one altitude, the one that spreads the round is taken, and the other offered', () => {
  // From JPL DE431, with 0.4′ of noise. Canopus, shot third, also fits the fifth sight.
  const { sights, warnings } =
    reduce(`time,body,hs,index_error,eye_height_m,temperature_c,pressure_hpa
2011-08-12T19:09:35Z,?,45.4141,0.8,16.2,11,1001
2011-08-12T19:12:05Z,?,44.46939,0.8,16.2,11,1001
2011-08-12T19:14:35Z,?,48.16085,0.8,16.2,11,1001
2011-08-12T19:17:05Z,?,51.66266,0.8,16.2,11,1001
2011-08-12T19:19:35Z,?,48.83975,0.8,16.2,11,1001
2011-08-12T19:22:05Z,?,15.58491,0.8,16.2,11,1001`);
  expect(sights[4]).toMatchObject({
    body: 'Diphda',
    suggestions: [{ change: { body: 'Canopus' } }],
  });
  expect(codesOf({ warnings })).toEqual(['name-in-doubt']);
});

test('with 1′ of noise the plain ellipse holds the truth, at the ideal size', () => {
  const rounds = truth('noisy').map((given) => ({ given, reduction: solved(given, PLAIN) }));
  const held = rounds.filter(({ given, reduction }) => isInEllipse(reduction.fix, given));
  // Two standard deviations below 95%, for a sample this small.
  expect(held.length / rounds.length).toBeGreaterThan(
    0.95 - 2 * Math.sqrt((0.95 * 0.05) / rounds.length),
  );
  for (const { given, reduction } of rounds.filter(
    (each) => !codesOf(each.reduction).includes('inconsistent'),
  )) {
    const { major, minor } = reduction.fix.ellipse;
    [major, minor].forEach((axis, i) =>
      expect(Math.abs(axis / given.ideal_axes_nm[i] - 1)).toBeLessThan(0.01),
    );
  }
});

describe('Kaplan (1995)', () => {
  const kaplan = (options, sights = KAPLAN.sights) =>
    reduceLog(sky, { ...KAPLAN, sights }, { time: KAPLAN_TIME, ...PLAIN, ...options });

  test('his three fixes', () => {
    expect(
      milesBetween(kaplan({ solve: 'motion' }).fix.position, { lat: 47.5954, lon: -52.1737 }),
    ).toBeLessThan(0.05);
    expect(milesBetween(kaplan().fix.position, { lat: 47.5471, lon: -52.1115 })).toBeLessThan(0.05);
    expect(
      milesBetween(kaplan({}, KAPLAN.sights.slice(4)).fix.position, {
        lat: 47.5867,
        lon: -52.1752,
      }),
    ).toBeLessThan(0.05);
  });

  test('his DR and his intercepts', () => {
    const { dr, sights } = kaplan();
    expect(milesBetween(dr, { lat: 47.8493, lon: -51.3907 })).toBeLessThan(0.01);
    [22.61, -25.24, 29.9, -14.04, 1.23, -25.8, 25.92, 35.48].forEach((intercept, i) =>
      expect(Math.abs(sights[i].fromDr.intercept - intercept)).toBeLessThan(0.2),
    );
  });

  test('his motion, errors and correlations', () => {
    const { sigma, motion, unitError, cep, correlations } = kaplan({
      solve: 'motion',
      sigma: 0.79,
    }).fix;
    const found = [
      motion.course.value,
      motion.speed.value,
      motion.course.sigma,
      motion.speed.sigma,
      unitError,
      cep,
    ];
    [329.9, 20.03, 0.54, 0.15, 0.79, 0.63].forEach((value, i) =>
      expect(Math.abs(found[i] - value)).toBeLessThan(0.015),
    );
    expect(Math.abs(sigma.lat - 0.0092)).toBeLessThan(0.0002);
    expect(Math.abs(sigma.lon - 0.0128)).toBeLessThan(0.0002);
    const upper = correlations.flatMap((row, i) => row.slice(i + 1));
    [-0.034, 0.131, 0.509, 0.662, -0.51, -0.402].forEach((value, i) =>
      expect(Math.abs(upper[i] - value)).toBeLessThan(0.015),
    );
  });

  test('his Table 9: better sights improve the fix with motion, and leave the standard fix near 0.42 nm out', () => {
    const rows = kaplanTrend(21);
    for (const { sigma, withMotion } of rows) expect(withMotion).toBeLessThan(1.3 * sigma);
    expect(rows.at(-1).standard).toBeCloseTo(0.42, 1);
  });
});

describe('Pierros (2018)', () => {
  const log = logOf(truthText('pierros.csv'));
  const NORTH = { lat: 44 + 53.1 / 60, lon: -45 - 10.1 / 60 };
  const places = ({ fix, alternatives }) =>
    [fix.position, ...alternatives].sort((a, b) => b.lat - a.lat);

  test('the running fix with no DR gives both places, and calls neither the fix', () => {
    const reduction = reduceLog(sky, log);
    expect(milesBetween(places(reduction)[0], NORTH)).toBeLessThan(0.4);
    expect(
      milesBetween(places(reduction)[1], { lat: -15 - 34 / 60, lon: -61 - 52 / 60 }),
    ).toBeLessThan(1);
    expect(reduction.isAmbiguous).toBe(true);
    expect(codesOf(reduction)).toEqual(['ambiguous', 'weak-geometry']);
  });

  test('the still observer', () => {
    expect(
      Math.abs(60 * places(reduceLog(sky, { ...log, legs: [] }))[0].lat - (46 * 60 + 8.2)),
    ).toBeLessThan(0.4);
  });

  test.each([
    ['a bearing', { sights: log.sights.with(1, { ...log.sights[1], bearing: 250 }) }],
    ['a DR', { positions: [{ time: log.sights[1].time, lat: 40, lon: -40 }] }],
  ])('%s chooses', (_, more) => {
    const { fix, isAmbiguous, alternatives } = reduceLog(sky, { ...log, ...more });
    expect(milesBetween(fix.position, NORTH)).toBeLessThan(0.4);
    expect([isAmbiguous, alternatives.length]).toEqual([false, 1]);
  });

  test.each([
    [14, -50],
    [70, 40],
  ])('a DR midway between them, or far from both, does not', (lat, lon) => {
    expect(
      reduceLog(sky, { ...log, positions: [{ time: log.sights[1].time, lat, lon }] }).isAmbiguous,
    ).toBe(true);
  });

  test('one sight and the latitude give the longitude', () => {
    const { fix } = reduceLog(
      sky,
      { ...log, sights: [{ ...log.sights[1], bearing: 270 }] },
      { latitude: NORTH.lat },
    );
    expect(milesBetween(fix.position, NORTH)).toBeLessThan(0.4);
  });
});
