import { expect, test } from 'vitest';
import { almucantar, almucantarJson } from '../support/cli';
import { truth } from '../support/sky';

test('plan gives the twilight under way, in the promised shape', () => {
  const [{ lat, lon, time }] = truth('twilights');
  const plan = almucantarJson(
    'plan',
    '--at',
    `${lat},${lon}`,
    '--time',
    time,
    '--index-error',
    '3 off',
  );
  expect(plan.twilight).toBe('evening');
  expect(plan.start < time && time < plan.end).toBe(true);
  expect(plan.sights.filter(({ best_three }) => best_three)).toHaveLength(3);
  for (const sight of [...plan.sights, ...plan.spares]) {
    expect(Object.keys(sight)).toEqual(
      expect.arrayContaining(['body', 'time', 'hc', 'zn', 'hs', 'magnitude', 'best_three']),
    );
    // Dip for 2 m, less the index error, and the rule of thumb for refraction.
    const lift = 2.49 - 3 + 0.96 / Math.tan((sight.hc * Math.PI) / 180);
    expect(Math.abs(60 * (sight.hs - sight.hc) - lift)).toBeLessThan(0.25);
  }
});

test('plan says in words that there is no twilight, and offers the Sun', () => {
  const polar = ['plan', '--at', '75,20', '--time', '2026-06-21T15:00Z'];
  expect(almucantarJson(...polar)).toMatchObject({ twilight: null, start: null, sights: [] });
  expect(almucantar(...polar).stdout).toMatch(/too light[^]*Sun LL/);
});

test('plan gives a relative bearing only with a course', () => {
  const lastColumns = (...flags) =>
    almucantar('plan', '--at', '40,-30', '--time', '2026-06-21T15:00Z', ...flags)
      .stdout.match(/^\* \w.*(\d{3})° +\d{3}° +(\S+)$/m)
      .slice(1);
  expect(lastColumns()[1]).toBe('-');
  const [bearing, relative] = lastColumns('--course', '90');
  expect(parseInt(relative)).toBe((+bearing + 270) % 360);
});

test('plan refuses a speed with no course', () => {
  const run = almucantar('plan', '--at', '0,0', '--time', '2026-06-21T15:00Z', '--speed', '6');
  expect(run).toEqual({ status: 1, stdout: '', stderr: 'error: --speed needs a --course.\n' });
});
