// Small rules of the log reader, each of which would move a position without a word if it failed.
import { describe, expect, test } from 'vitest';
import { readLog } from '#formats/log/read';
import { knownCourse, trueTime } from '#nav/log';
import { logOf, read } from '../support/logs';
import { sky } from '../support/sky';

const T = '2025-12-02 20:10:28';
const AT = Date.parse('2025-12-02T20:10:28Z');
const table = (...rows) => rows.join('\n');

test('a stop with no course gives none to a later run by the log', () => {
  const rows = ['10:00,265,,100', '11:00,,0,106', '12:00,,,106', '13:00,,,111'];
  const { legs } = logOf(table('Time,Course,Speed,Log', ...rows.map((row) => `2025-12-02 ${row}`)));
  expect(legs.map((leg) => [knownCourse(leg), leg.speed])).toEqual([
    [265, 6],
    [undefined, 0],
    [undefined, 5],
    [undefined, 5],
  ]);
});

describe('the run', () => {
  const logWith = (titles, ...rows) =>
    logOf(table(`Time,${titles}`, ...rows.map((row) => `2025-12-02 ${row}`)));
  const legsOf = (...given) => logWith(...given).legs.map((leg) => [knownCourse(leg), leg.speed]);

  test('still lacks its course after a change of speed', () =>
    expect(
      legsOf('course,speed,course_given', '10:00,0,5,no', '11:00,,6,', '12:00,0,6,yes'),
    ).toEqual([
      [undefined, 5],
      [undefined, 6],
      [0, 6],
    ]));

  test('still lacks its course when the log gives its speed', () =>
    expect(legsOf('course,log,course_given', '10:00,0,100,no', '11:00,,106,')).toEqual([
      [undefined, 6],
      [undefined, 6],
    ]));

  test('takes one speed from two readings at one time', () =>
    expect(legsOf('Course,Log', '10:00,90,100', '11:00,,106', '11:00,,106.1')).toEqual([
      [90, 6],
      [90, expect.closeTo(6.1)],
    ]));

  test('has no speed from readings that are all at one time', () =>
    expect(legsOf('Course,Log', '10:00,90,100', '10:00,,100.2')).toEqual([]));
});

describe('a setting that one sight has and the next lacks', () => {
  const gapsIn = (titles, ...rows) => {
    const text = table(`Time,Body,${titles}`, ...rows.map((cells) => `${T},Vega,${cells}`));
    const { log, problems, hasGaps } = read(text);
    expect(problems).toEqual([]);
    const gaps = (log.unread ?? []).filter((finding) => finding.includes('It is empty'));
    expect(hasGaps).toBe(gaps.length > 0);
    return gaps;
  };

  test.each([
    ['Hs,WE', ['30,4', '31,'], 'Row 3, column "WE": It is empty, and is taken as 0, though row 2'],
    ['Ho,WE', ['30,4', '31,'], 'column "WE"'],
    [
      'Hs,HoE',
      ['30,', '31,3'],
      'Row 2, column "HoE": It is empty, and is taken as 0, though row 3',
    ],
    ['Hs,IC', ['30,0', '31,2', '32,'], 'though row 3 gives it'],
    ['Hs,Temp F', ['30,90', '31,'], 'taken as 10 °C'],
    ['Hs,Pressure', ['30,980', '31,'], 'taken as 1010 hPa'],
    ['Hs,HoE,Shore', ['30,3,1', '31,3,'], 'taken as open sea'],
    ['Hs,Horizon', ['30,bubble', '31,'], 'taken as the sea horizon'],
  ])('is told of under %s: %j', (titles, rows, finding) =>
    expect(gapsIn(titles, ...rows)).toEqual([expect.stringContaining(finding)]),
  );

  test.each([
    ['every sight has it', 'Hs,IE', ['30,1', '31,2']],
    ['it is what an empty cell means', 'Hs,IE,Temp', ['30,0,10', '31,,']],
    ['the altitude is corrected already', 'Hs,Ho,IE', ['30,,1', ',31,']],
    ['no sea horizon is used', 'Hs,HoE,Horizon', ['30,3,', '31,,artificial']],
    ['a later sight has its own horizon', 'Hs,Horizon', ['30,', '31,bubble', '32,']],
    ['two sights have their own', 'Hs,Horizon', ['30,bubble', '31,bubble', '32,']],
    ['a later sight has a shore', 'Hs,HoE,Shore', ['30,3,', '31,3,1', '32,3,']],
  ])('is no gap if %s', (_, titles, rows) => expect(gapsIn(titles, ...rows)).toEqual([]));

  test('is filled from the nearest row above, in that row’s own unit and sign', () => {
    const text = table(
      'Time,Body,Hs,IE,IC,HoE ft',
      ...['30,1,,10', '31,,,', '32,,2,', '33,,,'].map((cells) => `${T},Vega,${cells}`),
    );
    const { sights } = read(text, { fillDown: true }).log;
    expect(sights.map(({ indexError }) => indexError)).toEqual([1, 1, -2, -2]);
    expect(sights[3].eyeHeightM).toBeCloseTo(3.048, 9);
  });
});

describe('a value that is split over columns', () => {
  const sightUnder = (titles, cells) => {
    const log = logOf(table(`${titles},Body,Hs`, `${cells},Vega,30`));
    expect(log.unread).toBeUndefined();
    return log.sights[0];
  };

  test.each([
    ['Time,CE min', '2025-12-02 20:12:28,2'],
    ['Time,CE min', '2025-12-02 20:08:58,-1.5'],
    ['Time,CE sec', '2025-12-02 20:10:30,2'],
    ['Time,CE min,CE sec,F/S', '2025-12-02 20:11:33,1,5,F'],
    ['Time,CE min,CE sec,F/S', '2025-12-02 20:09:23,1m,5s,slow'],
    ['Time,CE sec,CE min,F/S', '2025-12-02 20:11:33,5,1,F'],
    ['Time,CE,F/S', '2025-12-02 20:10:28,0,'],
    ['Time,CE,F/S', '2025-12-02 20:10:24,-4,'],
    ['Date,,,Time', '2,Dec,2025,20:10:28'],
    ['Month,Day,Year,Time', '12,2,2025,20:10:28'],
    ['Date,H,M,S', '2025-12-02,20h,10m,28s'],
    ['Date,Time,Sec', '2025-12-02,20.10,28'],
    ['Date,Time (UTC-3)', '2025-12-02,20:10:28Z'],
  ])('gives 20:10:28 UTC under %s: %s', (titles, cells) =>
    expect(trueTime(sightUnder(titles, cells))).toBe(AT),
  );

  test('has single figures in a time padded, not run together', () =>
    expect(sightUnder('Date,H,M,S', '2025-12-02,6,5,4').time).toBe(
      Date.parse('2025-12-02T06:05:04Z'),
    ));

  test('takes a cell’s own hemisphere over its title’s', () =>
    expect(logOf(table('Time,Lat N,Lon W', `${T},24 24S,38 30E`)).positions).toMatchObject([
      { lat: -24.4, lon: 38.5 },
    ]));

  test.each([
    ['Time,Lat,N/S,Lon,E/W', `${T},24,,38,W`, 'its "N/S" is empty'],
    ['Time,Body,Hs,IE,On/Off', `${T},Vega,30,2,`, 'its "On/Off" is empty'],
    ['Time,Body,Hs,CE,F/S', `${T},Vega,30,4,F\n${T},Vega,30,4,`, 'its "F/S" is empty'],
    ['Date,H,M,S,Body,Hs', '2025-12-02,20,9,8,Vega,30\n,20,,28,Vega,30', 'its "M" is empty'],
    ['Time,Body,Hs deg,Hs min', `${T},Vega,,11.4`, 'its "Hs deg" is empty'],
    ['Date,,,Time,Body,Hs', '2,12,2025,20:10:28,Vega,30', 'the day or the month may come first'],
  ])('is refused under %s: %s', (titles, cells, cause) =>
    expect(read(table(titles, cells)).problems).toMatchObject([
      { message: expect.stringContaining(cause) },
    ]),
  );

  test('is told of when no row gives its sense', () =>
    expect(logOf(table('Time,Body,Hs,CE,F/S', `${T},Vega,30,4,`)).unread).toEqual([
      expect.stringContaining('"CE" has figures'),
    ]));

  test('needs no hemisphere beside a sign, and no minutes beside a whole angle', () => {
    const log = logOf(table('Time,Body,Deg,Min,Lat,N/S,Lon,E/W', `${T},Vega,30 30,,-24,,0,`));
    expect(log).toMatchObject({ sights: [{ altitude: 30.5 }], positions: [{ lat: -24, lon: 0 }] });
  });
});

describe('two columns that give one thing', () => {
  test('are refused or told of when they differ on any row', () => {
    const text = table('Time,Body,Deg,Min,Hs', `${T},Vega,30,30,30.5`, `${T},Vega,31,30,31.6`);
    expect(logOf(text).unread).toContainEqual(expect.stringContaining('"Deg" has figures'));
    expect(() => read(table('Time,Body,Hs,Note,Sextant', `${T},Vega,30,,31`))).toThrow(
      'the columns "Hs" and "Sextant" both mean "hs"',
    );
    expect(() => read(table('Time,Body,Alt,Note,Angle', `${T},Vega,30,,31`))).toThrow('both mean');
  });

  test('give way to the one that the user has chosen', () => {
    const text = table('Time,Body,Hs,Note,Second try', `${T},Vega,30,,31`);
    expect(read(text, { columns: { E: 'hs' } }).log.sights).toMatchObject([{ altitude: 31 }]);
  });

  test.each([
    ['No.', [1, 2, 1], false],
    ['No.', [3, 2, 2], true],
    ['Corr', [1, 2, 3], true],
  ])('a column %s of %j has figures that matter: %s', (title, figures, matters) => {
    const text = table(`Time,Body,Hs,Note,${title}`, ...figures.map((n) => `${T},Vega,30,,${n}`));
    expect(logOf(text).unread !== undefined).toBe(matters);
  });
});

describe('a row', () => {
  test.each([
    ['24,', 'column "Lon": It is empty, but lat is given'],
    [',38', 'column "Lat": It is empty, but lon is given'],
  ])('with half a position, %s, is refused', (cells, cause) =>
    expect(read(table('Time,Lat,Lon', `${T},${cells}`)).problems[0].message).toContain(cause),
  );

  test('with an Ho beside its Hs is held to it, for the Sun too', () => {
    // At 45° refraction is 1.0′, and on this day the Sun's semidiameter is 16.2′ and its parallax 0.1′.
    const findings = (ho) => logOf(table('Time,Body,Hs,Ho', `${T},Sun LL,45,${ho}`)).unread;
    expect(findings('45 15.3')).toBeUndefined();
    expect(findings('45 12.3')).toEqual([expect.stringContaining('3.0′ below')]);
    expect(findings('see log')).toEqual([expect.stringContaining('not an angle')]);
  });

  test('with a body just under the sea horizon is read', () =>
    expect(logOf(table('Time,Body,Ho', `${T},Sun,-0 20`)).sights[0].altitude).toBeCloseTo(-1 / 3));

  test('with a word that is none of its column’s choices is refused', () =>
    expect(read(table('Time,Body,Hs,Horizon', `${T},Vega,30,mirage`)).problems[0].message).toMatch(
      /"Horizon": "mirage" is not/,
    ));

  test('takes a doubtful fix only where it says so', () => {
    const text = table(
      'time,lat,lon,fix_accepted',
      ...['20:10:28,1,2,yes', '21:00:00,1,2,no', '22:00:00,1,2,'].map((row) => `2025-12-02 ${row}`),
    );
    expect(read(text).accepted).toEqual([AT]);
  });

  test('of a true position is no DR, and may carry the errors', () => {
    const text = table('time,entry_kind,lat,lon,watch_sigma_s', `${T},gps,24,-38,3`);
    const { log, entries, options } = read(text);
    expect([log.positions, entries.truths, options]).toEqual([
      [],
      [{ time: AT, lat: 24, lon: -38 }],
      { shared: { watch: 3 } },
    ]);
  });

  test('that states no errors leaves those of the rows above', () => {
    const text = table('time,body,hs,current_sigma_kn', `${T},Vega,30,0.5`, `${T},Deneb,40,`);
    expect(read(text).options).toEqual({ shared: { current: 0.5 } });
  });

  test('with no DR has its zone held against the log’s first DR, and not a waypoint', () => {
    const findings = (dr, waypoint) =>
      logOf(
        table(
          'Date,Time,ZD,Body,Hs,entry_kind,Lat,Lon',
          `,,,,,waypoint,24,${waypoint}`,
          '2025-12-02,17:10:28,+3,Vega,30,,,',
          `2025-12-02,17:20:00,,,,,24,${dr}`,
        ),
      ).unread;
    expect(findings(-45, 45)).toBeUndefined();
    expect(findings(45, -45)).toContainEqual(
      expect.stringMatching(/Row 3.*A ZD is \+ in the west/),
    );
  });
});

describe('Sights.xml', () => {
  const xml = (...sights) =>
    `<OpenCPNCelestialNavigation>${sights
      .map((each) => `<Sight Date="2025-12-02" Time="20:10:28" Body="Vega" ${each}/>`)
      .join('')}</OpenCPNCelestialNavigation>`;
  const readXml = (...sights) => readLog({ text: xml(...sights) }, sky);
  const HS = 'Measurement="30"';

  test('may hold one sight, and no clock error', async () => {
    const { log, remarks } = await readXml(`${HS} EyeHeight="3" Temperature="25" Pressure="990"`);
    expect(log.sights).toMatchObject([
      { time: AT, altitude: 30, watchError: 0, eyeHeightM: 3, temperatureC: 25, pressureHpa: 990 },
    ]);
    expect([log.positions, log.needsTrack, remarks]).toEqual([[], undefined, []]);
  });

  test('has no columns to rename, and says so', async () => {
    const { remarks } = await readLog({ text: xml(HS) }, sky, { columns: { alt: 'hs' } });
    expect(remarks).toEqual([expect.stringContaining('has no columns')]);
  });

  test('has a shore only where it is switched on', async () => {
    const shore = (on) => `${HS} EyeHeight="3" DipShort="${on}" DipShortDistance="1.5"`;
    const { sights } = (await readXml(shore(0), shore(1))).log;
    expect(sights.map(({ shoreNm }) => shoreNm)).toEqual([undefined, 1.5]);
  });

  test.each([
    ['DRLat="0" DRLon="-38,5" DRBoatPosition="0"', [{ lat: 0, lon: -38.5 }], 0],
    ['DRLat="24" DRLon="-38" DRBoatPosition="1"', [], 1],
    ['DRLat="0,000" DRLon="0,000" DRBoatPosition="1"', [], 0],
  ])('with %s has the DRs %j', async (dr, positions, count) => {
    const { log, remarks } = await readXml(`${HS} ${dr}`, HS);
    expect([log.positions, remarks.length]).toMatchObject([positions, count]);
  });

  test.each([
    ['Visible="1" ShiftNm="12"', true],
    ['Visible="0" ShiftNm="12"', undefined],
    ['Visible="1" ShiftNm="0.000"', undefined],
  ])('with %s needs the track: %s', async (shift, needsTrack) =>
    expect((await readXml(HS, `${HS} ${shift}`)).log.needsTrack).toBe(needsTrack),
  );

  test('with a DOCTYPE is refused', () =>
    expect(readLog({ text: `<!DOCTYPE x>${xml(HS)}` }, sky)).rejects.toThrow('DOCTYPE'));
});
