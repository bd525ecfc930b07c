import { expect, test } from 'vitest';
import { completed, laidOver } from '#nav/given-legs';
import { legsByLog } from '#nav/log-readings';
import { HOUR } from '#sky/calendar';

const leg = (hours, course, speed, kept?) => ({ time: hours * HOUR, course, speed, kept });
const readings = (...rows) => rows.map(([hours, miles]) => ({ time: hours * HOUR, miles }));
const halves = (legs) => legs.map(({ course, speed }) => [course, speed]);

test('a kept half is that of the leg before in time, and the legs stay in their order', () => {
  const legs = [leg(3, 999, 4, 'course'), leg(0, 10, 6), leg(2, 20, 999, 'speed')];
  expect(halves(completed(legs, []))).toEqual([
    [20, 4],
    [10, 6],
    [20, 6],
  ]);
  expect(legs[0].course).toBe(999);
});

test('a kept speed is that by the readings before it, in any order, and not by later ones', () => {
  const legs = [leg(0, 0, 6), leg(3, 90, 999, 'speed')];
  const read = readings([5, 140], [2, 110], [0, 100]);
  expect(completed(legs, read)[1].speed).toBe(5);
});

test('a leg laid over another keeps only what it did not give', () => {
  const [whole, turn] = [leg(1, 10, 6), leg(1, 20, 999, 'speed')];
  expect(laidOver(whole, turn)).toEqual(leg(1, 20, 6));
  expect(laidOver(turn, whole)).toEqual(whole);
  expect(laidOver(leg(1, 30, 6, 'speed'), turn)).toEqual(leg(1, 20, 6, 'speed'));
});

test('a log that is reset, or read twice at once, changes no speed, and one that stands still stops her', () => {
  const speeds = (...rows) =>
    legsByLog([leg(0, 0, 6)], readings(...rows)).map(({ speed }) => speed);
  expect(speeds([0, 100], [2, 3])).toEqual([6]);
  expect(speeds([0, 100], [0, 101])).toEqual([6]);
  expect(speeds([0, 100], [2, 100])).toEqual([0]);
  expect(legsByLog([], readings([0, 0], [1, 5]))).toEqual([]);
});
