// Settings that stand outside a log's table, and which rows each one holds for.
import { describe, expect, test } from 'vitest';
import { HOUR } from '#sky/calendar';
import { logOf, read } from '../support/logs';

const text = (...lines) => lines.join('\n');
const TITLES = 'Time,Body,Hs';
const VEGA = '2025-12-02 20:10:28,Vega,30';
const DENEB = '2025-12-02 20:12:28,Deneb,40';
const AT = Date.parse('2025-12-02T20:10:28Z');
const told = (cause) => [expect.stringContaining(cause)];

describe('a setting that is given twice', () => {
  test.each([
    ['above the table', ['IE 1.2', 'IE 2.5', TITLES, VEGA]],
    ['above it and under it', ['IE 1.2', TITLES, VEGA, 'IE 2.5']],
    ['above it and under it, as a correction', ['IE 1.2', TITLES, VEGA, 'IC 1.2']],
    ['above it and in a row', ['IE -1.2', `${TITLES},IE`, `${VEGA},1.2`]],
  ])('%s is told of if the two differ', (_, lines) => {
    const { sights, unread } = logOf(text(...lines));
    expect(sights).toMatchObject([{ indexError: 1.2 }]);
    expect(unread).toEqual(told('which is used'));
  });

  test.each([
    [['IE 1.2', TITLES, VEGA, 'IC -1.2']],
    [['Height of eye 3.05 m', `${TITLES},HoE (ft)`, `${VEGA},10`]],
    [['ZD +3', `${TITLES},UTC offset`, `${VEGA},-3`]],
    [['DR 24 24N 38 30W', `${TITLES},DR`, `${VEGA},24.4 -38.5`]],
  ])('is not told of if they agree: %j', (lines) =>
    expect(logOf(text(...lines)).unread).toBeUndefined(),
  );

  test.each([
    [['ZD +3', `${TITLES},ZD`, `${VEGA},+4`]],
    [['DR 24 24N 38 30W', `${TITLES},DR`, `${VEGA},24 24N 39 30W`]],
  ])('is told of if it is a zone or a position: %j', (lines) =>
    expect(logOf(text(...lines)).unread).toEqual(told('which is used')),
  );
});

test.each([
  [['DR 10 00N 20 00W', `${TITLES},Lat,Lon`, `${VEGA},24 24N,38 30W`]],
  [['Lat 10 00N', 'Lon 20 00W', `${TITLES},DR`, `${VEGA},24 24N 38 30W`]],
])('a row’s own DR wins over the one above the table: %j', (lines) =>
  expect(logOf(text(...lines)).positions).toEqual([{ time: AT, lat: 24.4, lon: -38.5 }]),
);

test.each(['Lat 24 24N', 'Lon 38 30W'])('%s alone is no DR, and costs no sight', (half) => {
  const { sights, positions, unread } = logOf(text(half, TITLES, VEGA));
  expect([sights.length, positions, unread]).toEqual([1, [], told('half of a DR')]);
});

test.each([
  ['Speed 6 kn', 'Course', [90, 180], [90, 6, 180, 6]],
  ['Course 265', 'Speed', [0, 7], [265, 0, 265, 7]],
])('%s goes with each %s in the table', (setting, title, [first, second], legs) => {
  const log = logOf(text(setting, `${TITLES},${title}`, `${VEGA},${first}`, `${DENEB},${second}`));
  expect(log.legs.flatMap(({ course, speed }) => [course, speed])).toEqual(legs);
});

test('a body above the table names each sight, and makes none of a DR', () => {
  const rows = ['2025-12-02 14:00:00,,24N 38W', '2025-12-02 14:10:28,40,'];
  const { sights, positions } = logOf(text('Body: Sun LL', 'Time,Hs,DR', ...rows));
  expect(sights).toMatchObject([{ body: 'Sun', limb: 'lower' }]);
  expect(positions).toHaveLength(1);
});

describe('a date', () => {
  const dayIn = (...lines) => {
    const { sights, unread } = logOf(text(...lines));
    return [new Date(sights[0].time).getUTCDate(), unread];
  };

  test.each([[[TITLES, VEGA]], [[`Date,${TITLES}`, '2025-12-02,20:10:28,Vega,30']]])(
    'in a title gives way to a row’s own without a word: %j',
    (table) => expect(dayIn('Left Mindelo 28 Nov 2025', ...table)).toEqual([2, undefined]),
  );

  test.each([
    ['Left Mindelo 28 Nov 2025', 'Date: 2 Dec 2025'],
    ['Date: 2 Dec 2025', 'Left Mindelo 28 Nov 2025'],
  ])('with a label wins over one without: %s, %s', (...head) =>
    expect(dayIn(...head, TITLES, '20:10:28,Vega,30')).toEqual([2, undefined]),
  );

  test('with no label under the table is when it was printed', () =>
    expect(dayIn('Date: 2 Dec 2025', TITLES, '20:10:28,Vega,30', 'Printed 9 Dec 2025')).toEqual([
      2,
      undefined,
    ]));
});

test.each([
  ['a date', `Date,${TITLES}`, '2025-12-02,,,', ',20:10:28,Vega,30'],
  ['a note', `Note,${TITLES}`, 'Evening stars,,,', `,${VEGA}`],
])('a row with only %s leaves the DR above it for the next sight', (_, ...table) =>
  expect(logOf(text('DR 24 24N 38 30W', ...table)).positions).toMatchObject([{ time: AT }]),
);

test.each([
  ['# IE 1.2', 'is a comment'],
  ['Time 20:00:00', 'each row has its own time'],
  ['Sights were corrected for IE 2', 'figures that were not used'],
  ['Presure 990', 'figures that were not used'],
  ['Height of eye two metres', 'figures that were not used'],
  ['Times are local', 'taken as UTC'],
])('%s is not applied, and is told of', (line, cause) => {
  const { sights, unread } = logOf(text(line, TITLES, VEGA));
  expect(sights).toEqual(logOf(text(TITLES, VEGA)).sights);
  expect(unread).toEqual(told(cause));
});

test.each(['# IE 0', '# Times in UTC', 'Page 2 of 3'])('%s changes nothing, and passes', (line) =>
  expect(logOf(text(line, TITLES, VEGA))).toEqual(logOf(text(TITLES, VEGA))),
);

test('a setting past the most text that is searched is told of', () => {
  const prose = Array(200).fill(`# ${'calm '.repeat(60)}`);
  const { sights, unread } = logOf(text(TITLES, VEGA, ...prose, 'IE 1.2', DENEB));
  expect([sights[1].indexError, unread]).toEqual([0, told('was not searched')]);
});

describe.each(['ZD +3', 'UTC-3', ',ZD+3', 'ZD +3,,Stars', 'ZD +3,Horizon,sea'])(
  '%s right above the titles',
  (zone) => {
    const hoursIn = (...lines) => {
      const { sights, unread } = logOf(text(zone, ...lines));
      return [sights.map(({ time }) => new Date(time).getUTCHours()), unread];
    };

    test.each(['UTC', 'GMT', 'Chronometer'])('does not move a time under %s', (clock) => {
      expect(hoursIn(`${clock},Body,Hs`, VEGA)).toEqual([[20], undefined]);
      const row = '2025-12-02,Vega,30,20:10:28';
      expect(hoursIn(`Date,Body,Hs,${clock}`, row)).toEqual([[20], undefined]);
    });

    test('holds for a time, until another zone is given', () => {
      const [first, second] = ['2025-12-02,Vega,30,18:10:28', '2025-12-03,Vega,30,18:10:28'];
      expect(hoursIn('Date,Body,Hs,Time', first, 'ZD +4', second)).toEqual([[21, 22], undefined]);
    });
  },
);

test('a zone right under the titles is a setting too', () => {
  const hoursUnder = (clock) => {
    const { sights, unread } = logOf(text(`${clock},Body,Hs`, 'ZD +1', VEGA, 'ZD +2', DENEB));
    return [sights.map(({ time }) => new Date(time).getUTCHours()), unread];
  };
  expect(hoursUnder('Time')).toEqual([[21, 22], undefined]);
  expect(hoursUnder('Chronometer')).toEqual([[20, 20], undefined]);
});

describe('a zone in a title', () => {
  test('may be the upper of its two lines', () => {
    const lines = [
      'UTC-3,UTC,,Sextant',
      'Time,Time,Body,altitude',
      `2025-12-02 17:10:28,20:10:28,Vega,30`,
    ];
    expect(logOf(text(...lines))).toEqual(logOf(text(TITLES, VEGA)));
  });

  test.each(['(UTC-3),,', 'UTC-3,,(deg)', 'ZD +3,,'])('may be the lower: %s', (lower) =>
    expect(logOf(text(TITLES, lower, VEGA)).sights).toMatchObject([{ time: AT + 3 * HOUR }]),
  );

  test('is told of if a later line changes the zone', () =>
    expect(logOf(text('Time (UTC-3),Body,Hs', VEGA, 'ZD +4', DENEB)).unread).toEqual(
      told('not the zone'),
    ));

  test('is refused beside GMT, unless it is GMT', () => {
    expect(() => read(text('Date,GMT (ZD +3),Body,Hs', VEGA.replace(' ', ',')))).toThrow(
      'GMT (ZD +3)',
    );
    expect(logOf(text('GMT (UTC+0),Body,Hs', VEGA)).sights[0].time).toBe(AT);
  });
});
