import { expect, test } from 'vitest';
import { addressPace } from '../../src/app/view/pace';

/** When each change of address is made, if it is asked for so many ms after the one before. */
function timesOf(gaps) {
  const pace = addressPace();
  let now = 0;
  return gaps.map((gap) => {
    now += gap;
    now += pace.wait(now);
    pace.count(now);
    return now;
  });
}

test('a few quick changes reach the address at once, so that a reload keeps them', () => {
  expect(timesOf([0, 20, 20, 20, 20])).toEqual([0, 20, 40, 60, 80]);
  const afterDrag = timesOf([...Array(200).fill(16), 2000, 20, 20]);
  expect(afterDrag.at(-1) - afterDrag.at(-4)).toBe(2040);
});

test.each([0, 16, 290])('a change every %i ms stays under Safari’s 100 in 30 seconds', (gap) => {
  const times = timesOf([...Array(400).fill(gap), 600_000, ...Array(400).fill(gap)]);
  for (let i = 99; i < times.length; i++) expect(times[i] - times[i - 99]).toBeGreaterThan(30_000);
  for (let i = 1; i < 400; i++) expect(times[i] - times[i - 1]).toBeLessThanOrEqual(350);
});
