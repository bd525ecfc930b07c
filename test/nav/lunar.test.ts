// lunars.json and lunars_wide.json are from JPL DE431 and ERFA. The wide set goes down to 3° of
// altitude, in any weather, and its distances are the least or greatest between two refracted rims.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '#base/input-error';
import { lunarCautionText, lunarVerdict, lunarWorking } from '#formats/lunar';
import { lunarPreset } from '#nav/lunar/preset';
import { suggestLunars } from '#nav/lunar/suggest';
import { workLunar } from '#nav/lunar/work';
import { sail } from '#nav/sailings';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { sky, truth } from '../support/sky';

const [SAMPLES, WIDE] = [truth('lunars'), truth('lunars_wide')];
const SETUP = { indexError: 0, temperatureC: 10, pressureHpa: 1010 };

const lunarOf = (row) => ({
  time: Date.parse(row.time),
  body: row.body,
  distance: row.distance,
  limb: row.limb,
  indexError: row.index_error ?? 0,
  temperatureC: row.temperature_c ?? 10,
  pressureHpa: row.pressure_hpa ?? 1010,
});
const withAltitudes = (row) => ({
  ...lunarOf(row),
  altitudes: { moon: row.moon_lower_hs, body: row.body_hs, eyeHeightM: row.eye_height_m },
});
const trueTimeOf = (row) => Date.parse(row.time) - 1000 * row.watch_error_s;
const codesOf = ({ cautions }) => cautions.map(({ code }) => code);

/** Undefined if the Moon had the distance twice. */
function unlessTwice(lunar, at) {
  try {
    return workLunar(sky, lunar, at);
  } catch (error) {
    expect(error.message).toMatch(/had it twice/);
  }
}

test.each(SAMPLES)('the working of $body at $time adds up, between two whole hours', (row) => {
  const { clearing, hours, time } = workLunar(sky, withAltitudes(row), row);
  const { apparent, refraction, parallax, ellipsoid, cleared } = clearing;
  expect(apparent + (refraction + parallax + ellipsoid) / 60).toBeCloseTo(cleared, 9);
  const [before, after] = hours;
  expect([before.time % HOUR, after.time - before.time]).toEqual([0, HOUR]);
  const share = (cleared - before.distance) / (after.distance - before.distance);
  expect(Math.abs(before.time + share * HOUR - time)).toBeLessThan(5000);
});

describe('against outside truth', () => {
  test('from a DR that is out by its stated error, the time is within twice its own', () => {
    const misses = (stated) =>
      SAMPLES.flatMap((row) =>
        [0, 90, 180, 270].filter((course) => {
          const worked = workLunar(sky, { ...lunarOf(row), ...stated }, sail(row, course, 60));
          return Math.abs(worked.watchError - row.watch_error_s) > 2 * worked.sigma;
        }),
      ).length;
    expect(misses({})).toBeGreaterThan(8);
    expect(misses({ placeSigma: 60 })).toBe(0);
  });

  test.each(SAMPLES)('$body at $time, with altitudes and without', (row) => {
    for (const lunar of [lunarOf(row), withAltitudes(row)]) {
      const worked = workLunar(sky, lunar, row);
      expect(Math.abs(worked.watchError - row.watch_error_s)).toBeLessThan(1);
      expect(Math.abs(worked.time - trueTimeOf(row))).toBeLessThan(1000);
    }
  });

  test('the preset and the distance error are right to 0.01′, however low the bodies', () => {
    for (const row of WIDE) {
      const lunar = { ...lunarOf(row), time: trueTimeOf(row) };
      const { distance } = lunarPreset(sky, row, lunar, lunar);
      expect(60 * Math.abs(distance - row.distance)).toBeLessThan(0.01);
    }
    const [row] = SAMPLES;
    const high = { ...lunarOf(row), time: trueTimeOf(row), distance: row.distance + 1 / 60 };
    expect(workLunar(sky, high, row).distanceError).toBeCloseTo(1, 1);
  });

  test.each([lunarOf, withAltitudes])('the time is right to 0.01′ of distance (%#)', (recordOf) => {
    const misses = WIDE.flatMap((row) => {
      const worked = unlessTwice(recordOf(row), row);
      return worked ? Math.abs(worked.watchError - row.watch_error_s) / worked.secondsPerTenth : [];
    });
    expect(misses.length).toBeGreaterThan(185);
    expect(Math.max(...misses)).toBeLessThan(0.1);
  });

  test('two sigmas hold the truth about 95% of the time when the readings have errors', () => {
    const shares = fc.sample(fc.noBias(fc.integer({ min: 1, max: 999_999 })), 6 * WIDE.length);
    const normal = () =>
      Math.sqrt(-2 * Math.log(shares.pop() / 1e6)) * Math.cos((2 * Math.PI * shares.pop()) / 1e6);
    const held = WIDE.filter((row) => {
      const noisy = {
        ...row,
        distance: row.distance + (0.25 * normal()) / 60,
        moon_lower_hs: row.moon_lower_hs + (2 * normal()) / 60,
        body_hs: row.body_hs + (2 * normal()) / 60,
      };
      const worked = unlessTwice(withAltitudes(noisy), row);
      return !worked || Math.abs(worked.watchError - row.watch_error_s) < 2 * worked.sigma;
    });
    expect(held.length).toBeGreaterThanOrEqual(184);
    expect(held.length).toBeLessThan(200);
  });
});

describe('with altitudes', () => {
  test('the watch may be hours out, and the DR 3° besides what that implies', () => {
    const offset = fc.double({ min: -3, max: 3, noNaN: true });
    fc.assert(
      fc.property(
        fc.constantFrom(...SAMPLES),
        offset,
        offset,
        offset,
        (row, north, east, hours) => {
          const lunar = { ...withAltitudes(row), time: trueTimeOf(row) + Math.round(hours * HOUR) };
          const dr = { lat: row.lat + north, lon: row.lon + east - 15 * hours };
          expect(Math.abs(workLunar(sky, lunar, dr).time - trueTimeOf(row))).toBeLessThan(1000);
        },
      ),
      { numRuns: 40 },
    );
  });

  test('an upper limb and an artificial horizon give the same time', () => {
    const row = SAMPLES[6];
    // The dip from 3 m is 3.05′, and that day both discs were about 32′ across.
    const doubled = (hs) => 2 * (hs + (32 - 3.05) / 60);
    const altitudes = {
      ...{ moon: doubled(row.moon_lower_hs), body: doubled(row.body_hs) },
      ...{ eyeHeightM: 3, moonLimb: 'upper', bodyLimb: 'upper', horizon: 'artificial' },
    };
    const { watchError } = workLunar(sky, { ...lunarOf(row), altitudes }, row);
    expect(Math.abs(watchError - row.watch_error_s)).toBeLessThan(2);
  });

  test('altitudes that were swapped are noticed', () => {
    const [row] = SAMPLES;
    const swapped = { ...row, moon_lower_hs: row.body_hs, body_hs: row.moon_lower_hs };
    expect(codesOf(workLunar(sky, withAltitudes(swapped), row))).toContain('far-from-dr');
  });
});

describe('the error', () => {
  const worked = WIDE.slice(0, 80).map((row) => workLunar(sky, withAltitudes(row), row));

  test('0.1′ is never worth less than at the Moon’s fastest, 15.4° a day', () => {
    expect(Math.min(...worked.map((each) => each.secondsPerTenth))).toBeGreaterThan(9.3);
  });

  test('it grows with a slow distance, and with a low body', () => {
    const having = (code) => worked.filter((each) => codesOf(each).includes(code));
    expect(Math.min(...having('slow').map(({ sigma }) => sigma))).toBeGreaterThan(75);
    const share = ({ budget }) => budget.refraction / budget.reading;
    expect(Math.max(...having('low').map(share))).toBeGreaterThan(1);
    const high = worked.filter(
      ({ apparentAltitudes: { moon, body } }) => Math.min(moon, body) > 25,
    );
    expect(Math.max(...high.map(share))).toBeLessThan(0.2);
  });

  test('the steps of the clearing add up', () => {
    for (const { clearing: steps } of worked) {
      const limbs = steps.semidiameters.moon + steps.semidiameters.body + steps.flattening;
      const minutes = steps.index + limbs + steps.refraction + steps.parallax + steps.ellipsoid;
      expect(steps.reading + minutes / 60).toBeCloseTo(steps.cleared, 9);
    }
  });
});

describe('bad input gets its cause', () => {
  const [sun, aldebaran] = SAMPLES;

  test.each([
    [{ distance: 60 }, /never 60.00° from the Sun.*from 22.5\d° to 36.\d\d°/],
    [{ body: 'Aldebaran', distance: 150 }, /Aldebaran was 49.\d° below the horizon/],
    [{ time: Date.parse(sun.time) + 12 * HOUR }, /below the horizon/],
    [{ distance: 24 }, /only when one of them was below the horizon/],
    [{ body: 'Moon' }, /another body/],
    [{ body: 'Nowhere' }, /not a known body/],
    [{ limb: 'far' }, /near limbs/],
    [{ distance: NaN }, /must be from/],
    [{ pressureHpa: NaN }, /must be numbers/],
    [{ time: Date.parse('4000-01-01') }, /not reliable/],
    [{ altitudes: { moon: 15.6, body: 69.4, eyeHeightM: 3 } }, /apart, and not 31.6°/],
    [{ altitudes: { moon: -2, body: 20, eyeHeightM: 3 } }, /the Moon is below the horizon/],
  ])('%o', (change, cause) => {
    const work = () => workLunar(sky, { ...lunarOf(sun), ...change }, sun);
    expect(work).toThrow(InputError);
    expect(work).toThrow(cause);
  });

  test('a distance near its least is refused, with both times', () => {
    // The Moon passed south of Pollux on the night of 9 February 2025.
    const at = { lat: 30, lon: -70 };
    const presets = Array.from({ length: 60 }, (_, step) => {
      const time = Date.parse('2025-02-09T23:00Z') + step * 10 * MINUTE;
      return lunarPreset(sky, at, { body: 'Pollux', time, limb: 'near' }, SETUP);
    });
    const least = presets.reduce((a, b) => (b.distance < a.distance ? b : a));
    const lunar = { ...SETUP, ...least, distance: least.distance + 1 / 60 };
    expect(() => workLunar(sky, lunar, at)).toThrow(/twice: the watch is \d+ min \w+ or \d+ min/);
  });

  test('the wrong limb is named as the cause of an hour’s error', () => {
    const { cautions } = workLunar(sky, { ...withAltitudes(aldebaran), limb: 'near' }, aldebaran);
    expect(cautions).toContainEqual({ code: 'large-error', fitsOtherLimb: true });
  });

  test('any record is refused with a cause, or worked into finite figures and words', () => {
    const angle = (min, max) => fc.double({ min, max, noNaN: true });
    const altitudes = fc.record({
      moon: angle(0, 91),
      body: angle(0, 91),
      eyeHeightM: angle(0, 30),
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...WIDE),
        angle(-3, 3),
        fc.option(altitudes, { nil: undefined, freq: 3 }),
        angle(-90, 90),
        (row, slip, altitudes, lat) => {
          const lunar = { ...lunarOf(row), distance: row.distance + slip, altitudes };
          let worked;
          try {
            worked = workLunar(sky, lunar, { lat, lon: row.lon });
          } catch (error) {
            return void expect(error).toBeInstanceOf(InputError);
          }
          const cautions = worked.cautions.map(lunarCautionText);
          const text = [lunarVerdict(worked), cautions, lunarWorking(lunar, worked)].join();
          expect(text).not.toMatch(/NaN|Infinity|undefined/);
        },
      ),
      { numRuns: 100 },
    );
  });
});

describe('suggestions', () => {
  const at = { lat: 47, lon: -52 };

  test('a waxing Moon is lit towards the west, and there is no lunar at the new Moon', () => {
    // The Moon was in Gemini on 8 March 2025, and eclipsed the Sun on the 29th.
    const found = suggestLunars(sky, at, Date.parse('2025-03-08T12:00Z'), SETUP);
    const limbs = Object.fromEntries(found.map(({ body, limb }) => [body, limb]));
    expect(limbs).toMatchObject({ Sun: 'near', Jupiter: 'near', Regulus: 'far' });
    expect(limbs).not.toHaveProperty('Pollux');
    expect(suggestLunars(sky, at, Date.parse('2025-03-29T00:00Z'), SETUP)).toEqual([]);
  });

  test('each can be taken throughout its spell, and its preset gives back its time', () => {
    const setup = { ...SETUP, indexError: 1.5 };
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 9000 }),
        fc.integer({ min: -70, max: 70 }),
        (day, lat) => {
          const [from, place] = [Date.parse('2010-01-01T03:07Z') + day * DAY, { lat, lon: 20 }];
          for (const each of suggestLunars(sky, place, from, setup)) {
            expect(each.from).toBeGreaterThanOrEqual(from);
            expect(each.to).toBeLessThanOrEqual(from + DAY);
            for (const time of [each.from, each.to]) {
              expect(lunarPreset(sky, place, { ...each, time }, setup).isUp).toBe(true);
            }
            const worked = workLunar(sky, { ...setup, ...each }, place);
            expect(Math.abs(worked.watchError)).toBeLessThan(1);
            expect(worked.cautions).toEqual([]);
          }
        },
      ),
      { numRuns: 25 },
    );
  });
});
