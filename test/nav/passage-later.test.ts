// What a single round does is still done for a later round of a passage.
import { describe, expect, test } from 'vitest';
import { ErrorFilter } from '#nav/errors/filter';
import { taskOf } from '#nav/fix/task';
import { VesselFilter } from '#nav/passage/vessel-filter';
import { milesBetween, sail } from '#nav/sailings';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { codesOf } from '../support/logs';
import { DRIFTING, DUSK, evening, missOf, sun, worked } from '../support/evenings';
import { TRUTH } from '../support/round';
import { sky } from '../support/sky';

const unnamed = (sights) => sights.map((sight) => ({ ...sight, body: '?' }));
const FIVE = [0, 0, 0, 0, 0];

test.each([10, 40, 300])('lines worked from %d nm off are worked again from the fix', (miles) => {
  const log = { sights: evening(0, FIVE), legs: DRIFTING, positions: [] };
  const { track, model, observations } = taskOf(sky, log, {});
  const lost = new VesselFilter(track, TRUTH, new ErrorFilter(model, DUSK)).lost(
    sail(TRUTH, 60, miles),
  );
  expect(missOf(lost.after(observations).vessel)).toBeLessThan(0.02);
});

describe('a later fix', () => {
  test('carries the warnings of the log’s file', () => {
    const { fixes } = worked([evening(0), evening(1)], {}, { unread: ['A cell.'] }).passage();
    expect(fixes.map(codesOf)).toEqual([['unread'], ['unread']]);
  });

  test('is free of a stand-in course once one is given', () => {
    const legs = [
      { ...DRIFTING[0], lacksCourse: true },
      { ...DRIFTING[0], time: DUSK + HOUR },
    ];
    const { fixes } = worked([evening(0), evening(1)], {}, { legs }).passage();
    expect(fixes.map(codesOf)).toEqual([['no-track'], []]);
  });

  test('is held against a position entered just before it, and not one from before the last fix', () => {
    const codesWithDrAt = (time) => {
      const positions = [{ time, ...sail(TRUTH, 90, 200) }];
      return codesOf(worked([evening(0), evening(1)], {}, { positions }).passage().fixes[1]);
    };
    expect(codesWithDrAt(DUSK + DAY - HOUR)).toContain('far-from-dr');
    expect(codesWithDrAt(DUSK - HOUR)).toEqual([]);
  });

  test('that is dated an hour out is told so', () => {
    const late = evening(1, FIVE).map((sight) => ({ ...sight, time: sight.time + HOUR }));
    const { warnings } = worked([evening(0), late]).reduction();
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'wrong-date', shift: -HOUR }));
  });

  test('names its own stars, however old the reckoning', () => {
    const later = evening(5, FIVE);
    const { sights, fix } = worked([evening(0), unnamed(later)]).reduction();
    expect(sights.slice(3).map(({ body }) => body)).toEqual(later.map(({ body }) => body));
    expect(missOf(fix)).toBeLessThan(0.1);
  });

  test('has a wider ellipse if its lines close badly', () => {
    const majorOf = (errors) =>
      worked([evening(0, FIVE), evening(1, errors)], { keepAll: true }).passage().fixes[1].ellipse
        .major;
    expect(majorOf([6, 6, -6, -6, 6])).toBeGreaterThan(1.5 * majorOf(FIVE));
  });

  test('is drawn little from a good fix just before by lines that close badly', () => {
    const rough = evening(1.5 / 24, [20, -10, -20, 0, 10]);
    const { fix, warnings } = worked([evening(0, FIVE), rough], { keepAll: true }).reduction();
    expect(missOf(fix)).toBeLessThan(2);
    expect(codesOf({ warnings })).toEqual(['inconsistent']);
  });

  test.each([
    ['at once', [sun(-3), sun(-1.5, 60)], 4],
    ['only later', [sun(-3, 12), sun(-1.5)], 3],
  ])('does not rest on a line that is set aside %s', (_, morning, bad) => {
    const { fixes } = worked([evening(0), morning, sun(0), sun(2)]).passage();
    expect(fixes.at(-1).sights).toEqual([3, 4, 5, 6].filter((index) => index !== bad));
    expect(missOf(fixes.at(-1))).toBeLessThan(0.05);
  });

  test('is not led astray by a sight 30° out in the first round', () => {
    const { sights, fix } = worked([evening(0, [0, -1800, 0]), evening(1)]).reduction();
    expect(sights.map(({ status }) => status).indexOf('outlier')).toBe(1);
    expect(missOf(fix)).toBeLessThan(0.05);
  });

  test.each([
    ['Schedar', 'Altair'],
    ['Vega', 'Deneb'],
  ])('that starts afresh from %s and %s owes nothing to the lines before', (...stars) => {
    const moved = sail(TRUTH, 90, 150);
    const pair = evening(1, [0, 0], moved, stars);
    const last = worked([evening(0), sun(2), pair])
      .passage()
      .fixes.at(-1);
    expect(missOf(last, moved)).toBeLessThan(0.5);
    expect(Math.min(...last.sights)).toBe(4);
    expect(codesOf(last)).toContain('wrong-run');
  });

  test('is doubted if a day’s lines all miss the reckoning, though none is wild', () => {
    const codesWith = (error) => {
      const lines = [-3.6, -2.4, -1.2, 0, 1.2, 2.4, 3.6].map((hours, i) =>
        sun(hours, error * (-1) ** i),
      );
      return codesOf(worked([evening(0, FIVE), lines], { keepAll: true }).reduction());
    };
    expect([codesWith(1), codesWith(4)]).toEqual([[], ['inconsistent']]);
  });

  test('keeps a wild line if it is told to keep all', () => {
    const statusWith = (options) =>
      worked([evening(0), sun(-3), sun(-1.5), sun(0, 60)], options).reduction().sights[5].status;
    expect([statusWith({}), statusWith({ keepAll: true })]).toEqual(['outlier', 'used']);
  });

  test('is drawn to a known latitude', () => {
    const latitudeWith = (options) =>
      worked([evening(0), sun(-3.5)], options).reduction().fix.position.lat;
    expect(60 * (latitudeWith({}) - TRUTH.lat)).toBeCloseTo(0, 1);
    expect(60 * (latitudeWith({ latitude: TRUTH.lat + 5 / 60 }) - TRUTH.lat)).toBeGreaterThan(4);
  });

  test('gives the current since the fix before', () => {
    const set = sail(TRUTH, 90, 12);
    const { fixes } = worked([evening(0, FIVE), evening(1, FIVE, set)]).passage();
    expect(fixes[0].current).toBeUndefined();
    expect(fixes[1].current).toMatchObject({
      set: expect.closeTo(90, -1),
      drift: expect.closeTo(0.5, 1),
    });
  });
});

test('a fix for a time before the first round is run back along the track', () => {
  const legs = [{ time: DUSK, course: 90, speed: 6 }];
  const rounds = [0, 1].map((day) =>
    [0, 1, 2, 3].map(
      (i) => evening(day, FIVE, sail(TRUTH, 90, (6 * (day * DAY + i * MINUTE)) / HOUR))[i],
    ),
  );
  const { fix } = worked(rounds, { time: DUSK - 2 * HOUR }, { legs }).reduction();
  expect(milesBetween(fix.position, sail(TRUTH, 270, 12))).toBeLessThan(0.1);
});
