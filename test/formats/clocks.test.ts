// Which moment a row means, when a table keeps several clocks, dates and zones.
import { describe, expect, test } from 'vitest';
import { parseTime } from '#formats/parse-time';
import { trueTime } from '#nav/log';
import { logOf, read } from '../support/logs';

/** Each row gets a sight. */
const table = (titles, ...rows) =>
  [`${titles},body,hs`, ...rows.map((row) => `${row},Vega,30`)].join('\n');
const timesIn = ({ sights }) =>
  sights.map((sight) => new Date(trueTime(sight)).toISOString().slice(5, 19));

test.each([
  // A date belongs to the clock after it, or else to the last, but not to a dial of twelve hours.
  ['zone time,date,utc', ['21:00:10,2025-03-02,02:00:10'], ['03-02T02:00:10']],
  ['utc,date,zone time,zd', ['02:00:10,2025-03-01,21:00:10,+5'], ['03-02T02:00:10']],
  ['date,zone time,utc,zd', ['2025-03-01,21:00:10,02:00:10,+5'], ['03-02T02:00:10']],
  ['date,chronometer,zone time,zd', ['2025-03-01,02:00:10,21:00,+5'], ['03-02T02:00:10']],
  ['date,chronometer,zone time,zd', ['2025-03-01,02:00:10,09:00,+5'], ['03-01T14:00:10']],
  ['date,zone time,zd,utc', ['2025-03-01,09:00,+5,14:00:10'], ['03-01T14:00:10']],
  ['date,chronometer', ['2025-03-01,02:00:10'], ['03-01T02:00:10']],
  // It stays with that clock on the rows below, when the other passes midnight.
  [
    'date,zone time,utc,zd',
    ['2025-03-01,18:50:10,23:50:10,+5', ',19:10:10,00:10:10,'],
    ['03-01T23:50:10', '03-02T00:10:10'],
  ],
  ['zone time,utc,zd,date', ['21:00:10,02:00:10,+5,2025-03-02'], ['03-02T02:00:10']],
  ['utc,zone time,zd,date', ['02:00:10,21:00:10,+5,2025-03-01'], ['03-02T02:00:10']],
  ['watch,utc,zone time,zd,date', ['02:00:10,02:00:10,21:00:10,+5,2025-03-01'], ['03-02T02:00:10']],
  [
    'utc,zone time,zd',
    ['23:50:10,2025-03-01 18:50:10,+5', '00:10:10,19:10:10,', '05:10:10,00:10:10,'],
    ['03-01T23:50:10', '03-02T00:10:10', '03-02T05:10:10'],
  ],
  ['utc date,zone time,zd,utc', ['2025-03-02,21:00:10,+5,02:00:10'], ['03-02T02:00:10']],
  ['zone date,utc,zone time,zd', ['2025-03-01,02:00:10,21:00:10,+5'], ['03-02T02:00:10']],
  ['utc date,zone time,zd', ['2025-03-02,21:00:10,+5'], ['03-02T02:00:10']],
  ['zone date,zone time,zd', ['2025-03-01,21:00:10,+5'], ['03-02T02:00:10']],
  ['zone date,utc', ['2025-03-01,2025-03-02 02:00:10'], ['03-02T02:00:10']],
  ['date', ['2025-03-01 21:00:10'], ['03-01T21:00:10']],
  ['date,time', ['2025-03-01 21:00:10,'], ['03-01T21:00:10']],
  // With no ZD, the DR tells the half of the day and the side of the date line.
  ['date,zone time,chronometer,lat,lon', ['2025-03-01,18:30,09:30:10,30,-45'], ['03-01T21:30:10']],
  ['date,zone time,utc,lat,lon', ['2025-03-01,06:30:10,17:30:10,-36,175'], ['02-28T17:30:10']],
  ['date,am/pm,time', ['2025-03-01,PM,6:30:10'], ['03-01T18:30:10']],
  ['date,utc,WE,Fast or slow', ['2025-03-01,21:00:05,5,slow'], ['03-01T21:00:10']],
  ['date (yy/mm/dd),time', ['25/03/01,21:00:10'], ['03-01T21:00:10']],
  ['date (mm.dd.yyyy),time', ['03.01.2025,21:00:10'], ['03-01T21:00:10']],
  [
    'date,time,zd',
    ['2025-03-01,20:00:10,+1', '2025-03-02,20:00:10,0'],
    ['03-01T21:00:10', '03-02T20:00:10'],
  ],
  // Rows may be out of order.
  [
    'date,time',
    ['2025-03-01,21:00:10', '2025-03-01,06:00:10', '2025-02-27,21:00:10'],
    ['03-01T21:00:10', '03-01T06:00:10', '02-27T21:00:10'],
  ],
  ['date,time,zd', ['2025-03-01,21:00:10 -05:00,+5'], ['03-02T02:00:10']],
  ['date,time,zd', ['2025-03-01,21:00:10Z,+5'], ['03-01T21:00:10']],
  ['date,time,zone time,zd', ['2025-03-01,22:00:10 +01:00,16:00,+5'], ['03-01T21:00:10']],
  // A bare time is zone time if it is near that, and UTC if it is near that.
  ['date,time,zone time,zd', ['2025-03-01,21:00:10,21:01,+5'], ['03-02T02:00:10']],
  ['date,time,utc,zd', ['2025-03-01,21:01,21:00:10,+5'], ['03-01T21:00:10']],
  // UTC settles which way a bare zone counts, even for one hour.
  ['date,zone time,utc,zone', ['2025-03-01,23:30:10,00:30:10,1'], ['03-02T00:30:10']],
  // A spreadsheet's days since 1899, and its shares of a day.
  ['date,time', ['2025-03-01,0.875116'], ['03-01T21:00:10']],
  ['date,time', ['45717,0.875116'], ['03-01T21:00:10']],
  ['date', ['45717.875116'], ['03-01T21:00:10']],
  ['date,time', ['2025-03-01,1899-12-31 21:00:10'], ['03-01T21:00:10']],
  ['date,time', ['2025-03-01,0.30'], ['03-01T00:30:00']],
  ['date,time', ['2025-03-01,61028'], ['03-01T06:10:28']],
  // The watch's error and the stopwatch are applied once.
  ['date,watch,watch_error_s,utc', ['2025-03-01,21:00:14,4,21:00:10'], ['03-01T21:00:10']],
  ['date,utc,watch_error_s,watch', ['2025-03-01,21:00:14,4,21:00:14'], ['03-01T21:00:10']],
  ['date,utc,watch_error_s,zone time', ['2025-03-01,21:00:14,4 fast,16:00'], ['03-01T21:00:10']],
  ['date,watch,watch_error_s,utc', ['2025-03-01,21:00:06,4 slow,21:00:10'], ['03-01T21:00:10']],
  ['date,chronometer,watch_error_s,watch', ['2025-03-01,21:00:14,4,21:00:10'], ['03-01T21:00:10']],
  ['date,utc,elapsed,watch', ['2025-03-01,21:00:00,5:10,21:00:00'], ['03-01T21:05:10']],
  [
    'date,time,elapsed,utc',
    ['2025-03-01,21:00:00,1:10,21:01:10', '2025-03-01,21:10:00,2:10,21:12:10'],
    ['03-01T21:01:10', '03-01T21:12:10'],
  ],
  [
    'date,time,elapsed',
    ['2025-03-01,21:00:00,', ',21:01:10,1:10', ',21:02:10,2:10'],
    ['03-01T21:00:00', '03-01T21:01:10', '03-01T21:02:10'],
  ],
  ['date,start,elapsed,utc', ['2025-03-01,21:00,5:10,21:05:10'], ['03-01T21:05:10']],
  [
    'date,start,elapsed',
    ['2025-03-01,21:00:00,1:10', '2025-03-01,21:10:00,2:10'],
    ['03-01T21:01:10', '03-01T21:12:10'],
  ],
  [
    'date,time,elapsed',
    ['2025-03-01,21:00:00,1:10', ',,2:10', ',21:10:00,0:30'],
    ['03-01T21:01:10', '03-01T21:02:10', '03-01T21:10:30'],
  ],
  ['date,time,elapsed', ['2025-03-01,21:00:00,1:10'], ['03-01T21:01:10']],
])('%s: %j', (titles, rows, times) => {
  const log = logOf(table(titles, ...rows));
  expect(timesIn(log)).toEqual(times);
  expect(log.unread).toBeUndefined();
});

test.each([
  ['time', ['2025-03-01 21:00:10 -05:00', '21:05:10', '2025-03-02 02:10:10']],
  ['date,time', ['2025-03-01,21:00:10 -05:00', ',21:05:10', '2025-03-02,02:10:10']],
])(
  'under %s a zone lasts as long as the date that it is written with, and its end is told of',
  (titles, rows) => {
    const log = logOf(table(titles, ...rows));
    expect(timesIn(log)).toEqual(['03-02T02:00:10', '03-02T02:05:10', '03-02T02:10:10']);
    expect(log.unread).toEqual([expect.stringMatching(/^Row 4.*taken as UTC/)]);
  },
);

test.each([
  ['2025-03-01,23:58:00', '2025-03-01,00:02:00', /past midnight/],
  ['2025-03-01,12:05:00', '2025-03-01,1:10:00', /after noon/],
  ['2025-04-30,18:30:00', '2025-04-01,18:30:00', /month/],
])('%s and then %s is questioned', (first, second, cause) =>
  expect(logOf(table('date,time', first, second)).unread.join()).toMatch(cause),
);

test.each([
  ['date,zone time,chronometer', '2025-03-01,18:30,09:30:10', /before noon/],
  ['date,zone time,zd,lat,lon', '2025-03-01,18:30:10,+12,-18,178', /sign/],
  ['date,zone time', '2025-03-01,18:30:10 (+5)', /taken to be in UTC\+05/],
  ['date,watch,WE,zone time,zd', '2025-03-01,18:30:05,+5,18:30:10,+3', /the other way/],
  ['date,start,elapsed (mm:ss)', '2025-03-01,18:00:00,02:10:00', /over an hour/],
  ['date,start,elapsed (min.sec)', '2025-03-01,18:00:00,2.10', /not used/],
  ['date,utc,zone time', '2025-03-01,21:00:10,16:07:10', /not the time/],
  // Only a chronometer may be twelve hours out, and not one that shows an hour past 12.
  ['date,utc,zone time,zd', '2025-03-01,02:00:10,09:00:10,+5', /not the time/],
  ['date,utc,chronometer', '2025-03-01,02:00:10,14:00:10', /not the time/],
  ['utc,watch', '2025-03-01 21:00:10,2025-03-02 21:00:10', /not the time/],
  ['date,time,zd', '2025-03-01,21:00:10 -05:00,+3', /not the zone/],
  ['date,time (UTC-5),zd', '2025-03-01,21:00:10,+3', /not the zone/],
  ['zone date,utc', '2025-03-01,21:00:10', /date at Greenwich/],
  ['date,time,watch_error_s', '2025-03-01,21:00:10,4 S', /taken as seconds/],
  ['date,zone time,zd,lat,lon', '2025-03-01,21:00:10,-5,30,-75', /sign/],
])('%s: %s is questioned', (titles, row, cause) =>
  expect(logOf(table(titles, row)).unread.join()).toMatch(cause),
);

test.each([
  ['+5', -75],
  ['-1', -15],
  ['+9', 0.5],
  ['-13', -175],
])('ZD %s is not questioned at longitude %d', (zd, lon) => {
  const text = table('date,zone time,zd,lat,lon', `2025-03-01,21:00:10,${zd},30,${lon}`);
  expect(logOf(text).unread).toBeUndefined();
});

test.each([
  ['date,time', ['2025-03-01,21:00:10', '2025-03-01,'], /every row needs a time/],
  ['date,time', ['2025-03-01,00:10:10', ',23:50:10'], /same day/],
  ['date,zone time,zd', ['2025-03-01,21:00:10,+15'], /more hours/],
  ['date,zone time,zone', ['2025-03-01,21:00:10,5'], /opposite signs/],
  ['date,zone time,zone,lat,lon', ['2025-03-01,21:00:10,1,30,-15'], /opposite signs/],
  ['date,time', ['2025-03-01,0.875'], /too few decimals/],
  ['date (yy/mm/dd),time', ['25/13/10,21:00:10'], /"25\/13\/10" is not a day/],
  ['date (yy/mm/dd),time', ['25/00/10,21:00:10'], /"25\/00\/10" is not a day/],
  ['date', ['45717'], /every row needs a time/],
])('%s: %j is refused', (titles, rows, cause) =>
  expect(read(table(titles, ...rows)).problems[0].message).toMatch(cause),
);

test.each([
  ['date,time', '45717,0.875116', undefined],
  ['date,time', '45717,0.8751', 3],
  ['date,time', '45717,0.875694', 20],
  ['date,start,elapsed', '2025-03-01,21:00,1:10', undefined],
])('%s: %s is good to %s s', (titles, row, sigma) =>
  expect(logOf(table(titles, row)).sights[0].timeSigma).toBe(sigma),
);

test('a spreadsheet’s time keeps the tenths of a second that its decimals can hold', () => {
  const timeOf = (serial) => logOf(table('time', serial)).sights[0].time % 60_000;
  expect(['45717.87512037', '45717.875120'].map(timeOf)).toEqual([10_400, 10_000]);
});

test('a row with only a date, or a date and a note, dates the rows below it', () => {
  const rows = [
    '2025-03-01,,,,',
    ',21:00:10,Vega,30,',
    '2025-03-04,,,,Squalls',
    ',21:00:10,Vega,30,',
  ];
  const log = logOf(['date,time,body,hs,note', ...rows].join('\n'));
  expect(timesIn(log)).toEqual(['03-01T21:00:10', '03-04T21:00:10']);
});

test('a DR’s own time is in the zone of its row', () => {
  const text = table('date,zone time,zd,dr time,lat,lon', '2025-03-01,21:00:10,+5,20:30,30,-75');
  expect(logOf(text).positions[0].time).toBe(Date.UTC(2025, 2, 2, 1, 30));
});

describe('the day and the month', () => {
  test.each([
    [['25/02/2025', '01/03/2025'], '03-01'],
    [['02/25/2025', '03/01/2025'], '03-01'],
    [['03/03/2025'], '03-03'],
  ])('in %j the last is %s', (dates, day) => {
    const log = logOf(table('date,time', ...dates.map((date) => `${date},21:00:10`)));
    expect(timesIn(log).at(-1)).toBe(`${day}T21:00:10`);
  });

  test('rows that prove both orders prove neither', () => {
    const rows = ['25/02/2025', '02/26/2025', '01/03/2025'].map((date) => `${date},21:00:10`);
    expect(read(table('date (dd/mm/yyyy),time', ...rows)).problems).toHaveLength(1);
  });

  test('a short year is of the last century from 70, and ambiguous from 40', () => {
    const year = (text) => new Date(parseTime(text, { isRecent: true })).getUTCFullYear();
    expect(['10-Jan-39', '10-Jan-70'].map(year)).toEqual([2039, 1970]);
    for (const text of ['10-Jan-40', '10-Jan-69']) expect(() => year(text)).toThrow(/short year/);
  });
});

test.each(['12:60:00', '12:00:60', '23:58:60', '23:59:61', '22:119:00', '47:59:00', '13:00 pm'])(
  '%s is no time of day',
  (clock) => expect(() => parseTime(`2016-12-31 ${clock}`)).toThrow(/time of day/),
);
