import { expect, test } from 'vitest';
import { almucantar, almucantarJson } from '../support/cli';

// At that dusk Kochab is 45° high, and bears 023°.
const KOCHAB = [
  'identify',
  '--at',
  '47.6,-52.17',
  '--time',
  '1995-04-10T23:00Z',
  '--altitude',
  '45',
];

test.each([
  ['--bearing', '30'],
  ['--bearing', '50', '--bearing-type', 'relative', '--course', '332'],
  ['--bearing', '50R', '--course', '332'],
])('identify %s %s names Kochab', (...bearing) => {
  const [first] = almucantarJson(...KOCHAB, ...bearing);
  expect(Object.keys(first)).toEqual(
    expect.arrayContaining(['name', 'magnitude', 'hc', 'zn', 'separation']),
  );
  expect(first.name).toBe('Kochab');
  expect(first.separation).toBeLessThan(6);
});

test('identify refuses a magnetic bearing for a year that has no model', () => {
  const { status, stderr } = almucantar(...KOCHAB, '--bearing', '50', '--bearing-type', 'magnetic');
  expect(status).toBe(1);
  expect(stderr).toContain('magnetic model');
});

test('identify refuses a bearing that is marked as another type', () => {
  const { status, stderr } = almucantar(
    ...KOCHAB,
    '--bearing',
    '30T',
    '--bearing-type',
    'relative',
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('--bearing is marked as true')]);
});

test('identify says so when it does not use the course', () =>
  expect(almucantar(...KOCHAB, '--bearing', '30', '--course', '332').stderr).toContain(
    '--course is not used',
  ));
