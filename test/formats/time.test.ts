import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseEntryTime, parseTimeNear } from '#formats/entry-time';
import { parseTime } from '#formats/parse-time';
import { parseStep, stepTime } from '#formats/step';
import { formatDateTime, formatIso, formatLongDate } from '#formats/time';
import { formatOffset, localDay, nauticalZone, parseZone, toWallClock } from '#formats/zone';
import { EARLIEST, HOUR, LATEST, toJulianDate } from '#sky/calendar';
import { anyText, expectValueOrInputError } from '../support/parsers';

const iso = (text, context) => formatIso(parseTime(text, context));

describe('reading times', () => {
  test.each([
    '1995-04-10T18:00:00Z',
    '1995-04-10 18:00',
    '1995-04-10T20:00:00+02:00',
    '1995-04-10 14:30:00 -0330',
    '1995-04-10 18:00:00,000 UTC',
    '10 Apr 1995 18:00',
    'Monday, April 10, 1995 at 6 pm',
    '10-Apr-1995 1800',
    '10.04.1995 6:00:00 PM',
    '1995/04/10 18h00m00s',
    '19950410T180000Z',
    '1995-04-10 08:00 ZD+10',
    '1995-04-11 04:00 Australia/Sydney',
    'JD2449818.25',
  ])('%s', (text) => expect(parseTime(text)).toBe(Date.UTC(1995, 3, 10, 18)));

  test('midnight, noon and the leap second', () => {
    expect(
      ['12:05 AM', '12:05 PM', '24:00', '23:59:60'].map((clock) =>
        iso(`2016-12-31 ${clock}`).slice(8),
      ),
    ).toEqual(['31T00:05:00Z', '31T12:05:00Z', '01T00:00:00Z', '01T00:00:00Z']);
  });

  test('ancient years are themselves, in the Julian calendar', () => {
    expect(toJulianDate(parseTime('50-01-01'))).toBe(1_739_320.5);
    expect(
      ['-500-03-01', '1 Mar 501 BCE', '−0500-03-01', '-000500-03-01T00:00Z'].map((text) =>
        iso(text),
      ),
    ).toEqual(Array(4).fill('-000500-03-01T00:00:00Z'));
    expect(formatLongDate(parseTime('0-03-01'))).toBe('1 Mar 1 BCE');
  });

  test('a slashed date needs its order settled', () => {
    expect(() => parseTime('04/10/1995')).toThrow('ambiguous');
    expect(
      [iso('25/04/1995'), iso('04/25/1995'), iso('04/10/1995', { order: 'month-first' })].map(
        (text) => text.slice(5, 10),
      ),
    ).toEqual(['04-25', '04-25', '04-10']);
  });

  test.each([
    ['1995-02-30', 'not a day'],
    ['1582-10-10', 'not a day'],
    ['1995-04-10 25:00', 'not a time of day'],
    ['1995-04-10 12:00 BST', 'not a time zone'],
    ['200001-01-01', 'outside the years'],
    ['10-04-19 12:00', 'ambiguous'],
    ['10-Jan-20 12:00', 'short year'],
    ['Jan 10, 95', 'short year'],
    ['tomorrow', 'not a date'],
  ])('%s is refused', (text, cause) => expect(() => parseTime(text)).toThrow(cause));

  test.each([
    ['21:50', '12-28 00:05', '12-28 00:05', '12-27 21:50'],
    ['22:00', '12-28 09:00', '12-28 09:01', '12-27 22:00'],
    ['11:00', '12-28 09:00', '12-28 09:01', '12-28 11:00'],
    ['00:01', '12-20 23:58', '12-28 09:00', '12-21 00:01'],
    ['18:10', '12-20 06:10', '12-28 09:00', '12-20 18:10'],
    ['18:10', '12-30 06:10', '12-28 09:00', '12-30 18:10'],
    ['2026-12-28 21:50', '12-28 00:05', '12-28 00:05', '12-28 21:50'],
    ['0930', '12-28 14:00', '12-28 14:00', '12-28 09:30'],
    ['2026', '12-28 21:00', '12-28 21:00', '12-28 20:26'],
    ['110012', '12-28 14:00', '12-28 14:00', '12-28 11:00:12'],
    ['13 30 05', '12-28 14:00', '12-28 14:00', '12-28 13:30:05'],
    ['03:40', '12-28 22:00', '12-28 22:00', '12-28 03:40'],
    ['00:01', '12-28 23:58', '12-28 23:58', '12-29 00:01'],
    ['1930 ZD+3', '12-28 01:00', '12-28 01:00', '12-27 22:30'],
    ['20 Dec 2026', '12-28 14:00', '12-28 14:00', '12-20 14:00'],
    ['20 Dec 2026 1930', '12-28 14:00', '12-28 14:00', '12-20 19:30'],
  ])('%s, for a row of %s when it is %s, is %s', (text, ...times) => {
    const [current, now, meant] = times.map((time) => Date.parse(`2026-${time}Z`));
    expect(parseEntryTime(text, current, now)).toBe(meant);
  });

  test.each([
    ['21 Dec 14:40 UTC-3', '2026-12-31', '2026-12-21T17:40Z'],
    ['21 Dec 14:40', '2026-12-31', '2026-12-21T14:40Z'],
    ['Dec 31, 23:10:05', '2027-01-01', '2026-12-31T23:10:05Z'],
    ['1 January 00:30', '2026-12-31', '2027-01-01T00:30Z'],
  ])('%s, for a row of %s, takes the nearest year', (text, current, meant) =>
    expect(parseEntryTime(text, Date.parse(current), Date.parse(current))).toBe(Date.parse(meant)),
  );

  test.each([
    ['1995', 'not a time of day'],
    ['930', 'no time of day'],
    ['19', 'no time of day'],
    ['', 'Give a time'],
    ['20 Dec 1930', 'the year or the time'],
  ])('"%s" never sends a row to another year', (text, cause) => {
    const now = Date.UTC(2026, 11, 28);
    expect(() => parseEntryTime(text, now, now)).toThrow(cause);
  });

  test.each([
    ['04:10Z', '2026-12-21T04:00Z', 'UTC-10:00', '2026-12-21T04:10Z'],
    ['0410Z', '2026-12-21T04:00Z', 'UTC-10:00', '2026-12-21T04:10Z'],
    ['01:40', '2026-10-25T01:30Z', 'Europe/London', '2026-10-25T01:40Z'],
    ['2026-10-25 01:30:00', '2026-10-25T01:30Z', 'Europe/London', '2026-10-25T01:30Z'],
    ['01:40', '2026-10-25T00:30Z', 'Europe/London', '2026-10-25T00:40Z'],
    ['00:40', '2026-10-25T01:30Z', 'Europe/London', '2026-10-24T23:40Z'],
    ['2021', '2020-01-31T10:00Z', 'UTC', '2021-01-31T10:00Z'],
    ['2021', '2020-02-29T10:00Z', 'UTC', '2021-02-28T10:00Z'],
    ['01:40', '2026-11-01T06:30Z', 'America/New_York', '2026-11-01T06:40Z'],
    ['2026-11-01 01:40', '2026-12-01T06:30Z', 'America/New_York', '2026-11-01T05:40Z'],
  ])('%s, typed over %s in %s, is %s', (text, current, zone, meant) => {
    expect(parseTimeNear(text, Date.parse(current), zone)).toBe(Date.parse(meant));
  });

  test.each([
    ['23:50', '2026-12-20T00:10Z', '2026-12-19T23:50Z'],
    ['1995-04-10 2300', '2026-12-20T00:10Z', '1995-04-10T23:00Z'],
    ['1995-04-10', '2026-12-20T00:10Z', '1995-04-10T00:10Z'],
  ])('%s, for a row of %s that is long past, is %s', (text, current, meant) =>
    expect(parseEntryTime(text, Date.parse(current), Date.UTC(2027, 5))).toBe(Date.parse(meant)),
  );

  test('a field keeps what the text leaves out', () => {
    const current = parseTime('2020-06-14 10:20');
    const typed = ['19:30', '2021-01-02', '50', '500 BCE', '14,000'].map((text) =>
      formatDateTime(parseTimeNear(text, current, 'UTC')),
    );
    expect(typed).toEqual([
      '2020-06-14 19:30:00',
      '2021-01-02 10:20:00',
      '0050-06-14 10:20:00',
      '−0499-06-14 10:20:00',
      '14000-06-14 10:20:00',
    ]);
  });

  test('any time reads back from either form', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: EARLIEST, max: LATEST - 1000 }),
        (time) =>
          parseTime(formatIso(time)) === time &&
          Math.abs(parseTime(formatDateTime(time)) - time) <= 501,
      ),
    );
  });

  test.each([parseTime, parseZone, parseStep, (text) => parseTimeNear(text, 0, 'UTC')])(
    'any text gives a value or a named error',
    (parse) => {
      fc.assert(fc.property(anyText, (text) => expectValueOrInputError(() => parse(text))));
    },
  );
});

describe('zones', () => {
  test('19:30 at zone description +10 is 05:30 UTC on the next day', () => {
    expect(iso('2024-03-01 19:30', { zone: parseZone('ZD+10') })).toBe('2024-03-02T05:30:00Z');
    expect([-150, 7.4, 179].map(nauticalZone)).toEqual(['UTC-10:00', 'UTC', 'UTC+12:00']);
  });

  test('a zone description is minus in the east, and no zone is over 14 hours', () => {
    expect(['ZD-10', 'ZD 10', 'ZD-5.5', '+14'].map(parseZone)).toEqual([
      'UTC+10:00',
      'UTC-10:00',
      'UTC+05:30',
      'UTC+14:00',
    ]);
    for (const text of ['+15', 'ZD+15']) expect(() => parseZone(text)).toThrow(/not a time zone/);
  });

  test('Liberia’s clocks were 44 min 30 s behind Greenwich until 1972', () =>
    expect(iso('1970-06-01 12:00', { zone: 'Africa/Monrovia' })).toBe('1970-06-01T12:44:30Z'));

  test('summer time follows the place', () => {
    expect(
      ['2024-01-15', '2024-07-15'].map((day) => formatOffset('Australia/Sydney', parseTime(day))),
    ).toEqual(['UTC+11', 'UTC+10']);
  });

  test('the night that summer time ends is 25 hours long, and steps through it are even', () => {
    const { from, to } = localDay(parseTime('2024-10-27 12:00'), 'Europe/Berlin');
    expect((to - from) / HOUR).toBe(25);
    const times = [2, 3].map((count) => stepTime(from, parseStep('1 hour'), count));
    expect(times.map((time) => formatDateTime(toWallClock(time, 'Europe/Berlin')))).toEqual(
      Array(2).fill('2024-10-27 02:00:00'),
    );
    expect(times[1] - times[0]).toBe(HOUR);
  });
});

test('steps of years keep the date, or the last one before it', () => {
  expect(formatIso(stepTime(parseTime('2024-02-29 06:00'), parseStep('1 year'), 1))).toBe(
    '2025-02-28T06:00:00Z',
  );
  expect(['sidereal day', '2,5 h', '1,000 years', 'century'].map(parseStep)).toEqual([
    { span: 86_164_090.5 },
    { span: 2.5 * HOUR },
    { years: 1000 },
    { years: 100 },
  ]);
});

test('a leap second in a zone is the one at Greenwich', () =>
  expect(parseTime('1990-12-31T15:59:60-08:00')).toBe(parseTime('1990-12-31T23:59:60Z')));

test('a date that a zone skipped is refused, and not taken for the next', () =>
  expect(() => parseTime('2011-12-30', { zone: 'Pacific/Apia' })).toThrow('skipped that date'));
