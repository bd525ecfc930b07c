import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTime } from '#formats/parse-time';
import { limbAdvice, litSide, phaseName } from '#formats/phase';
import { appearance, magnitudeOf } from '#sky/appearance';
import { SOLAR_BODIES } from '#sky/bodies';
import { EARLIEST, LATEST } from '#sky/calendar';
import { readDataFile } from '#sky/data-files';
import { deepSkyOf } from '#sky/deep-sky';
import { bodyDetails } from '#sky/details';
import { Ephemeris, summedOrbit } from '#sky/ephemeris';
import { lightThrough } from '#sky/events';
import { shortfall, sunwardAngle } from '#sky/lit-limb';
import { refracted, refraction } from '#sky/refraction';
import { searchAll } from '#sky/search';
import { mayStray } from '#sky/straying';
import { angleBetween } from '#base/vector';
import { readData, sky } from '../support/sky';

const boundaries = await readDataFile(readData, 'boundaries');
const at = (time) => sky.at(parseTime(time), { deltaT: 0 });
const details = (name, time) => bodyDetails(at(time), boundaries, name, { lat: 0, lon: 0 });

// Meeus, Astronomical Algorithms, examples 28.a, 41.a and 48.a.
test('the equation of time and the phases meet the worked examples', () => {
  expect(details('Sun', '1992-10-13').solarTime.equation * 240).toBeCloseTo(13 * 60 + 42.6, 0);
  expect(appearance(at('1992-12-20'), 'Venus').litFraction).toBeCloseTo(0.647, 3);
  const moon = appearance(at('1992-04-12'), 'Moon');
  expect(moon.litFraction).toBeCloseTo(0.6786, 3);
  expect(moon.elongation).toBeCloseTo(110.79, 1);
});

// Meeus, example 40.a: Mars from Palomar.
test('parallax moves Mars by 1.29 s of right ascension and 14″ of declination', () => {
  const moment = at('2003-08-28 03:17');
  const { place, topocentric } = bodyDetails(moment, boundaries, 'Mars', {
    lat: 33.356,
    lon: -116.863,
  });
  expect(240 * (topocentric.ra - place.ra)).toBeCloseTo(1.29, 1);
  expect(3600 * (topocentric.dec - place.dec)).toBeCloseTo(-14.1, 0);
});

test('Saturn at opposition is most of a magnitude fainter with its rings edge on', () => {
  expect(magnitudeOf(at('2002-12-17'), 'Saturn')).toBeCloseTo(-0.5, 0);
  expect(magnitudeOf(at('2009-03-08'), 'Saturn')).toBeCloseTo(0.5, 0);
});

test('ρ Aquilae crossed into Delphinus in 1992', () => {
  expect(['1980-01-01', '2010-01-01'].map((time) => details('ρ Aql', time).constellation)).toEqual([
    'Aql',
    'Del',
  ]);
});

test('α Centauri nears to about 3 light years in 28,000 years, and brightens', () => {
  expect(details('Rigil Kentaurus', '2000-01-01').star.lightYears).toBeCloseTo(4.4, 1);
  const then = details('Rigil Kentaurus', '+30000-01-01');
  expect(Math.abs(then.star.lightYears - 3.1)).toBeLessThan(0.2);
  expect(then.magnitude).toBeLessThan(-0.7);
});

test('the Chebyshev segments are within 0.002″ of the full series', async () => {
  const data = await readDataFile(readData, 'ephemeris');
  const ephemeris = new Ephemeris(data);
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(data)),
      fc.integer({ min: -36_525_000, max: 36_525_000 }),
      (body, millidays) => {
        const tt = millidays / 1000;
        const fitted = new Float64Array(3);
        ephemeris.of(body).write(fitted, tt);
        expect(3600 * angleBetween(fitted, summedOrbit(data, body)(tt))).toBeLessThan(0.002);
      },
    ),
  );
});

test('the Earth’s velocity is the change in its position, to 0.001″ of aberration', async () => {
  const data = await readDataFile(readData, 'ephemeris');
  fc.assert(
    fc.property(fc.integer({ min: -3e12, max: 6e12 }), (time) => {
      const { tt, earthVelocity } = sky.at(time);
      const [before, after] = [-0.01, 0.01].map((days) => summedOrbit(data, 'Earth')(tt + days));
      // Light goes 173.1446 au in a day.
      const errors = earthVelocity.map((v, i) => v - (after[i] - before[i]) / 0.02 / 173.1446);
      expect(206_265 * Math.hypot(...errors)).toBeLessThan(0.001);
    }),
  );
});

test('every place is a number, over the whole range of years', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...SOLAR_BODIES, 'Sirius'),
      fc.integer({ min: EARLIEST, max: LATEST }),
      (body, time) => {
        const { gha, dec, sd, hp } = sky.at(time).place(body);
        return [gha, dec, sd, hp].every(Number.isFinite);
      },
    ),
    { numRuns: 40 },
  );
});

test('refraction is the Nautical Almanac’s, and can be put back', () => {
  for (const [altitude, printed] of [
    [0, 33.8],
    [10, 5.3],
    [45, 1],
  ])
    expect(Math.abs(60 * refraction(altitude) - printed)).toBeLessThan(0.1);
  fc.assert(
    fc.property(
      fc.double({ min: -1, max: 90, noNaN: true }),
      (seen) => Math.abs(refracted(seen - refraction(seen)) - seen) < 1e-8,
    ),
  );
});

test('a midsummer day at 60°N never gets darker than nautical twilight', () => {
  const day = { from: parseTime('2025-06-21'), to: parseTime('2025-06-22') };
  expect(lightThrough(sky, { lat: 60, lon: 0 }, day).map(({ light }) => light)).toEqual([
    'nautical',
    'civil',
    'day',
    'civil',
    'nautical',
  ]);
});

test('one young Moon is lit at the lower left from 35°S, and at the bottom from 35°N', () => {
  for (const [lat, side] of [
    [-35, 'lower left'],
    [35, 'bottom'],
  ]) {
    const seen = bodyDetails(at('2027-03-12 00:30'), boundaries, 'Moon', { lat, lon: -88 });
    expect(litSide(seen.appearance.sunward)).toBe(side);
    expect(phaseName('Moon', seen.appearance)).toBe('Waxing crescent');
    expect(limbAdvice(seen.appearance, 16)).toBe('Shoot the lower limb.');
  }
});

test('the lit side faces the Sun, and only a full disc or a level one has two limbs', () => {
  const south = { altitude: 0, azimuth: 180 };
  const suns = [[40, 180], [0, 240], [-40, 180], [0, 120]]; // prettier-ignore
  expect(
    suns.map(([altitude, azimuth]) => litSide(sunwardAngle(south, { altitude, azimuth }))),
  ).toEqual(['top', 'right', 'bottom', 'left']);
  expect(shortfall(0, 90, 16)).toBeCloseTo(16);
  expect(shortfall(0, 60, 16)).toBeCloseTo(8);
  expect(shortfall(90, 60, 16)).toBeCloseTo(0);
  const advice = (sunward, phaseAngle) =>
    limbAdvice({ sunward, phaseAngle, elongation: 180 - phaseAngle }, 16);
  expect([advice(20, 40), advice(20, 2), advice(20, 177)]).toEqual([
    'Shoot the upper limb.',
    'Either limb can be shot.',
    'It is too near the Sun to shoot.',
  ]);
});

// The US Naval Observatory's phases of January 2000.
test.each([
  ['2000-01-06 18:14', 'New Moon'],
  ['2000-01-14 13:34', 'First quarter'],
  ['2000-01-18', 'Waxing gibbous'],
  ['2000-01-21 04:40', 'Full Moon'],
  ['2000-01-28 07:57', 'Last quarter'],
  ['2000-02-01', 'Waning crescent'],
])('at %s it is %s', (time, name) => {
  expect(phaseName('Moon', appearance(at(time), 'Moon'))).toBe(name);
});

test('the Moon overhead is nearer by the Earth’s radius', () => {
  const moment = at('2027-03-12');
  const { gha, dec, distanceKm } = moment.place('Moon');
  const { topocentric } = bodyDetails(moment, boundaries, 'Moon', { lat: dec, lon: -gha });
  expect(distanceKm - topocentric.distanceKm).toBeCloseTo(6376, -1);
});

test('Sirius has the absolute magnitude and radial velocity of the books', () => {
  const { absoluteMagnitude, receding } = details('Sirius', '2000-01-01').star;
  expect(absoluteMagnitude).toBeCloseTo(1.43, 1);
  expect(receding).toBeCloseTo(-5.5, 0);
});

test('ξ UMa moves, and only three faint stars have neither a motion nor a distance', () => {
  const { properMotion } = details('Alula Australis', '2000-01-01').star;
  expect(properMotion).toBeCloseTo(Math.hypot(453.7, 591.4), 0);
  const lost = sky.catalogue.stars.filter(
    ({ velocity, parallax }) => Math.hypot(...velocity) === 0 && parallax === 0,
  );
  expect(lost.map(({ hip }) => hip)).toEqual([82493, 82775, 31067]);
});

test('a swift star with no distance may stray in far epochs, and a measured one does not', () => {
  const strays = (name, time) => mayStray(sky.catalogue.star(name), at(time).tt);
  expect(strays('Alula Australis', '2100-01-01')).toBe(false);
  expect(strays('Alula Australis', '-100000-01-01')).toBe(true);
  expect(strays('Arcturus', '-100000-01-01')).toBe(false);
});

test('the deep sky is found by its names, and lies in its constellations', async () => {
  const objects = deepSkyOf(await readDataFile(readData, 'messier'));
  const constellations = await readDataFile(readData, 'constellations');
  expect(objects).toHaveLength(111);
  for (const [text, name, constellation] of [
    ['sgr a*', 'Sgr A*', 'Sgr'],
    ['Galactic center', 'Sgr A*', 'Sgr'],
    ['messier 31', 'M31', 'And'],
    ['Pleiades', 'M45', 'Tau'],
    ['m 13', 'M13', 'Her'],
  ]) {
    expect(searchAll(sky.catalogue, constellations, objects, text, 8)[0].name).toBe(name);
    const object = objects.find((each) => each.name === name);
    expect(details(object, '2000-01-01').constellation).toBe(constellation);
  }
});
