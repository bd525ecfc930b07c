import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  arcErrorVerdict,
  arcErrorWorking,
  indexErrorVerdict,
  indexErrorWorking,
  formatWatchRate,
} from '#formats/instruments';
import { indexErrorFromSun } from '#nav/instruments/index-error';
import { arcError, starPreset } from '#nav/instruments/star-distance';
import { suggestStarPairs } from '#nav/instruments/star-pairs';
import { watchAt, watchRate } from '#nav/instruments/watch';
import { DAY, MINUTE } from '#sky/calendar';
import { sky } from '../support/sky';

const SETUP = { indexError: 0, temperatureC: 10, pressureHpa: 1010 };

describe('index error from the Sun', () => {
  // The Almanac gives the Sun's semidiameter as 16.3′ in early January, and about 15.75′ in July.
  const [january, july] = [Date.parse('2024-01-03'), Date.parse('2024-07-05')];

  test('it is half the difference, and on the arc if that reading is the greater', () => {
    const limbs = { time: january, on: 33.8, off: 31.4 };
    const found = indexErrorFromSun(sky, limbs);
    expect(found.indexError).toBeCloseTo(1.2);
    expect(found.semidiameter).toBeCloseTo(16.3, 1);
    expect(indexErrorWorking(limbs, found).at(-1)[1]).toBe('1.2′ on the arc');
    expect(indexErrorFromSun(sky, { time: july, on: 30, off: -33 })).toMatchObject({
      indexError: -1.5,
      isSound: true,
    });
  });

  test('poor contacts are doubted, and worse are refused', () => {
    const poor = indexErrorFromSun(sky, { time: january, on: 32, off: 31.9 });
    expect(indexErrorVerdict(poor)).toMatch(/1.2′ too little/);
    expect(() => indexErrorFromSun(sky, { time: july, on: 36, off: 36 })).toThrow(
      /add up to 72.0′/,
    );
  });

  test('a drum that was read forwards off the arc is recognised', () => {
    expect(() => indexErrorFromSun(sky, { time: july, on: 32, off: 29 })).toThrow(/is 31.0′/);
  });
});

describe('the arc, from two stars', () => {
  // From SIMBAD's places and ERFA, with the Almanac's refraction.
  const PAIRS = [
    ['2007-01-07T22:36:14Z', 31.54, -7.89, 'Regulus', 'Capella', 69.54405],
    ['2006-06-13T13:00:12Z', -22.5, 88.31, 'Gienah', 'Menkent', 30.85722],
    ['2020-06-08T03:05:22Z', -25.72, -64.19, 'Rasalhague', 'Alkaid', 59.08716],
    ['2003-02-06T15:56:16Z', 46.51, 61.96, 'Alphard', 'Mirfak', 97.04689],
  ];

  test.each(PAIRS)('%s', (time, lat, lon, first, second, distance) => {
    const pair = { time: Date.parse(time), stars: [first, second] };
    const preset = starPreset(sky, { lat, lon }, pair, SETUP);
    expect(preset.airless + preset.refraction / 60).toBeCloseTo(preset.distance, 9);
    expect(60 * Math.abs(preset.distance - distance)).toBeLessThan(0.01);
    const measured = { ...SETUP, ...pair, indexError: -2, distance: distance + 1 / 60 };
    const found = arcError(sky, measured, { lat, lon });
    expect(arcErrorWorking(measured, found).at(-1)).toEqual(['Arc error', '+3.0′']);
    expect(arcErrorVerdict(found)).toMatch(/3.0′ too high/);
  });

  const [time, at] = [Date.parse(PAIRS[0][0]), { lat: 31.54, lon: -7.89 }];

  test.each([
    [['Regulus', 'Antares'], /Antares was .* below the horizon/],
    [['Regulus', 'Regulus'], /different/],
    [['Regulus', 'Saturn'], /not a star/],
    [['Regulus', 'Pollux'], /Check the stars/],
  ])('%s is refused', (stars, cause) =>
    expect(() => arcError(sky, { ...SETUP, time, stars, distance: 69.5 }, at)).toThrow(cause),
  );

  test('the suggested pairs are well up and spread along the arc, and there are none by day', () => {
    const pairs = suggestStarPairs(sky, at, time, SETUP);
    expect(pairs.length).toBeGreaterThanOrEqual(6);
    pairs.forEach(({ distance, directions }, index) => {
      expect(Math.floor(distance / 15)).toBe(index + 1);
      expect(Math.min(...directions.map(({ altitude }) => altitude))).toBeGreaterThan(20);
    });
    expect(suggestStarPairs(sky, at, time - DAY / 2, SETUP)).toEqual([]);
  });
});

describe('the watch', () => {
  const check = (day, error, more = {}) => ({ time: day * DAY, error, ...more });
  const errorsOn = (checks, ...days) => days.map((day) => watchAt(checks, day * DAY)?.error);

  test('no check says nothing, and one holds for all times', () => {
    expect(errorsOn([], 0)).toEqual([undefined]);
    expect(errorsOn([check(5, 3)], 0, 5, 50)).toEqual([3, 3, 3]);
  });

  test('it is interpolated between checks, and goes on at its rate beyond them', () => {
    const checks = [check(10, 19), check(0, 4)];
    expect(errorsOn(checks, -2, 4, 10, 20)).toEqual([1, 10, 19, 34]);
    expect(formatWatchRate(watchRate(checks))).toBe('gains 1.5 s a day, ± 0.1');
  });

  test.each([
    ['minutes apart', [check(0, 0), { time: 10 * MINUTE, error: 3 }]],
    ['a jump', [check(0, 0), check(2, 400)]],
  ])('checks show no rate: %s', (_, checks) => {
    expect(watchRate(checks)).toBeUndefined();
    expect(errorsOn(checks, 30)).toEqual([checks[1].error]);
  });

  describe('by lunars', () => {
    const lunar = (day, error) => check(day, error, { sigma: 30 });
    const near = (error, sigma) => ({
      error: expect.closeTo(error, 0),
      sigma: expect.closeTo(sigma, 0),
    });

    test('two show no rate, and give their mean, which is called no surer than one', () => {
      const checks = [lunar(0, 0), lunar(3, 44)];
      expect(watchRate(checks)).toBeUndefined();
      expect(watchAt(checks, 3 * DAY)).toEqual(near(22.4, 30));
    });

    test('one does not undo a time signal of the same day, before it or after', () => {
      expect(watchAt([check(0, 2), lunar(0.01, 40)], DAY / 10)).toEqual(near(2, 0.5));
      expect(watchAt([lunar(0, 40), check(0.01, 2)], -DAY / 10)).toEqual(near(2, 0.5));
    });

    test('one counts against a signal of 10 days ago, at 2 s a day, as 20² does to 30²', () =>
      expect(watchAt([check(0, 0), lunar(10, 39)], 10 * DAY)).toEqual(near(12, 20)));

    test('the doubt grows by 2 s a day, until there is a rate', () =>
      expect(watchAt([lunar(0, 10)], 20 * DAY)).toEqual(near(10, Math.hypot(30, 40))));

    test('a rate that rests on one is no surer than it, and the doubt grows from then on', () => {
      const checks = [check(0, 0), lunar(2, 100)];
      expect(watchAt(checks, 2 * DAY)).toEqual(near(100, 30));
      expect(watchAt(checks, 4 * DAY)).toEqual(near(200, 30 * Math.SQRT2));
    });

    test('one that is minutes from the signal stands alone, as the watch may have stopped', () =>
      expect(watchAt([check(0, 0), lunar(1, -420)], 2 * DAY)).toEqual(near(-420, 30)));

    test('the signals are carried to it at their rate', () =>
      expect(watchAt([check(0, 0), check(10, 100), lunar(12, 160)], 12 * DAY).error).toBeCloseTo(
        121,
        -0.5,
      ));

    test('the doubt fades toward the next signal', () =>
      expect(watchAt([lunar(0, 300), check(0.25, 0)], DAY / 8)).toEqual(near(150, 15)));
  });

  test('lunars months apart show a rate, and one hardly moves that of time signals', () => {
    expect(watchRate([check(0, 0, { sigma: 30 }), check(100, 200, { sigma: 30 })]).rate).toBe(2);
    const mixed = [check(0, 0), check(10, 10), check(12, 50, { sigma: 30 })];
    expect(watchRate(mixed).rate).toBeCloseTo(1, 1);
  });

  test('a rate from checks that stray is as unsure as they scatter', () => {
    // The residuals are 1, −2 and 1 about a level line: a variance of 6, over Σ(day − mean)² = 200.
    const { rate, sigma } = watchRate([check(100, 1), check(110, -2), check(120, 1)]);
    expect([rate, sigma]).toEqual([expect.closeTo(0), expect.closeTo(Math.sqrt(6 / 200), 5)]);
    expect(watchRate([check(100, 0), check(100.25, 10)])).toBeUndefined();
  });

  test('setting the watch parts the checks', () => {
    const checks = [check(0, 0), check(10, 20), check(20, 1, { isSet: true })];
    expect(errorsOn(checks, 15, 20, 30)).toEqual([30, 1, 1]);
    expect(errorsOn([checks[2]], 19)).toEqual([undefined]);
    const foundThenSet = [check(10, 0, { isSet: true }), check(10, 20), check(0, 0)];
    expect(errorsOn(foundThenSet, 5, 11)).toEqual([10, 0]);
  });

  test('a steady watch is followed exactly, from checks in any order', () => {
    const days = fc.uniqueArray(fc.integer({ min: 0, max: 400 }), { minLength: 2, maxLength: 8 });
    const rates = fc.double({ min: -20, max: 20, noNaN: true });
    fc.assert(
      fc.property(days, rates, fc.integer({ min: -50, max: 500 }), (checked, rate, day) => {
        const checks = checked.map((each) => check(each, 7 + rate * each));
        expect(watchAt(checks, day * DAY)?.error).toBeCloseTo(7 + rate * day, 6);
      }),
    );
  });
});
