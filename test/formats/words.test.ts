// Words change what figures mean. Each is either applied or told of, and idle words are neither.
import { describe, expect, test } from 'vitest';
import { logOf, read } from '../support/logs';

const text = (...lines) => lines.join('\n');
const TITLES = 'Time,Body,Hs';
const VEGA = '2025-12-02 20:10:28,Vega,30';
const DENEB = '2025-12-02 20:12:28,Deneb,40';
const under = (line) => logOf(text(line, TITLES, VEGA));
const beside = (titles, ...rows) =>
  logOf(text(`${TITLES},${titles}`, ...rows.map((cells) => `${VEGA},${cells}`)));

describe('a southern latitude', () => {
  const SOUTH = { positions: [{ lat: -33.5, lon: -49.5 }] };

  test.each(['Lat S', 'Lat (S)', 'Latitude (S)', 'Lat °S', 'Lat (+S)', 'Lat (N-)', 'DR Lat S'])(
    'is south under %s',
    (title) => expect(beside(`${title},Lon W`, '33 30,49 30')).toMatchObject(SOUTH),
  );

  test.each(['N or S,Lon,E or W', 'North/South,Lon,East/West'])('is south under Lat,%s', (titles) =>
    expect(beside(`Lat,${titles}`, '33 30,S,49 30,W')).toMatchObject(SOUTH),
  );

  test.each(['Lat S 33 30.0, Lon W 49 30.0', 'Lat 33 30.0 (S), Lon 49 30.0 (W)'])(
    'is south in %s',
    (line) => expect(under(line)).toMatchObject(SOUTH),
  );
});

test.each([
  ['Artificial horizon', { horizon: 'artificial' }],
  ['Bubble sextant', { horizon: 'bubble' }],
  ["Index error: 1.5' - off the arc", { indexError: -1.5 }],
  ['IC on the arc 1.5', { indexError: 1.5 }],
  ["IC = - 1.5' Dip = - 2.9'", { indexError: 1.5 }],
  ['IE - 1.5 off', { indexError: -1.5 }],
  ['Height of eye - 3 m', { eyeHeightM: 3 }],
  ['Height of eye 10 (ft)', { eyeHeightM: expect.closeTo(3.048) }],
  ['Temp 86 (F)', { temperatureC: 30 }],
  ['Watch error: - 5 s', { watchError: -5 }],
  ['Chronometer error - 12 sec fast', { watchError: 12 }],
  ['Watch error: - 4 s fast', { watchError: 4 }],
  ['Watch error 5 s - slow', { watchError: -5 }],
])('%s is applied', (line, sight) => {
  const { sights, unread } = under(line);
  expect([sights, unread]).toMatchObject([[sight], undefined]);
});

test('a limb or a horizon in words holds for the rows below it', () => {
  const sun = '2025-12-02 14:10:28,Sun,40';
  const lines = ['Artificial horizon, lower limb', TITLES, sun, 'Upper limb', 'Sea horizon', sun];
  expect(logOf(text(...lines)).sights).toMatchObject([
    { limb: 'lower', horizon: 'artificial' },
    { limb: 'upper', horizon: 'sea' },
  ]);
});

test('a body’s own limb wins over the one above the table', () => {
  const { sights } = logOf(text('Lower limb', TITLES, '2025-12-02 14:10:28,Moon UL,40'));
  expect(sights).toMatchObject([{ limb: 'upper' }]);
  const lines = ['Body: Sun LL', 'Time,Hs', 'Upper limb', '2025-12-02 14:10:28,40'];
  expect(read(text(...lines)).problems[0].message).toContain('disagrees');
});

test.each([
  ['All sights with artificial horizon', 'another horizon'],
  ['Artificial horizon, sextant and watch are in the locker', 'another horizon'],
  ['Course 265 at 6.5 kn\nAll courses magnetic', 'not applied'],
  ['Kit: Astra IIIB, artificial horizon, Casio', 'another horizon'],
  ["IC - 1.5', HE 9 ft", 'taken as a minus'],
  ['IC (-) 1.5', 'not used'],
  ['IC 1.5 (minus)', 'not used'],
  ['Index error,1.5,On/Off,Off', 'without the "Off"'],
  ['Height of eye,9,feet above sea level', 'without the "feet"'],
  ['Course 265 (psc), speed 6', 'without the "psc"'],
  ['Watch error 5 s (behind)', 'without the "behind"'],
  ['My Casio is 2 min slow', 'a watch’s error'],
  ['Sextant reads 2 high', 'an index error'],
  ['All times LT', 'taken as UTC'],
  ['Watch on BST', 'taken as UTC'],
  ['Add 3 hours for GMT', 'taken as UTC'],
  ['UTC+5.5', 'not used'],
  ['ZD +5\nWatch set to GMT', 'keeps UTC'],
  ['Altitudes already corrected', 'not applied'],
])('%s is told of', (line, cause) =>
  expect(under(line).unread).toEqual([expect.stringContaining(cause)]),
);

test.each([
  ['Notes', ['watch 12 s fast'], 'a watch’s error'],
  ['Notes', ['local time ZD +3'], 'taken as UTC'],
  ['Notes', ['IE 2.0 off'], 'an index error'],
  ['Notes', ['do not use'], 'strikes the sight out'],
  ['Notes', ['cloud - discard'], 'strikes the sight out'],
  ['ZD,DST', ['+5,yes'], '"DST" has words'],
  ['Notes', ['04.1'], 'rest of a figure'],
  ['Conditions', ['Height of eye 3 m'], 'a height of eye'],
  ['Horizon type', ['artificial'], 'another horizon'],
  ['Reject', ['x'], '"Reject" has words'],
  ['IE,Arc', ['1.5,off'], '"Arc" has words'],
  ['HoE,m/ft', ['9,ft'], '"m/ft" has words'],
  ['Course,T/M,Speed', ['265,M,6'], '"T/M" has words'],
  ['+/-,IC', ['-,1.5'], '"+/-" was not used'],
  ['IC (-)', ['1.5'], '"IC (-)" has figures'],
  ['IC (on the arc)', ['-1.2'], 'turn round'],
  ['Watchkeeper', ['2/O'], '"Watchkeeper" has figures'],
  ['IE 1.5', [''], '"IE 1.5" was not used'],
  ['HoE', ['9 ft', '9'], 'without the "ft"'],
  ['IE', ['1.5 off', '1.5'], 'without the "off"'],
  ['Lat,Lon', ['45 24 S,49 30 E', '45 25,49 35'], 'without the "S"'],
])('under %s, %j is told of', (titles, rows, cause) =>
  expect(beside(titles, ...rows).unread).toEqual([expect.stringContaining(cause)]),
);

test.each([
  ['Notes', ['good horizon', 'off the port bow', 'LAST sight to the WEST', 'slow swell', '2']],
  ['IE,HoE,WE,Notes', ['1,3,4,IE 1.0 again; HoE 3 m; watch 4 s fast']],
  ['Lat,Lon,Wind', ['24,38,W']],
  ['Lat,Lon,Observer', ['24,38,W', '24,38,Mate']],
  ['Lat,Lon,Quarter', ['24N,38W,S']],
  ['HoE', ['3 m', '3']],
  ['IE', ['1.5 off', '0', '-1.5', '1.5 on', '1.5']],
  ['IE,HoE,Engine', ['1,3,off']],
  ['IC (+ on)', ['-1.2']],
  ['Rejected', ['no']],
  ['ZD,DST', ['+5,no']],
  ['Day', ['Tue', 'Wed']],
  ['Use,Notes', ['no,do not use']],
  ['Notes', ['ignore the swell', 'shade not used today']],
  ['Call sign', ['MABC']],
])('under %s, %j passes', (titles, rows) => expect(beside(titles, ...rows).unread).toBeUndefined());

test.each([
  'Day 12, Monday, bound WEST',
  'IE 1.2 on, off Madeira',
  'Natural horizon, no artificial horizon used',
  'All times UTC\nWatch set to UTC',
  'Depths in feet\nHoE 3',
  'Evening stars, clear sea horizon',
])('%s passes', (line) => expect(under(line).unread).toBeUndefined());

test.each([
  ['HoE', ['', ',,,ft'], '9'],
  ['Course,Speed', [',,,,km/h'], '265,12'],
])('units that stand apart from %s are told of', (titles, between, cells) =>
  expect(logOf(text(`${TITLES},${titles}`, ...between, `${VEGA},${cells}`)).unread).toEqual([
    expect.stringContaining('has units'),
  ]),
);

test.each([
  ['IE,Arc', '1.5,off', { sights: [{ indexError: -1.5 }] }],
  ['HoE,Arc', '10,ft', { sights: [{ eyeHeightM: expect.closeTo(3.048) }] }],
  ['WE,Arc', '5,slow', { sights: [{ watchError: -5 }] }],
  ['Lat,Arc,Lon', '33 30,S,49', { positions: [{ lat: -33.5 }] }],
])('under %s, %s is applied once the user says that it is a unit', (titles, cells, applied) => {
  const { log } = read(text(`${TITLES},${titles}`, `${VEGA},${cells}`), {
    columns: { Arc: 'unit' },
  });
  expect([log, log.unread]).toMatchObject([applied, undefined]);
});

test('the wind’s speed is not the vessel’s', () => {
  const log = logOf(text(`${TITLES},Course,Speed,Wind,`, ',,,,,Dir,Kts', `${VEGA},265,6,SW,18`));
  expect(log.legs).toMatchObject([{ course: 265, speed: 6 }]);
  expect(logOf(text(`${TITLES},Current,`, ',,,Course,Speed', `${VEGA},90,1`)).legs).toEqual([]);
});

describe('a later table', () => {
  const withSecond = (titles) =>
    read(text(`${TITLES},IE`, `${VEGA},1`, titles, `${DENEB},1`, `${TITLES},IE`, `${VEGA},1`));

  test.each([`${TITLES},IC`, 'Time,Body,Ho,IE', 'ZT,Body,Hs,IE'])(
    'under %s is refused, and no more',
    (titles) => {
      const { log, problems } = withSecond(titles);
      expect(log.sights.map(({ body }) => body)).toEqual(['Vega', 'Vega']);
      expect(problems).toMatchObject([
        { message: expect.stringMatching(/^Row 4: Its titles, in row 3/) },
      ]);
    },
  );

  test('is read if its titles mean the same', () =>
    expect(withSecond('TIME,Star,Sextant,Index error').log.sights).toHaveLength(3));
});

describe('the date of rows that have none', () => {
  const daysIn = (...lines) => {
    const { sights, unread = [] } = logOf(text(...lines));
    return [sights.map(({ time }) => new Date(time).getUTCDate()), unread.join()];
  };
  const ROW = '06:30:00,Vega,30';

  test.each(['Friday 11 April', 'April 11', 'Day 2', 'Next morning'])(
    'is questioned after %s',
    (line) => expect(daysIn('10 Apr 2025', TITLES, ROW, line, ROW)[1]).toContain('no whole date'),
  );

  test('is not the day of sailing, nor that of a row which is struck out', () => {
    const head = ['Departed Horta 3 Apr 2025', 'Sights of 10 Apr 2025', TITLES];
    expect(daysIn(...head, ROW, '# 2025-04-09 06:31:00,Vega,30', ROW)).toEqual([[10, 10], '']);
  });

  test.each([
    [['Passage 10 Apr 2025 to 12 Apr 2025', TITLES, ROW]],
    [['Night of 10-11 April 2025', TITLES, ROW]],
    [['10 Apr 2025', TITLES, ROW, 'Chronometer rated 1 Apr 2025', ROW]],
  ])('is questioned in %j', (lines) =>
    expect(daysIn(...lines)[1]).toMatch(/Apr(il)? 2025": It is/),
  );

  test.each(['# 11 April 2025, sunset 20:45', 'Day 9 - 11 April 2025'])('is given by %s', (line) =>
    expect(daysIn('10 Apr 2025', TITLES, ROW, line, ROW)).toEqual([[10, 11], '']),
  );

  test('is that at Greenwich if its label says so', () =>
    expect(daysIn('Date (UTC): 11 Apr 2025', 'ZD +5', 'ZT,Body,Hs', '19:30:00,Vega,30')).toEqual([
      [11],
      '',
    ]));
});

test('clocks that are put back need a new ZD', () => {
  const unreadWith = (...lines) => logOf(text('ZD +3', TITLES, VEGA, ...lines, DENEB)).unread;
  expect(unreadWith('Clocks back 1 hour')).toEqual([expect.stringContaining('no new ZD')]);
  expect(unreadWith('Clocks back 1 hour', 'ZD +4')).toBeUndefined();
});

test.each([
  ['DR at 12:00 30 00N 45 00W', 'Chronometer', '12:00'],
  ['DR at 06:00 30 00N 45 00W', 'UTC', '06:00'],
  ['DR at 23:50 30 00N 45 00W', 'UTC', '23:50'],
  ['DR 30 00N 45 00W (1013 hPa)', 'UTC', '19:30'],
  ['DR at 1800 ZT 30 00N 45 00W', 'UTC', '21:00'],
  ['DR 30 00N 45 00W (1200 UTC)', 'UTC', '12:00'],
])('%s, over times under %s, is for %s UTC', (dr, clock, time) => {
  const { positions } = logOf(
    text('10 Apr 2025', 'ZD +3', dr, `${clock},Body,Hs`, '19:30:00,Vega,30'),
  );
  expect(positions).toMatchObject([{ time: Date.parse(`2025-04-10T${time}Z`) }]);
});

test('a noon DR above the morning’s stars is of their date', () => {
  const lines = ['10 Apr 2025', 'DR at 12:00 30 00N 45 00W', TITLES, '03:50:00,Vega,30'];
  expect(logOf(text(...lines)).positions[0].time).toBe(Date.UTC(2025, 3, 10, 12));
});

test('a new weekday with no new date is told of', () => {
  const days = (second) =>
    logOf(
      text('2 Dec 2025', `Day,${TITLES}`, 'Tue,08:10:00,Vega,30', `${second},09:12:00,Deneb,50`),
    );
  expect(days('Wed').unread).toEqual([expect.stringContaining('"Day" has words')]);
  expect(days('Tue').unread).toBeUndefined();
});

test('laps are told of from the second on, since each may count from the one before', () => {
  const laps = (title, ...runs) =>
    logOf(
      text(`Start,${title},Body,Hs`, ...runs.map((run) => `2025-12-02 20:10:00,${run},Vega,30`)),
    );
  expect(laps('Lap', '1:10', '1:40').unread).toEqual([expect.stringContaining('from the start')]);
  expect(laps('Lap', '1:10').unread).toBeUndefined();
  expect(laps('Split', '1:10', '1:40').unread).toBeUndefined();
});

test('a DR under a long run says which time it was given', () => {
  const ending = (last, run = '90,6') =>
    logOf(text(`${TITLES},Course,Speed`, `${VEGA},${run}`, last, 'DR at 08:00 24 24N 38 30W'));
  const morning = '2025-12-03 08:12:00,Deneb,50';
  expect(ending(morning).unread).toEqual([expect.stringContaining('for 2025-12-02 08:00:00 UTC')]);
  expect(ending(morning, '90,0').unread).toBeUndefined();
  expect(ending(DENEB).unread).toBeUndefined();
});
