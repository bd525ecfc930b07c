import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '#base/random';
import { wrap360 } from '#base/units';
import { readGpx } from '#formats/read-gpx';
import { latitudeCautions, latitudeTitle } from '#formats/sights';
import { checkCompass } from '#nav/compass';
import { ERROR_MODELS } from '#nav/errors/model';
import { variationAt } from '#nav/magnetic';
import { sail } from '#nav/sailings';
import { lineWarnings, workAlone } from '#nav/sights/alone';
import { latitudeOn } from '#nav/sights/latitude';
import { seriesIn } from '#nav/sights/series';
import { missOf, progressOf, scoreOf, truthAt } from '#nav/sights/truth';
import { Track } from '#nav/track';
import { waysTo } from '#nav/waypoint';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { transits } from '#sky/events';
import { computedAltitude } from '#sky/horizon';
import { anyText, expectValueOrInputError } from '../support/parsers';
import { sightOf } from '../support/simulate';
import { sky } from '../support/sky';

const between = (min, max) => fc.double({ min, max, noNaN: true });

/** The line from a DR on the true meridian, of a perfect sight from `lat`. */
function lineOf(lat, dec, lha, drLat = lat + 0.3) {
  const from = { lat: drLat, lon: 0 };
  const { hc, zn } = computedAltitude({ gha: lha, dec }, from);
  const ho = computedAltitude({ gha: lha, dec }, { lat, lon: 0 }).hc;
  return { from, lha: wrap360(lha), hc, zn, intercept: 60 * (ho - hc) };
}

describe('latitude from one sight', () => {
  test.each([
    ['Sun', 40, -10, 0, 40, 'Latitude at noon'],
    ['Sun', -35, 20, 0, 35, 'Latitude at noon'],
    ['Vega', 10, 38, -4, 62, 'Latitude, ex-meridian'],
    ['Acrux', -50, -63, 180, 23, 'Latitude at lower transit'],
    ['Polaris', 45, 89.3, 80, 45.7, 'Latitude by Polaris'],
  ])('%s from %d°', (body, lat, dec, lha, meridianAltitude, title) => {
    const found = latitudeOn(lineOf(lat, dec, lha));
    expect([found.lat, found.meridianAltitude]).toEqual([
      expect.closeTo(lat, 9),
      expect.closeTo(meridianAltitude, 9),
    ]);
    expect(latitudeTitle(body, found)).toBe(title);
  });

  test('is the true one wherever the body bears within 45° of the meridian, and none elsewhere', () =>
    fc.assert(
      fc.property(between(-80, 80), between(-85, 85), between(0, 360), (lat, dec, lha) => {
        const line = lineOf(lat, dec, lha);
        fc.pre(line.hc > 0 && line.hc < 85);
        const isNear = Math.abs(Math.cos((line.zn * Math.PI) / 180)) >= Math.SQRT1_2;
        expect(latitudeOn(line)?.lat).toEqual(isNear ? expect.closeTo(lat, 6) : undefined);
      }),
    ));

  test('the reduction is the tables’: 1.9635″ cos L cos d / sin(L − d) for each squared minute', () => {
    const a = (1.9635 * Math.cos(0.698132) * Math.cos(0.174533)) / Math.sin(0.872665);
    expect(latitudeOn(lineOf(40, -10, 2.5)).reduction).toBeCloseTo((a * 10 ** 2) / 60, 1);
  });

  test('says how far a wrong longitude or altitude would move it', () => {
    const [line, step] = [lineOf(50, 10, 20), 0.001];
    const { perLongitude, perAltitude } = latitudeOn(line);
    const { hc, zn } = computedAltitude({ gha: 20, dec: 10 }, { ...line.from, lon: step });
    const intercept = line.intercept + 60 * (line.hc - hc);
    const eastward = latitudeOn({ ...line, lha: 20 + step, hc, zn, intercept });
    const higher = latitudeOn({ ...line, intercept: line.intercept + 60 * step });
    expect(perLongitude).toBeCloseTo((eastward.lat - 50) / step, 3);
    expect(perAltitude).toBeCloseTo((50 - higher.lat) / step, 3);
    expect(latitudeOn(lineOf(50, 10, 0, 52)).off).toBeCloseTo(120);
  });

  test('a Sun nearly overhead gives both latitudes', () => {
    const found = latitudeOn(lineOf(20.4, 20, 0));
    expect(found.other).toBeCloseTo(19.6, 6);
    expect(latitudeCautions(found)[0]).toContain('20°24.0′N if the body bore south');
  });
});

const HERE = { lat: 35, lon: -40 };
const START = Date.UTC(2025, 2, 10);
const [NOON] = transits(sky, 'Sun', HERE, { from: START, to: START + DAY }).up;
const sun = (time, from, error) => sightOf('Sun', time, from, error, { limb: 'lower' });

describe('a series of one body', () => {
  function seriesOf(start, errors, legs = [], current = { north: 0, east: 0 }, pace = MINUTE) {
    const track = new Track(legs, current);
    const sights = errors.map((error, i) =>
      sun(start + i * pace, track.advance(HERE, NOON, start + i * pace), error),
    );
    const log = { sights, legs, positions: [{ time: NOON, ...sail(HERE, 50, 25) }] };
    return seriesIn(workAlone(sky, log, {}), ERROR_MODELS.boat)[0];
  }

  test('has the slope of 15′ cos L sin Zn a minute, and its stray one is marked', () => {
    const { slope, shots, transit } = seriesOf(NOON - 3 * HOUR, [0.3, -0.4, 4, 0.1, -0.2]);
    const { zn } = computedAltitude(sky.at(NOON - 3 * HOUR + 2 * MINUTE).place('Sun'), HERE);
    expect(slope).toBeCloseTo(15 * Math.cos(0.610865) * Math.sin((zn * Math.PI) / 180), 0);
    expect(shots.map(({ isStray }) => isStray)).toEqual([false, false, true, false, false]);
    expect([shots[2].residual, transit]).toEqual([expect.closeTo(4.05, 0), undefined]);
  });

  test('has two strays among six, and the scatter of the rest', () => {
    const { shots, scatter } = seriesOf(NOON - 3 * HOUR, [0.5, 9, -0.5, -0.5, -14, 0.5]);
    expect(shots.flatMap(({ isStray }, i) => (isStray ? i : []))).toEqual([1, 4]);
    expect(scatter).toBeCloseTo(Math.sqrt((4 * 0.5 ** 2) / 3), 1);
  });

  test('keeps two thirds of its sights, however wild they are', () =>
    expect(
      seriesOf(NOON - 3 * HOUR, [0, 20, 0, -40, 0]).shots.filter(({ isStray }) => isStray).length,
    ).toBeLessThan(2));

  test('round noon it gives the position, though the run north moves the highest altitude', () => {
    const legs = [{ time: NOON, course: 0, speed: 15 }];
    const { transit } = seriesOf(NOON - 20 * MINUTE, Array(9).fill(0), legs, undefined, 5 * MINUTE);
    expect(Math.abs(transit.time - NOON)).toBeLessThan(2000);
    expect(transit.position).toEqual({ lat: expect.closeTo(35, 2), lon: expect.closeTo(-40, 1) });
    expect(transit.within.lon).toBeGreaterThan(5 * transit.within.lat);
    // No number of sights beats down the error that they share.
    expect(transit.within.lat).toBeGreaterThan(1.96 * ERROR_MODELS.boat.common);
  });

  test('its longitude’s error holds the truth, and sound sights are seldom called stray', () => {
    const random = seededRandom(13);
    const all = Array.from({ length: 150 }, () => {
      const current = { north: 0.65 * random.normal(), east: 0.65 * random.normal() };
      const errors = Array.from({ length: 9 }, () => 1.4 * random.normal());
      return seriesOf(
        NOON - 20 * MINUTE,
        errors,
        [{ time: NOON, course: 200, speed: 6 }],
        current,
        5 * MINUTE,
      );
    });
    const held = all.filter(
      ({ transit }) => 60 * Math.abs(transit.position.lon + 40) < transit.within.lon,
    );
    expect(held.length).toBeGreaterThan(0.92 * 150);
    expect(all.filter(({ shots }) => shots.some(({ isStray }) => isStray)).length).toBeLessThan(15);
  });
});

describe('at a known place', () => {
  test('each sight has its own error, however far their fix is', () => {
    const errors = [0.4, -1, 2, 0.1, 1];
    const setup = { limb: 'lower', horizon: 'artificial' };
    const sights = errors.map((error, i) =>
      sightOf('Sun', NOON - 2 * HOUR + i * MINUTE, HERE, 2 * error, setup),
    );
    const worked = workAlone(
      sky,
      { sights, positions: [], legs: [] },
      {},
      { place: HERE, points: [] },
    );
    expect(worked.map(({ error }) => error)).toEqual(
      errors.map((error) => expect.closeTo(error, 2)),
    );
    expect(scoreOf(worked)).toEqual({
      count: 5,
      mean: expect.closeTo(0.5, 2),
      scatter: expect.closeTo(1.109, 2),
    });
  });

  test('a body that was below the horizon is told of', () => {
    const log = {
      sights: [{ ...sun(NOON, HERE, 0), time: NOON + 12 * HOUR }],
      positions: [{ ...HERE, time: NOON }],
      legs: [],
    };
    expect(lineWarnings(workAlone(sky, log, {}))).toMatchObject([{ code: 'below-horizon' }]);
  });

  test('weeks begin on Monday', () => {
    const days = [9, 10, 16, 17, 30].map((day) => ({
      time: Date.UTC(2025, 2, day, 12),
      error: day,
    }));
    expect(
      progressOf(days).scores.map(({ from, mean }) => [new Date(from).getUTCDate(), mean]),
    ).toEqual([
      [3, 9],
      [10, 13],
      [17, 17],
      [24, 30],
    ]);
  });

  const at = (lat, clock, more = '') =>
    `<trkpt lat="${lat}" lon="0"><time>2025-03-10T${clock}:00Z</time>${more}</trkpt>`;
  const gpxOf = (...tracks) => `<gpx>${tracks.map((each) => `<trk>${each}</trk>`).join('')}</gpx>`;

  test('one point is a place for all times only if it is a waypoint, and she is at rest', () => {
    const waypoint = '<gpx><wpt lat="10" lon="0"/></gpx>';
    expect(readGpx(waypoint).place).toEqual({ lat: 10, lon: 0 });
    expect(() => readGpx(waypoint, true)).toThrow('no track point with a time');
    expect(readGpx(gpxOf(at(10, '00:00')))).toEqual({ points: [{ lat: 10, lon: 0, time: START }] });
  });

  test('a point with no fix is passed over', () => {
    const { points } = readGpx(
      gpxOf(at(10, '00:00', '<fix>3d</fix>') + at(0, '00:01', '<fix>none</fix>')),
    );
    expect(points.map(({ lat }) => lat)).toEqual([10]);
  });

  test('waypoints and routes beside a track are not taken for it, and nor is a point with no time', () => {
    const made = (kind) => `<${kind} lat="50" lon="0"><time>2025-03-10T00:01Z</time></${kind}>`;
    const track = `<trk><trkpt lat="9" lon="0"/><time>2025-03-10T00:02Z</time>${at(10, '00:00')}</trk>`;
    const { points } = readGpx(`<gpx>${made('wpt')}${made('rtept')}${track}</gpx>`);
    expect(points.map(({ lat }) => lat)).toEqual([10]);
  });

  test('a file of two waypoints, or of one with no fix, is no known place', () => {
    const waypoint = (more = '') => `<wpt lat="10" lon="0">${more}</wpt>`;
    for (const inside of [waypoint() + waypoint(), waypoint('<fix> none </fix>')])
      expect(() => readGpx(`<gpx>${inside}</gpx>`)).toThrow('no track point with a time');
  });

  test.each([
    ['<kml></kml>', 'not a GPX file'],
    [gpxOf(at(10, '00:00')).slice(0, -3), 'cut short'],
    [gpxOf(at(10, '00:00') + at(100, '00:01')), 'Point 2 of'],
  ])('%s is refused', (text, cause) => expect(() => readGpx(text)).toThrow(cause));

  test('two tracks at once are refused if they are of two boats', () => {
    const withOther = (lat) =>
      readGpx(gpxOf(at(10, '00:00') + at(10.02, '00:12'), at(lat, '00:06')));
    expect(withOther(10.011).points).toHaveLength(3);
    expect(() => withOther(10.1)).toThrow('different places at 2025-03-10 00:06');
  });

  test('a gap that ends where it began holds her there only if she has no run', () => {
    const truth = readGpx(gpxOf(at(10, '00:00') + at(10, '08:00')));
    const [still, sailing] = [0, 5].map((speed) =>
      truthAt(truth, new Track([{ time: START, course: 0, speed }]), START + 4 * HOUR),
    );
    expect([still, sailing]).toEqual([{ lat: 10, lon: 0 }, undefined]);
  });

  test('a track is followed over the date line, and not through a long gap', () => {
    const point = (lon, clock) =>
      `<trkpt lon='${lon}' lat="10"><ele>0</ele><time>2025-03-10T${clock}:00Z</time></trkpt>`;
    const truth = readGpx(
      `<gpx><metadata><time>2030-01-01T00:00:00Z</time></metadata><trk>${point(179.99, '00:00')}${point(-179.97, '00:20')}${point(-179, '06:00')}</trk></gpx>`,
    );
    expect(truthAt(truth, new Track([]), START + 10 * MINUTE)).toEqual({
      lat: 10,
      lon: expect.closeTo(-179.99, 9),
    });
    expect(truthAt(truth, new Track([]), START + 3 * HOUR)).toBeUndefined();
  });

  test('any text is a track or a named error', () =>
    fc.assert(
      fc.property(anyText, (text) =>
        expectValueOrInputError(() =>
          readGpx(`<gpx><wpt lat="${text}" lon="1">${text}</wpt></gpx>`),
        ),
      ),
    ));

  test('the ellipse holds what lies along its long axis, and not what lies as far across', () => {
    const fix = { position: HERE, ellipse: { major: 6, minor: 2, bearing: 60 } };
    expect([240, 150].map((bearing) => missOf(fix, sail(HERE, bearing, 5)).isInside)).toEqual([
      true,
      false,
    ]);
  });
});

describe('the compass', () => {
  const sunset = {
    lat: 50,
    lon: 0,
    body: 'Sun',
    time: Date.UTC(2025, 5, 21, 20),
    bearing: 310,
    variation: 2,
  };

  test('an amplitude is asin(sin d / cos L), and deviation is the error less the variation', () => {
    const zn = 270 + (Math.asin(Math.sin(0.409044) / Math.cos(0.872665)) * 180) / Math.PI;
    expect(checkCompass(sky, { ...sunset, horizon: 'celestial' })).toMatchObject({
      zn: expect.closeTo(zn, 1),
      error: expect.closeTo(zn - 310, 1),
      deviation: expect.closeTo(zn - 312, 1),
      isRising: false,
      cautions: [],
    });
  });

  test('on the visible horizon the Sun is 0.7° lower, and the Moon is not', () => {
    const hc = (body) => checkCompass(sky, { ...sunset, body, horizon: 'visible' }).hc;
    expect([hc('Sun'), hc('Moon')]).toEqual([expect.closeTo(-0.68, 1), expect.closeTo(0.3, 1)]);
  });

  test.each([
    [{ time: sunset.time + 4 * HOUR }, 'below the horizon'],
    [{ lat: 75, horizon: 'visible' }, 'stays above the horizon'],
  ])('%o is refused', (change, cause) =>
    expect(() => checkCompass(sky, { ...sunset, ...change })).toThrow(cause),
  );

  test('the field is weak in Baffin Bay’s north, and useless at the pole', () => {
    const at = (lat, lon) => variationAt({ lat, lon }, sunset.time);
    expect([at(50, 0).isWeak, at(76, -72).isWeak, at(86, 140).lack]).toEqual([
      undefined,
      true,
      'near-pole',
    ]);
  });
});

test('the way to a waypoint is Karney’s geodesic, and the rhumb line ends there', () => {
  // Wellington to Salamanca, the example in GeographicLib's manual.
  const [from, to] = [
    { lat: -41.32, lon: 174.81 },
    { lat: 40.96, lon: -5.5 },
  ];
  const { greatCircle, rhumb } = waysTo(from, to);
  expect(greatCircle).toEqual({
    course: expect.closeTo(161.06767, 4),
    distance: expect.closeTo(19_959_679.267 / 1852, 3),
  });
  expect(sail(from, rhumb.course, rhumb.distance)).toEqual({
    lat: expect.closeTo(to.lat, 6),
    lon: expect.closeTo(to.lon, 6),
  });
});
