import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { milesBetween } from '#nav/sailings';
import { almucantar, almucantarJson, file, folder } from '../support/cli';
import { arcseconds, truth, truthText } from '../support/sky';

describe('almanac', () => {
  test('lists every body, at each time', () => {
    const [first, second] = truth('almanac');
    const pages = almucantarJson(
      'almanac',
      '--time',
      first.time,
      '--time',
      second.time,
      '--delta-t',
      '0',
      '--at',
      '-33.9,-70.6',
    );
    expect(pages.map(({ time, bodies }) => [time, bodies.length])).toEqual([
      [first.time, 67],
      [second.time, 67],
    ]);
    const moon = pages[1].bodies[1];
    expect(Object.keys(moon)).toEqual(['name', 'gha', 'dec', 'ra', 'sha', 'sd', 'hp', 'hc', 'zn']);
    expect(arcseconds([moon.gha, moon.dec], second.gha_dec.Moon)).toBeLessThan(0.5);
  });

  test('takes far years, and says that the planets are not reliable there', () => {
    const { stdout, stderr } = almucantar(
      'almanac',
      '--time',
      '-100000-01-01',
      '--body',
      'mars',
      '18',
    );
    expect(stdout).toMatch(/^-100000-01-01T00:00:00Z.*\n.*\nMars.*\nSirius/);
    expect(stderr).toContain('not reliable');
  });
});

describe('fix', () => {
  const rows = truthText('kaplan.csv').trim().split(/\r?\n/);

  test('gives Kaplan’s fix from his last four sights, in the promised shape', () => {
    const fix = almucantarJson(
      'fix',
      file('four.csv', [...rows.slice(0, 2), ...rows.slice(-4)].join('\n')),
      '--time',
      '1995-04-10T23:00:00Z',
    );
    expect(milesBetween(fix, { lat: 47.5867, lon: -52.1752 })).toBeLessThan(0.05);
    const number = expect.any(Number);
    expect(fix).toMatchObject({
      time: '1995-04-10T23:00:00Z',
      course: 332,
      speed: 18.5,
      bias: null,
      sigma: { lat: number, lon: number, course: null, speed: null },
      unit_error: number,
      ellipse: { major_nm: number, minor_nm: number, bearing: number },
      alternatives: [],
      warnings: [],
    });
    expect(fix.sights[0]).toEqual({
      time: '1995-04-10T22:30:15.6Z',
      body: 'Mars',
      ho: number,
      hc: number,
      zn: number,
      residual: number,
      used: true,
      suggestions: [],
    });
  });

  test('takes the DR, course and speed of a file that has none', () => {
    const path = file('bare.csv', truthText('pierros.csv').replace('225,20', ','));
    const fix = almucantarJson('fix', path, '--dr', '45,-45', '--course', '225', '--speed', '20');
    expect(milesBetween(fix, { lat: 44 + 53.1 / 60, lon: -45 - 10.1 / 60 })).toBeLessThan(0.4);
  });

  test('a suggestion holds the whole corrected entry', () => {
    const { log, right } = truth('blunders').find(({ field }) => field === 'time');
    const { sights } = almucantarJson('fix', file('blunder.csv', log));
    expect(sights.find(({ used }) => !used).suggestions[0]).toMatchObject({
      field: 'time',
      value: right,
    });
  });
});

describe('passage', () => {
  const two = `time,body,hs,index_error,eye_height_m
2025-12-02 20:10:28,Schedar,49 12.6,1.2,2.5
2025-12-02 20:12:56,Hamal,39 35.0,1.2,2.5`;

  test('gives both places of an ambiguous fix, and no course from either', () => {
    const gpx = join(folder, 'both.gpx');
    const { stdout, stderr } = almucantar(
      'passage',
      file('two.csv', two),
      '--json',
      '--to',
      '0,0',
      '--gpx',
      gpx,
    );
    const [fix] = JSON.parse(stdout).fixes;
    const misses = [fix, ...fix.alternatives].map((each) =>
      milesBetween(each, { lat: 24.3, lon: -38.63 }),
    );
    expect(misses.map((miles) => miles < 5).sort()).toEqual([false, true]);
    expect(readFileSync(gpx, 'utf8').match(/<name>Possible position/g)).toHaveLength(2);
    expect(stderr).toContain('--to is not used');
  });

  test('says which time --dr is for, when --time is given too', () => {
    const dr = ['--dr', '24.3,-38.6', '--time', '2025-12-02T23:00Z'];
    expect(almucantar('passage', file('two.csv', two), ...dr).stderr).toContain(
      '--dr is for the time of the last sight',
    );
  });

  test('never writes its GPX over the log, or to a file named as a flag', () => {
    const log = file('own.csv', two);
    expect(almucantar('passage', log, '--gpx', `${folder}/./own.csv`).stderr).toContain(
      'write over',
    );
    expect(almucantar('fix', log, '--gpx', '--json').stderr).toContain('name must come first');
    expect(readFileSync(log, 'utf8')).toBe(two);
  });

  const [given] = truth('passages');
  const path = file('five days.csv', given.log);
  const number = expect.any(Number);
  const ellipse = { major_nm: number, minor_nm: number, bearing: number };

  test('gives each fix and the reckoning, in the promised shape', () => {
    const gpx = join(folder, 'passage.gpx');
    const { fixes, now } = almucantarJson(
      'passage',
      path,
      '--time',
      '2017-04-22T00:00Z',
      '--gpx',
      gpx,
    );
    expect(fixes[0]).toMatchObject({ time: given.fixes[0].time, set: null, sights: [0, 1, 2] });
    expect(fixes[1]).toEqual({
      ...{ time: given.fixes[1].time, lat: number, lon: number, ellipse },
      ...{ set: number, drift: number, sights: [3, 4, 5, 6], warnings: [] },
    });
    expect(now).toEqual({ time: '2017-04-22T00:00:00Z', lat: number, lon: number, ellipse });
    expect(readFileSync(gpx, 'utf8').match(/<wpt /g)).toHaveLength(fixes.length + 1);
  });

  test.each(['sea', 'plain'])('ends with the log’s own fix: %s', (errors) => {
    const { lat, lon, ellipse: size } = almucantarJson('fix', path, '--errors', errors);
    expect(almucantarJson('passage', path, '--errors', errors).fixes.at(-1)).toMatchObject({
      lat,
      lon,
      ellipse: size,
    });
  });
});

test.each([
  [
    ['passage', file('line.csv', 'time,body,hs\n1995-04-10 12:00,Vega,30')],
    'One sight gives a line',
  ],
  [['fix', 'any.csv', '--errors', 'rough'], 'Allowed choices'],
  [['fix', join(folder, 'none.csv')], 'there is no such file'],
  [['fix', file('bad.csv', 'time,body,hs\n1995-04-10 12:00,Vega,30 72')], 'Row 2, column "hs"'],
  [['fix', file('one.csv', 'time,body,hs\n1995-04-10 12:00,Vega,30')], 'One sight gives a line'],
  [['almanac', '--time', 'soon'], '--time'],
  [['almanac', '--time', 'JD2451545', '--body', 'Vaga'], 'nearest name is Vega'],
  [['serve', '--port', '70000'], 'out of range'],
  [['sail'], 'unknown command'],
])('%j fails with one message', (args, cause) => {
  const { status, stdout, stderr } = almucantar(...args);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

describe('sights', () => {
  const NOON = 'docs/examples/noon.csv';

  test('one sight gives its latitude, its error against a track, and its working by the tables', () => {
    const point = (lat, clock) =>
      `<trkpt lat="${lat}" lon="-40.8"><time>2025-12-03T${clock}Z</time></trkpt>`;
    const gpx = file(
      'track.gpx',
      `<gpx><trk>${point(24.1, '14:23:08')}${point(24.18, '14:43:08')}</trk></gpx>`,
    );
    const { sights, mean_error, scatter } = almucantarJson(
      'sights',
      NOON,
      '--truth',
      gpx,
      '--tables',
      '229',
    );
    // The sight is from 24.12°N, and the track says 1.2′ further from the Sun.
    expect(sights).toMatchObject([
      { latitude: expect.closeTo(24.12, 2), tables: { lat: 24, lha: 0 } },
    ]);
    expect([mean_error, scatter]).toEqual([expect.closeTo(1.2, 1), null]);
  });

  test('a body below the horizon is a failure that says so', () => {
    const { stderr, status } = almucantar(
      'sights',
      file('night.csv', readFileSync(NOON, 'utf8').replace('14:33', '02:33')),
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('below the horizon')]);
  });
});
