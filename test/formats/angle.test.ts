import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accountText } from '#formats/account';
import {
  formatAngle,
  formatBearing,
  formatDeclination,
  formatHourAngle,
  formatHours,
  formatPosition,
} from '#formats/angle';
import {
  parseAngle,
  parseIndexError,
  parseLatitude,
  parseLongitude,
  parsePosition,
} from '#formats/parse-angle';
import { parseBearing, parseCompassBearing, parseMagneticBearing } from '#formats/parse-bearing';
import { wrap180 } from '#base/units';
import { anyText, expectValueOrInputError } from '../support/parsers';

describe('writing', () => {
  test('rounding never shows 60 minutes or 360 degrees', () => {
    expect(formatAngle(32.99999)).toBe('33°00.0′');
    expect(formatBearing(359.97, 1)).toBe('000.0°');
    expect(formatHourAngle(359.99999)).toBe('000°00.0′');
    expect(formatHours(359.99999)).toBe('00h 00m 00s');
  });

  test('the sign holds near zero, and zero has none', () => {
    expect([-28.5, -0.025, -0.00001].map(formatAngle)).toEqual([
      '−28°30.0′',
      '−0°01.5′',
      '0°00.0′',
    ]);
    expect(formatDeclination(-0.2)).toBe('S 00°12.0′');
    expect(formatPosition({ lat: 47.595, lon: -52.1733 })).toBe('47°35.7′N 052°10.4′W');
  });
});

describe('reading', () => {
  test.each([
    '47 35.7',
    "47°35.7'",
    '47°35,7′',
    '47-35.7',
    '47:35:42',
    '47º35\'42"',
    '47d35.7m',
    '47d35m42s',
    'N47 35.7',
    '47 35.7 n',
    '47N35.7',
    "47°35'.7",
    '47° 35’ 42”',
    '47,595',
    '４７．５９５',
    ' +47.595° ',
  ])('%s is 47.595', (text) => expect(parseLatitude(text)).toBeCloseTo(47.595, 10));

  test('signs and hemispheres', () => {
    expect(parseAngle('-0 01.5')).toBe(-0.025);
    expect(parseAngle('−0 12')).toBe(-0.2);
    expect([
      parseLatitude('42 N'),
      parseLongitude('71W'),
      parseLatitude('47d30mS'),
      parseLatitude('10 30s'),
    ]).toEqual([42, -71, -47.5, -10.5]);
    expect(parseLongitude("052°10.4'W")).toBeCloseTo(-52.17333, 5);
  });

  test.each([
    ['47 72', 'has 72 minutes'],
    ['47 35 60', 'has 60 seconds'],
    ['47.5 30', 'has a fraction'],
    ['-47 S', 'has both a minus sign and S'],
    ['91', 'out of range'],
    ["47°35'7", 'is ambiguous'],
    ["33°51'12s", 'is ambiguous'],
    ['49.5-', 'a sign goes in front'],
    ['47 E', 'is not an angle'],
    ['47D35M42S', 'is ambiguous'],
  ])('%s is refused', (text, cause) => expect(() => parseLatitude(text)).toThrow(cause));

  test.each([
    '47.5,-52.25',
    '47.5 -52.25',
    '47,5; -52,25',
    '47,5 -52,25',
    '47 30N 52 15W',
    'N47 30 W052 15',
    '47°30.0′N, 052°15.0′W',
    '47 30, -52 15',
    '47 30 -52 15',
    '47-30N/52-15W',
  ])('%s is a position', (text) => expect(parsePosition(text)).toEqual({ lat: 47.5, lon: -52.25 }));

  test.each(['47 35.7N', '52W 47N', '47.5', '47 35 42'])('%s is no position', (text) =>
    expect(() => parsePosition(text)).toThrow(),
  );

  test('index error', () => {
    expect(
      ['1.5', "1.5'", '1,5 on', '1.5 off', '1.5′ off the arc', '-1.5'].map(parseIndexError),
    ).toEqual([1.5, 1.5, 1.5, -1.5, -1.5, -1.5]);
    expect(() => parseIndexError('-1.5 off')).toThrow('both a sign');
  });
});

describe('properties', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });

  test('what is written reads back within half of the last digit', () => {
    fc.assert(
      fc.property(between(-90, 90), between(-180, 180), (lat, lon) => {
        const read = parsePosition(formatPosition({ lat, lon }));
        const errors = [
          read.lat - lat,
          wrap180(read.lon - lon),
          parseAngle(formatAngle(lat)) - lat,
          parseLatitude(formatDeclination(lat)) - lat,
        ];
        return errors.every((error) => Math.abs(60 * error) < 0.050001);
      }),
    );
  });

  test.each([
    parseAngle,
    parseLatitude,
    parseLongitude,
    parseBearing,
    parseIndexError,
    parsePosition,
  ])('any text gives a value or a named error', (parse) => {
    fc.assert(fc.property(anyText, (text) => expectValueOrInputError(() => parse(text))));
  });
});

test.each([
  ["32 deg 4.7' North, 075 deg 33.1' West", 32.078, -75.552],
  ["LAT 42°17.4' N, LONG 138°46.2' W", 42.29, -138.77],
  ['50N 11 30.0 8E 30 30.0', 50.192, 8.508],
])('a position as it is published: %s', (text, lat, lon) =>
  expect(parsePosition(text)).toEqual({ lat: expect.closeTo(lat, 3), lon: expect.closeTo(lon, 3) }),
);

describe('a letter after a bearing', () => {
  test.each([
    ['090T', parseBearing, 90],
    ['90 degrees true', parseBearing, 90],
    ['90d30m', parseBearing, 90.5],
    ['090M', parseMagneticBearing, 90],
    ['360° (mag)', parseMagneticBearing, 0],
    ['090.5 C', parseCompassBearing, 90.5],
    ['090T', parseCompassBearing, 90],
  ])('is taken where it fits: %s', (text, parse, degrees) => expect(parse(text)).toBe(degrees));

  test.each([
    ['090M', parseBearing, 'magnetic, and here it must be true'],
    ['090T', parseMagneticBearing, 'true, and here it must be magnetic'],
    ['090C', parseMagneticBearing, 'compass, and here it must be magnetic'],
    ['090 rel', parseCompassBearing, 'relative, and here it must be compass, magnetic or true'],
  ])('is refused where it does not: %s', (text, parse, cause) =>
    expect(() => parse(text)).toThrow(`"${text}" is marked as ${cause}.`),
  );
});

test('north in a sentence is 000°', () => {
  const line = { from: { lat: 0, lon: 0 }, lha: 0, hc: 89.9, zn: 359.97, intercept: 30 };
  expect(accountText({ kind: 'one-line', line })).toContain('toward 000°');
});
