// The parts of a passage, each held to geometry or to a rule of docs/passage.md.
import { describe, expect, test } from 'vitest';
import { ErrorFilter } from '#nav/errors/filter';
import { ERROR_MODELS } from '#nav/errors/model';
import { knownLatitude } from '#nav/fix/observation';
import { crosses, roundsInFix } from '#nav/fix/crossing';
import { daysRuns } from '#nav/passage/days-run';
import { departureAt, missFrom, startsOf, whereabouts } from '#nav/passage/reckoning';
import { inRounds } from '#nav/passage/rounds';
import { VesselFilter } from '#nav/passage/vessel-filter';
import { Weighing } from '#nav/passage/weighing';
import { reduceLog, WorkedLog } from '#nav/reduce';
import { milesBetween, rangeAndBearing, sail } from '#nav/sailings';
import { Track } from '#nav/track';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { seededRandom } from '#base/random';
import { toRadians } from '#base/units';
import { codesOf, PLAIN } from '../support/logs';
import { near } from '../support/near';
import { CALM, simulatedPassage, Voyage } from '../support/sea';
import { sky } from '../support/sky';

const START = Date.UTC(2026, 0, 1);
const STILL = new Track([]);
const { ashore, boat } = ERROR_MODELS;
const linesOn = (...bearings) => bearings.map((zn) => ({ zn }));
const calmVoyage = () => new Voyage(seededRandom(11), CALM);

describe('lines', () => {
  test('cross from 5°, whichever way their bodies lie', () => {
    const pairs = [[10, 14], [10, 16], [10, 193], [178, 1], [177, 3]]; // prettier-ignore
    expect(pairs.map((pair) => crosses(linesOn(...pair)))).toEqual([
      false,
      true,
      false,
      false,
      true,
    ]);
  });

  test('are run on for 12 hours, and for 24 if the cut needs them', () => {
    const hoursUsed = (...rounds) =>
      roundsInFix(rounds.map(([hour, zn]) => ({ time: hour * HOUR, lines: linesOn(zn) }))).map(
        ({ time }) => time / HOUR,
      );
    expect(hoursUsed([0, 90], [10, 120], [15, 180], [20, 240])).toEqual([10, 15, 20]);
    expect(hoursUsed([0, 90], [15, 230], [20, 240])).toEqual([0, 15, 20]);
    expect(hoursUsed([0, 90], [25, 240])).toEqual([]);
  });

  test('at an even pace make rounds of an hour', () => {
    const rounds = inRounds([0, 20, 45, 60, 75, 90].map((each) => ({ time: each * MINUTE })));
    expect(rounds.map(({ length }) => length)).toEqual([4, 2]);
  });
});

describe('the reckoning', () => {
  test.each([
    [60, 90],
    [-50, 300],
  ])('from %d° on %d° carries an error of latitude as the rhumb line does', (lat, course) => {
    const track = new Track([{ time: START, course, speed: 20 }]);
    const [position, spread] = [{ lat, lon: 10 }, { north: 1, east: 0, cross: 0 }]; // prettier-ignore
    const [end, other] = [lat, lat + 1 / 60].map((from) =>
      track.advance({ lat: from, lon: 10 }, START, START + DAY),
    );
    const east = 60 * (other.lon - end.lon) * Math.cos(toRadians(end.lat));
    const from = departureAt(ashore, START, { position, spread });
    expect(whereabouts({ track, model: ashore }, from, START + DAY).spread).toEqual({
      north: near(1),
      east: near(east ** 2),
      cross: near(east),
    });
  });

  test('is missed by a line in units of its own error, the sight’s and the horizon’s', () => {
    const place = { position: { lat: 30, lon: 0 }, spread: { north: 9, east: 100, cross: 0 } };
    const from = departureAt(boat, START, place);
    expect(missFrom({ track: STILL, model: boat }, from, knownLatitude(30.25, START))).toEqual({
      intercept: near(15),
      sigmas: near(15 / Math.hypot(3, 1.5, 1)),
    });
  });

  test('keeps an entered position until a fix, and not just until a line', () => {
    const found = ['fix', 'line', 'line', 'fix', 'line'].map((source, hour) => ({
      source,
      time: START + hour * HOUR,
    }));
    const starts = startsOf(found, [{ time: START + 1.5 * HOUR, lat: 0, lon: 0 }], boat);
    expect(starts.map(({ source }) => source)).toEqual(['fix', 'line', 'entered', 'fix', 'line']);
  });

  test('ends a day at noon, which at 100°E is 05:20', () => {
    const [{ time }] = daysRuns(() => ({ lat: 0, lon: 100 }), START, START + 2 * DAY);
    expect(time).toBe(Date.UTC(2026, 0, 2, 5, 20));
  });
});

describe('rival histories', () => {
  const spread = { north: 1, east: 2, cross: 0.5 };
  const guess = { kind: 'wrong-run' };
  /** Each is so many minutes north and east of 0°, 0°, and has these odds against the first. */
  const among = (...rivals) =>
    Object.assign(new Weighing(), {
      histories: rivals.map(([north, east, odds], i) => ({
        vessel: { position: { lat: north / 60, lon: east / 60 }, spread },
        cost: 10 - 2 * Math.log(odds),
        guesses: i > 0 ? [guess] : [],
      })),
    });
  const blend = (...rivals) => among(...rivals).blend((vessel) => vessel);

  test('of which none is sure give the mean and the variance of their mixture', () => {
    const rivals = [[0, 0, 1], [8, 0, 0.5], [4, 12, 0.5], [90, 90, 0.05]]; // prettier-ignore
    expect(blend(...rivals)).toEqual({
      position: { lat: near(3 / 60, 5), lon: near(3 / 60, 5) },
      spread: { north: near(1 + 20 - 9), east: near(2 + 36 - 9), cross: near(0.5 + 12 - 9) },
    });
    expect(among(...rivals).guesses.open).toEqual([{ guess, weight: near(0.5) }]);
  });

  test('leave a sure one where it is, and widen it towards them', () => {
    expect(blend([0, 0, 1], [10, -5, 0.25])).toEqual({
      position: { lat: near(0, 5), lon: near(0, 5) },
      spread: { north: near(1 + 20), east: near(2 + 5), cross: near(0.5 - 10) },
    });
  });

  test('are judged by the lines of the last day', () => {
    const known = { sight: 2, common: 0, horizon: 0, watch: 0, current: 0 };
    const vessel = new VesselFilter(STILL, { lat: 30, lon: 0 }, new ErrorFilter(known, START, 0));
    const weighing = new Weighing(vessel);
    for (const hour of [0, 10, 20, 30]) {
      const time = START + hour * HOUR;
      const observations = [knownLatitude(30 + 3 / 60, time)];
      weighing.take({ observations, start: time, time, alone: () => undefined });
    }
    expect(weighing.recentAgreement).toEqual({ chiSquared: near(3 * 1.5 ** 2), dof: 3 });
  });
});

describe('a leg left out', () => {
  function astray(sights) {
    const voyage = calmVoyage();
    voyage.day();
    voyage.steer(90);
    const last = sights(voyage);
    return { last, log: { ...voyage.log, legs: voyage.legs.slice(0, 1) } };
  }

  test('is no fault once an entered position explains the jump', () => {
    const { last, log } = astray((voyage) => voyage.round(4));
    const entered = (hours, position) =>
      reduceLog(sky, {
        ...log,
        positions: [...log.positions, { time: last.time - hours * HOUR, ...position }],
      });
    const mended = entered(0.5, last.position);
    expect(codesOf(mended)).toEqual([]);
    expect(milesBetween(mended.fix.position, last.position)).toBeLessThan(1);
    expect(milesBetween(mended.dr, last.position)).toBeLessThan(5);

    const { dr } = reduceLog(sky, log);
    const { range, bearing } = rangeAndBearing(dr, last.position);
    expect(codesOf(entered(0.5, sail(dr, bearing, range / 4)))).toContain('wrong-run');
    // From before the last fix, it is not the DR any more.
    expect(entered(30, last.position).dr).toEqual(dr);
  });

  test('leaves the run in doubt by the knots that it was out, but no more than her speed', () => {
    const { last, log } = astray((voyage) => voyage.round(4));
    const { starts } = new WorkedLog(sky, log).passage();
    const [before, after] = starts.slice(-2);
    const hours = (after.time - before.time) / HOUR;
    const expected = new Track(log.legs).advance(before.position, before.time, after.time);
    const knots = Math.min(milesBetween(expected, last.position) / hours, log.legs[0].speed);
    expect(after.motion.doubt).toBeCloseTo(knots * Math.exp(-hours / 24), 1);
  });
});

describe('a passage’s fix', () => {
  test('counts its own sights and the earlier ones, and its residuals have two degrees fewer', () => {
    const { log, marks } = simulatedPassage(seededRandom(3), 1, { stars: () => 5 });
    const { fix, account, sights } = reduceLog(sky, log);
    expect(account).toMatchObject({ sights: 5, earlier: log.sights.length - 5 });
    const squares = marks.at(-1).indices.reduce((sum, i) => sum + sights[i].residual ** 2, 0);
    expect(fix.unitError).toBeCloseTo(Math.sqrt(squares / 3), 1);
  });

  test('gives up a common error that its sights cannot bear', () => {
    const voyage = calmVoyage();
    voyage.round(2, 180);
    voyage.sailTo(voyage.time + 2 * HOUR);
    voyage.round(2, 180);
    const lack = (count) =>
      reduceLog(
        sky,
        { ...voyage.log, sights: voyage.sights.slice(-count) },
        { bias: true },
      ).warnings.find(({ code }) => code === 'bias-not-solved')?.lack;
    expect(lack(3)).toBe('one-sided');
    voyage.round(5);
    expect(lack(9)).toBeUndefined();
  });

  test('shows a steady error that three rounds in four agree on, and not one of three in five', () => {
    const steady = (...errors) => {
      const voyage = calmVoyage();
      for (const common of errors) Object.assign(voyage, { common }).round(5);
      return new WorkedLog(sky, voyage.log).passage().steadyError;
    };
    expect(steady(4, 5, -3, 6)).toMatchObject({ value: near(5, 0), rounds: 3 });
    expect(steady(4, -3, 5, -3, 6)).toBeUndefined();
  });

  test('with plain errors takes every sight at the end, and about a hundred before', () => {
    const { log, marks } = simulatedPassage(seededRandom(4), 12, { stars: () => 5 });
    const { fixes } = new WorkedLog(sky, log, PLAIN).passage();
    const from = (first, { indices }) =>
      reduceLog(sky, { ...log, sights: log.sights.slice(first, indices.at(-1) + 1) }, PLAIN).fix;
    expect(milesBetween(fixes.at(-1).position, from(0, marks.at(-1)).position)).toBeLessThan(1e-3);
    const mark = marks.at(-2);
    const first = marks.findLast(({ indices }) => mark.indices.at(-1) - indices[0] >= 99);
    expect(milesBetween(fixes.at(-2).position, from(first.indices[0], mark).position)).toBeLessThan(
      1e-3,
    );
  });
});
