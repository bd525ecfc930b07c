// Cells that contradict each other are refused or questioned, and never settled in silence.
import { describe, expect, test } from 'vitest';
import { parseWatchError } from '#formats/log/fields';
import { parseOnSide } from '#formats/number';
import { parseIndexError, parsePosition } from '#formats/parse-angle';
import { HOUR } from '#sky/calendar';
import { logOf, read } from '../support/logs';

const row = (titles, cells) => `time,${titles}\n2025-03-01 12:00:10,${cells}`;

test.each([
  ['body,ho', 'Vega,90.5', /over 90°/],
  ['body,hs,horizon', 'Vega,91.5,bubble', /over 90°/],
  ['body,hs,limb', 'Sun LL,30,upper', /disagrees with "Sun LL"/],
  ['body,hs', ',30', /Write \?/],
  ['body,hs', '49 Deneb,30', /49 Deneb/],
])('%s: %s is refused', (titles, cells, cause) =>
  expect(read(row(titles, cells)).problems[0].message).toMatch(cause),
);

test.each([
  ['body,hs', '49 Vega,30', { body: 'Vega' }],
  ['body,hs', '49.0,30', { body: 'Vega' }],
  ['body,hs,limb', '?,30,upper', { limb: 'upper' }],
  ['body,hs,shore_nm', 'Vega,30,1.5', { shoreNm: 1.5 }],
])('%s: %s gives %o', (titles, cells, sight) =>
  expect(logOf(row(titles, cells)).sights[0]).toMatchObject(sight),
);

test('a stated Ho is questioned only if it is not the corrected Hs', () => {
  // At 45°, refraction is 1.0′, and from 9 m the dip is 5.3′.
  const doubts = (ho) => logOf(row('body,hs,eye_height_m,ho', `Vega,45,9,${ho}`)).unread;
  expect(doubts('44 53.7')).toBeUndefined();
  expect(doubts('44 55.7').join()).toMatch(/above/);
  expect(doubts('44 51.7').join()).toMatch(/below/);
});

test.each([
  [parseWatchError, '-4 slow'],
  [parseWatchError, '+4 slow'],
  [parseIndexError, '+1.5 off'],
  [parsePosition, 'Long 52.17, lat 47.6'],
  [parsePosition, '47.6N, 52.17'],
])('%#: a sign or an order in doubt is refused', (parse, text) =>
  expect(() => parse(text)).toThrow(/both a sign|not a position/),
);

test('a latitude that ends in s is refused beside a longitude with a letter', () => {
  expect(() => parsePosition('33d52m10s 151d12m10e')).toThrow('seconds or south');
});

describe('the run', () => {
  const legsOf = (titles, ...rows) => {
    const timed = rows.map((cells, i) => `2025-03-01 ${10 + i}:00:00,${cells}`);
    const { legs, unread } = logOf([`time,${titles}`, ...timed].join('\n'));
    return { legs: legs.map(({ course, speed }) => [course, speed]), unread };
  };

  test.each([
    ['course,speed,variation', '100 magnetic,5,10W', 90],
    ['magnetic course,speed,variation,deviation', '100,5,10W,3E', 90],
    ['compass course,speed,variation,deviation', '100,5,10W,3E', 93],
    ['course,magnetic course,speed,variation', '90,100,5,10W', 90],
  ])('%s: %s is %d° true', (titles, cells, course) =>
    expect(legsOf(titles, cells).legs).toEqual([[course, 5]]),
  );

  test('a variation on a row of its own holds below it', () => {
    const { legs } = legsOf('lat,lon,magnetic course,speed,variation', '0,0,,,10W', ',,100,5,');
    expect(legs).toEqual([[90, 5]]);
  });

  test('a magnetic course with no variation is left out beside a true one', () => {
    const { legs, unread } = legsOf('true course,magnetic course,speed', '90,100,5');
    expect(legs).toEqual([[90, 5]]);
    expect(unread.join()).toMatch(/no variation/);
  });

  test('a log that was reset gives no speed to go on with', () => {
    const { legs, unread } = legsOf('course,log', '90,100', '90,106', '90,2');
    expect(legs.map(([, speed]) => speed)).toEqual([6, 6, 6]);
    expect(unread.join()).toMatch(/less than the reading before/);
  });

  test('readings are held against every leg between them', () => {
    const doubts = (miles) =>
      legsOf('course,speed,log', '90,4,100', '90,8,', `90,8,${miles}`).unread;
    expect(doubts(112)).toBeUndefined();
    expect(doubts(108).join()).toMatch(/run 8.0 nm. The speeds make it 12/);
  });

  test('the readings that the app keeps come back', () => {
    const { readings } = read(`time,course,speed,run_by_log_nm
2025-03-01 10:00:00,90,5,
2025-03-01 11:00:00,,,104`);
    expect(readings).toEqual([{ time: Date.UTC(2025, 2, 1) + 11 * HOUR, miles: 104 }]);
  });
});

test.each([
  [parseWatchError, '1:20', -80],
  [parseWatchError, '12 seconds', -12],
  [parseWatchError, '12 fast', 12],
  [parseWatchError, '+12', 12],
  [parseWatchError, '-12', -12],
  [parseWatchError, '0', 0],
  [parseIndexError, '1.5’', -1.5],
  [parseIndexError, '1,5 min', -1.5],
  [parseIndexError, '1.5 on', 1.5],
  [parseIndexError, 'on 1.5', 1.5],
])(
  'a field that is set to slow or off keeps that side unless the text has one: %#',
  (parse, text, value) => {
    expect(parseOnSide(text, -1, parse)).toBe(value);
  },
);
