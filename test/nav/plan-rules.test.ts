// The rules of docs/plan.md, each held against the sky that the plan was made for.
import { describe, expect, test } from 'vitest';
import { seededRandom } from '#base/random';
import { wrap180 } from '#base/units';
import { aloft } from '#nav/plan/aloft';
import { candidates } from '#nav/plan/candidates';
import { cellAt, cellsOf, patchesOf } from '#nav/plan/cells';
import { dayLines } from '#nav/plan/day-lines';
import { angleOfCut } from '#nav/plan/geometry';
import { pointing } from '#nav/plan/pointing';
import { marginOf, sceneAt } from '#nav/plan/scene';
import { schedule } from '#nav/plan/schedule';
import { chooseSpares } from '#nav/plan/spares';
import { planToday } from '#nav/plan/today';
import { formatPatch, parsePatch } from '#formats/patch';
import { appearance } from '#sky/appearance';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { sunAltitude } from '#sky/events';
import { computedAltitude } from '#sky/horizon';
import { sky } from '../support/sky';
import { planFor, requestFor } from '../support/twilights';

const YEAR = Date.UTC(2027, 0);
/** Places on the meridian of Greenwich, each at a time in 2027. */
function scatter(count, south, north) {
  const random = seededRandom(7);
  return Array.from({ length: count }, () => ({
    lat: random.between(south, north),
    lon: 0,
    time: Math.round(YEAR + random.between(0, 365) * DAY),
  }));
}
const sunAt = (place, time) => sunAltitude(sky.at(time), place);

describe('a round', () => {
  const eachRound = (check) => () =>
    scatter(6, -55, 55).forEach((place) => check(planFor(place.lat, 0, place.time), place));

  test(
    'has a window from 3° to 10° down, and takes at most 35 minutes of it',
    eachRound(({ window, sights, dayLines }, place) => {
      const ends = [window.from, window.to].map((time) => Math.round(20 * sunAt(place, time)) / 20);
      expect(ends).toEqual(window.kind === 'evening' ? [-3, -10] : [-10, -3]);
      expect(sights.at(-1).time - sights[0].time).toBeLessThanOrEqual(35 * MINUTE);
      expect(dayLines).toEqual([]);
    }),
  );

  test(
    'says that a body shows when it first outshines the sky',
    eachRound(({ window, events, bodies }, place) => {
      const request = requestFor(place.lat, 0, place.time);
      const times = [window.from, window.to, ...events.map(({ time }) => time)];
      const [bright, dark] = times
        .toSorted((a, b) => sunAt(place, b) - sunAt(place, a))
        .filter((_, i) => i === 0 || i === times.length - 1);
      for (const { body, showing } of bodies.filter(({ altitude }) => altitude > 15)) {
        const margin = (time) => marginOf(sceneAt(sky, request, time), body);
        if (body === 'Moon') expect(showing).toBe('always');
        else if (showing === 'always') expect(margin(bright)).toBeGreaterThanOrEqual(0);
        else if (showing === 'never') expect(margin(dark)).toBeLessThan(0);
        else expect(Math.abs(margin(showing))).toBeLessThan(0.02);
      }
    }),
  );

  test(
    'says why each body is passed over, and takes none of them',
    eachRound(({ bodies, sights }) => {
      const taken = sights.flatMap(({ body, spare }) => [body, spare.body]);
      const bearings = bodies.map(({ azimuth }) => azimuth);
      expect(bearings).toEqual(bearings.toSorted((a, b) => a - b));
      for (const { body, altitude, obstacle } of bodies) {
        expect(altitude).toBeGreaterThanOrEqual(3);
        if (body === 'Moon') expect(obstacle).toBe('moon');
        else if (altitude < 15) expect(obstacle).toBe('low');
        else if (altitude > 70) expect(obstacle).toBe('high');
        if (obstacle) expect(taken).not.toContain(body);
      }
    }),
  );
});

test('the Sun’s events come in order, and the round is timed about 6° down', () => {
  for (const [time, names] of [
    ['2027-01-10T12:00Z', ['horizon', 'civil', 'nautical']],
    ['2027-01-10T00:00Z', ['nautical', 'civil', 'horizon']],
  ]) {
    // At 64° N the window lasts over an hour.
    const { events, referenceTime, sights } = planFor(64, 0, time);
    expect(events.map(({ name }) => name)).toEqual(names);
    expect(referenceTime).toBe(events[1].time);
    const darkward = names[0] === 'horizon' ? 1 : -1;
    for (const { time } of sights) {
      expect(darkward * (time - referenceTime)).toBeGreaterThanOrEqual(-10 * MINUTE);
      expect(darkward * (time - referenceTime)).toBeLessThanOrEqual(25 * MINUTE);
    }
  }
});

test('if the Sun never gets 6° down, the round is for midnight, and faint stars are out', () => {
  // At the solstice it gets 90° − 63° − 23.4° = 3.6° down.
  const evening = planFor(63, 0, '2027-06-21T12:00Z');
  const morning = planFor(63, 0, evening.window.to);
  for (const { referenceTime, events } of [evening, morning]) {
    expect(referenceTime).toBe(evening.window.to);
    expect(events.map(({ name }) => name)).toEqual(['horizon']);
  }
  // A telescope adds 1.25 magnitudes.
  const scene = sceneAt(sky, requestFor(63, 0, YEAR), evening.referenceTime);
  const margins = (wanted) =>
    evening.bodies.flatMap(({ body, obstacle }) =>
      obstacle === wanted ? marginOf(scene, body) : [],
    );
  expect(new Set(margins('faint').map((margin) => margin < -1.24))).toEqual(new Set([true]));
  expect(Math.min(...margins(undefined))).toBeGreaterThan(-1.26);
});

test('the horizon goes at 9° down opposite the Sun, and later towards it', () => {
  const request = requestFor(0, 0, '2027-03-20T18:30Z');
  const scene = sceneAt(sky, request, request.dr.time);
  const byWest = candidates(scene, [scene], request)
    .map(({ azimuth, horizonLasts }) => [Math.abs(wrap180(azimuth - 270)), horizonLasts])
    .sort(([a], [b]) => a - b);
  const lasts = byWest.map(([, depression]) => depression);
  expect(lasts[0]).toBeGreaterThan(10);
  expect(lasts.at(-1)).toBeCloseTo(9.05, 1);
});

test('a spare is near the same bearing, good, in view then, and not another’s', () => {
  const body = (azimuth, more) => ({ azimuth, sigma: 1, shows: 0, first: 0, last: 30, ...more });
  const [lead, other] = [body(350), body(0)];
  const sparesFrom = (...pool) => {
    const bookings = [other, lead].map((candidate) => ({ candidate, slot: 10 }));
    const spares = chooseSpares([lead, other, ...pool], { bookings, bestThree: [lead] });
    return [lead, other].map((each) => spares.get(each)?.candidate.azimuth);
  };
  expect(sparesFrom(body(30), body(5), body(180))).toEqual([5, 30]);
  expect(sparesFrom(body(5), body(180))).toEqual([5, 5]);
  for (const worse of [{ sigma: 3 }, { shows: 30 }, { obstacle: 'low' }])
    expect(sparesFrom(body(5, worse), body(20))[0]).toBe(20);
  expect(sparesFrom()).toEqual([undefined, undefined]);
});

test('paint covers its own altitudes, and is written as one patch', () => {
  const cells = cellsOf(parsePatch('90-135:15-45'));
  const isPainted = (altitude) => cells.includes(cellAt({ altitude, azimuth: 100 }));
  expect([10, 20, 40, 50].map(isPainted)).toEqual([false, true, true, false]);
  expect(patchesOf(cells.toReversed()).map(formatPatch)).toEqual(['90-135:15-45']);
});

test('a preset has no magnetic bearing in a year that the model does not cover', () => {
  const time = Date.parse('2100-01-01T12:00Z');
  expect(pointing(sky, requestFor(40, 0, time), { body: 'Sun', time }).magnetic).toBeUndefined();
});

test('of bodies that show together, the one whose horizon goes first leads, at two minutes apart', () => {
  const candidate = (body, more) => ({ body, first: 0, last: 30, best: 5, shows: 0, ...more });
  const slots = (...round) => schedule(round).map(({ candidate, slot }) => [candidate.body, slot]);
  const [east, west] = [9, 11].map((horizonLasts, i) => candidate('EW'[i], { horizonLasts }));
  expect(slots(west, east)).toEqual([
    ['E', 5],
    ['W', 7],
  ]);
  expect(slots(west, { ...east, shows: 3 })).toEqual([
    ['W', 5],
    ['E', 7],
  ]);
  expect(slots(east, { ...west, best: 1 })).toEqual([
    ['W', 1],
    ['E', 5],
  ]);
  // One that must be shot early moves those before it up, and then the pace quickens.
  expect(slots(east, { ...west, last: 5 })).toEqual([
    ['E', 3],
    ['W', 5],
  ]);
  expect(slots({ ...east, first: 5 }, { ...west, last: 6 })).toEqual([
    ['E', 5],
    ['W', 6],
  ]);
});

test('a Sun line is at the quarter hour nearest noon that cuts at 45°, or else at the best', () => {
  const seen = new Set();
  for (const place of [...scatter(12, -66, 66), { lat: 59, lon: 0, time: YEAR }]) {
    const midnight = Math.floor(place.time / DAY) * DAY;
    const { occasions } = planToday(sky, requestFor(place.lat, 0, midnight));
    const of = (wanted) => occasions.find(({ kind }) => kind === wanted);
    if (!of('noon')) continue;
    const noon = of('noon').sights[0].time;
    expect([noon - of('noon').from, of('noon').to - noon]).toEqual([10 * MINUTE, 10 * MINUTE]);
    for (const [kind, side] of [
      ['forenoon', -1],
      ['afternoon', 1],
    ]) {
      const tried = Array.from({ length: 15 }, (_, i) => {
        const time = 15 * MINUTE * (Math.round(noon / (15 * MINUTE)) + side * (6 + i));
        const { hc, zn } = computedAltitude(sky.at(time).place('Sun'), place);
        return { time, hc, cut: angleOfCut(zn, 0) };
      }).filter(({ hc, cut }) => hc >= 10 && cut > 20);
      const good = tried.find(({ cut }) => cut >= 45);
      const best = good ?? tried.toSorted((a, b) => b.cut - a.cut)[0];
      seen.add(good ? 'good' : best ? 'best' : 'none');
      expect(of(kind)?.sights[0].time).toBe(best?.time);
    }
  }
  expect(seen).toEqual(new Set(['good', 'best', 'none']));
});

describe('lines by day', () => {
  const MIDSUMMER = { lat: 75, lon: 0, time: Date.parse('2026-06-21T15:00Z') };
  const linesAt = ({ lat, time }, wishes = {}) => dayLines(sky, requestFor(lat, 0, time, wishes));
  const sightsAt = (place, wishes) => linesAt(place, wishes).flatMap(({ sights }) => sights);

  test('cut at 30° or more within six hours, and in the dark are the Moon’s alone', () => {
    const bodies = new Set();
    for (const place of [
      ...scatter(10, 70, 88),
      { ...MIDSUMMER, time: Date.parse('2026-06-15T00:00Z') },
    ]) {
      const lines = linesAt(place);
      expect(lines.length).toBeLessThanOrEqual(4);
      for (const { sights, cut, isRunning } of lines) {
        const [a, b] = sights;
        expect(cut).toBeGreaterThan(29);
        expect(isRunning).toBe(a.body === b.body);
        if (isRunning) expect(b.time - a.time).toBeLessThanOrEqual(6 * HOUR);
        else expect(b.time - a.time).toBe(2 * MINUTE);
        for (const { body, time, hc } of sights) {
          bodies.add(body);
          expect(time - place.time).toBeGreaterThanOrEqual(0);
          expect(time - place.time).toBeLessThan(DAY + 2 * MINUTE);
          expect(hc).toBeGreaterThan(4.8);
          if (body !== 'Moon') expect(sunAt(place, time)).toBeGreaterThan(-10.2);
          else expect(appearance(sky.at(time), body).litFraction).toBeGreaterThan(0.049);
        }
      }
    }
    expect(bodies).toEqual(new Set(['Sun', 'Moon', 'Venus']));
  });

  test('keep to the band, the paint and the drops', () => {
    const hidden = cellsOf(parsePatch('180-360'));
    for (const [wishes, holds] of [
      [{ band: { low: 25, high: 33 } }, ({ hc }) => hc > 24.8 && hc < 33.2],
      [{ hidden }, ({ hc, zn }) => !hidden.includes(cellAt({ altitude: hc, azimuth: zn - 1 }))],
      [{ dropped: ['Sun'] }, ({ body }) => body !== 'Sun'],
    ]) {
      expect(sightsAt(MIDSUMMER).every(holds)).toBe(false);
      expect(new Set(sightsAt(MIDSUMMER, wishes).map(holds))).toEqual(new Set([true]));
    }
  });
});

test('by day nothing is dark, the Sun is on its lower limb, and a star needs a telescope', () => {
  const noon = Date.parse('2026-12-20T12:00Z');
  const request = requestFor(40, 0, noon);
  const { bodies, darkUntil } = aloft(sky, request, noon);
  const [sun, vega] = ['Sun', 'Vega'].map((name) => bodies.find(({ body }) => body === name));
  expect(darkUntil).toBeUndefined();
  expect(bodies.every(({ hc }) => hc > 0)).toBe(true);
  expect([sun.limb, sun.needsTelescope]).toEqual(['lower', false]);
  expect([vega.limb, vega.needsTelescope]).toEqual([undefined, true]);
  expect(Math.abs(wrap180(sun.zn - 180))).toBeLessThan(1);
  const night = noon + 6 * HOUR;
  expect(pointing(sky, request, { body: 'Vega', time: night }).needsTelescope).toBe(false);
  expect(aloft(sky, requestFor(85, 0, noon), noon).darkUntil).toBe(noon + DAY);
});
