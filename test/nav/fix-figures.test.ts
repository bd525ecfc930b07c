// The figures of one fix, from geometry. No sight here has an error of 1′, which would hide a wrong weight.
import { describe, expect, test } from 'vitest';
import { navigationalBodies } from '#nav/body-table';
import { ERROR_MODELS } from '#nav/errors/model';
import { arcNear, stepBetween } from '#nav/fix/circles';
import { namesBy } from '#nav/fix/naming';
import { lineAt, observer } from '#nav/fix/observation';
import { reduceLog } from '#nav/reduce';
import { milesBetween, sail } from '#nav/sailings';
import { Track } from '#nav/track';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { computedAltitude } from '#sky/horizon';
import { seededRandom } from '#base/random';
import { toRadians } from '#base/units';
import { codesOf, PLAIN } from '../support/logs';
import { near } from '../support/near';
import { DATE, TRUTH } from '../support/round';
import { sightOf, simulatedRound } from '../support/simulate';
import { sky } from '../support/sky';

const START = Date.parse(`${DATE}T20:10Z`);
const STARS = ['Schedar', 'Hamal', 'Diphda', 'Fomalhaut', 'Altair', 'Vega', 'Deneb'];
const znOf = (body, time = START) => computedAltitude(sky.at(time).place(body), TRUTH).zn;
const solve = (sights, options = PLAIN, more = {}) =>
  reduceLog(sky, { sights, legs: [], positions: [], ...more }, options);
/** The stars in turn, a minute apart, each with its error. */
const round = (errors, more) =>
  errors.map((error, i) => sightOf(STARS[i % 7], START + i * MINUTE, TRUTH, error, more));
const setAside = ({ sights }) => sights.flatMap(({ status }, i) => (status === 'outlier' ? i : []));

test('a step is in minutes of arc, and an arc of a circle goes so far each way', () => {
  expect(stepBetween({ lat: 0, lon: 0 }, { lat: 0, lon: 20 })).toEqual({
    north: near(0),
    east: near(1200),
  });
  // The circle is the parallel of 60°N, on which 300′ is 10° of longitude.
  const arc = arcNear({ centre: { lat: 90, lon: 0 }, radius: 30 }, { lat: 59, lon: 40 }, 300, 4);
  expect(arc.toSorted((a, b) => a.lon - b.lon)).toEqual(
    [30, 35, 40, 45, 50].map((lon) => ({ lat: near(60), lon: near(lon) })),
  );
});

test('a rough time costs a line by the sine of its azimuth', () => {
  const observe = observer(sky, {});
  for (const body of ['Fomalhaut', 'Hamal']) {
    const rough = observe(sightOf(body, START, TRUTH, 0, { sigma: 0.5, timeSigma: 20 }), 0);
    const [before, after] = [-10_000, 10_000].map(
      (ms) => computedAltitude(sky.at(START + ms).place(body), TRUTH).hc,
    );
    expect(lineAt(rough, TRUTH, ERROR_MODELS.boat).sigma).toBeCloseTo(
      Math.hypot(0.5, 60 * (after - before)),
      2,
    );
  }
});

describe('the error of a fix', () => {
  test('of two lines has their correlation', () => {
    const bodies = ['Schedar', 'Hamal'];
    const sights = bodies.map((body) => sightOf(body, START, TRUTH, 0, { sigma: 2 }));
    const { fix } = solve(sights, PLAIN, { positions: [{ ...TRUTH, time: START }] });
    const sum = (term) => bodies.reduce((total, body) => total + term(toRadians(znOf(body))), 0);
    const correlation =
      -sum((zn) => Math.sin(zn) * Math.cos(zn)) /
      Math.sqrt(sum((zn) => Math.sin(zn) ** 2) * sum((zn) => Math.cos(zn) ** 2));
    expect(fix.correlations[0][1]).toBeCloseTo(correlation, 3);
  });

  test('comes from the residuals, once they reject the stated error', () => {
    const sights = round([3, -3, 3, -3]);
    const { ellipse, unitError } = solve(sights, { ...PLAIN, sigma: 0.5 }).fix;
    const asStated = solve(round([0, 0, 0, 0]), { ...PLAIN, sigma: unitError }).fix;
    expect(ellipse.major).toBeCloseTo(asStated.ellipse.major, 1);
  });

  test('at sea is not widened by a sight that says that it is rough', () => {
    const sights = round([0, 0, 0, 0]);
    const rough = sightOf('Vega', sights[3].time, TRUTH, 0, { sigma: 40 });
    const major = (some) => solve(some, { errors: 'ashore' }).fix.ellipse.major;
    expect(major([...sights, rough])).toBeCloseTo(major(sights), 1);
  });

  test('from a knot of current is the run of the earlier line, over the sine of the cut', () => {
    const sights = [
      sightOf('Vega', START, TRUTH, 0, { sigma: 3 }),
      sightOf('Hamal', START + 2 * HOUR, TRUTH, 0, { sigma: 0.4 }),
    ];
    const cut = toRadians(znOf('Vega') - znOf('Hamal', START + 2 * HOUR));
    const { fix } = solve(sights, PLAIN, { positions: [{ ...TRUTH, time: START }] });
    expect(fix.milesPerKnot).toBeCloseTo(2 / Math.abs(Math.sin(cut)), 2);
  });
});

describe('a common error', () => {
  test('once solved is taken out of the residuals and the circles', () => {
    const { fix, sights } = solve(round([4, 4, 4, 4, 4, 4], { sigma: 0.3 }), { bias: true });
    expect(fix.bias.value).toBeCloseTo(4, 2);
    for (const { residual, circle } of sights) {
      const { north, east } = stepBetween(TRUTH, circle.centre);
      expect([residual, Math.hypot(north, east)]).toEqual([near(0), near(60 * circle.radius)]);
    }
  });

  test.each([0.2, 5])('needs bodies all round, whatever their error: %d′', (sigma) => {
    const isRefused = (...bodies) =>
      codesOf(
        solve(
          bodies.map((body) => sightOf(body, START, TRUTH, 0, { sigma })),
          { ...PLAIN, bias: true },
        ),
      ).includes('bias-not-solved');
    expect(isRefused('Schedar', 'Mirfak', 'Hamal')).toBe(true);
    expect(isRefused('Schedar', 'Diphda', 'Altair')).toBe(false);
  });
});

describe.each([0.3, 2.5])('with sights good to %d′', (sigma) => {
  const slipped = (count, slips) => {
    const random = seededRandom(count);
    const errors = Array.from({ length: count }, (_, i) => slips[i] ?? random.between(-1, 1));
    return solve(
      round(
        errors.map((each) => each * sigma),
        { sigma },
      ),
    );
  };

  test.each([8, 35])('among %i, a slip of 7σ is set aside and one of 4σ is not', (count) => {
    expect([7, 4].map((slip) => setAside(slipped(count, { 2: slip })))).toEqual([[2], []]);
  });

  test('four gross slips among fourteen do not hide each other', () => {
    const reduction = slipped(14, { 0: 60, 4: -60, 8: 60, 13: 60 });
    expect(setAside(reduction)).toEqual([0, 4, 8, 13]);
    expect(milesBetween(reduction.fix.position, TRUTH)).toBeLessThan(sigma);
  });

  test('a line that alone crosses the others is said to be unchecked', () => {
    const bodies = ['Fomalhaut', 'Fomalhaut', 'Fomalhaut', 'Hamal'];
    const sights = bodies.map((body, i) => sightOf(body, START + i * 20_000, TRUTH, 0, { sigma }));
    const { warnings } = solve(sights, PLAIN, { positions: [{ ...TRUTH, time: START }] });
    expect(warnings.find(({ code }) => code === 'unchecked').sights).toMatchObject([{ index: 3 }]);
  });
});

describe('a suggestion', () => {
  const first = (change) => {
    const sights = round([0, 0, 0, 0, 0, 0], { sigma: 0.5 });
    const wrong = sights.with(1, { ...sights[1], ...change(sights[1]) });
    return { good: sights[1], told: solve(wrong).sights[1].suggestions[0] };
  };

  test.each([1, -1])('says which way the slip must be put back: %i', (sign) => {
    const misread = first(({ altitude }) => ({ altitude: altitude + sign }));
    expect(misread.told).toEqual({
      field: 'hs',
      by: -sign,
      change: { altitude: near(misread.good.altitude, 6) },
    });
    const mistimed = first(({ time }) => ({ time: time + sign * MINUTE }));
    expect(mistimed.told).toEqual({
      field: 'time',
      by: -sign * MINUTE,
      change: { time: mistimed.good.time },
    });
  });
});

describe('under way', () => {
  const legs = [{ time: START - 2 * DAY, course: 90, speed: 20 }];
  const at = (time) => new Track(legs).advance(TRUTH, START, time);
  const sights = STARS.slice(0, 5).map((body, i) => {
    const time = START + i * 6 * MINUTE;
    return sightOf(body, time, at(time), 0, { sigma: 0.4 });
  });
  const end = at(sights[4].time);

  test('rows in any order give one fix, with its track and each pair’s crossing', () => {
    const shuffled = [3, 0, 4, 2, 1].map((i) => sights[i]);
    const reduction = solve(shuffled, PLAIN, { legs });
    const { fix, fixTrack, crossings } = reduction;
    expect(crossings.map((each) => milesBetween(each, end))).toEqual(Array(10).fill(near(0, 1)));
    expect(milesBetween(fix.position, end)).toBeLessThan(0.01);
    expect(reduction.sights.map(({ residual }) => residual)).toEqual(Array(5).fill(near(0)));
    expect(fixTrack.map((each) => milesBetween(each, TRUTH))).toEqual(
      fixTrack.map((_, i) => near((8 * i) / (fixTrack.length - 1), 1)),
    );
  });

  test('sights with the wrong date are told from a DR with the right one', () => {
    const late = sights.map((each) => ({ ...each, time: each.time + DAY }));
    const { warnings } = solve(late, PLAIN, { legs, positions: [{ ...TRUTH, time: START }] });
    expect(warnings.find(({ code }) => code === 'wrong-date')).toMatchObject({
      shift: -DAY,
      time: sights[4].time,
      sights: sights.map(({ body }, index) => ({ index, body })),
    });
  });
});

describe('two places', () => {
  const sights = (more) =>
    ['Hamal', 'Vega'].map((body) => sightOf(body, START, TRUTH, 0, more?.(body)));

  test('are not told apart by a DR that is less than twice as near to one', () => {
    const { fix, alternatives } = solve(sights());
    const [a, b] = [fix.position, ...alternatives];
    expect(milesBetween(a, b)).toBeGreaterThan(1000);
    const isAmbiguous = (from) =>
      solve(sights(), PLAIN, { positions: [{ ...from, time: START }] }).isAmbiguous;
    expect([isAmbiguous(sail(TRUTH, 0, 50)), isAmbiguous({ lat: -70, lon: 100 })]).toEqual([
      false,
      true,
    ]);
  });

  test('of a running fix with no DR hold the truth, however long the run', () => {
    const random = seededRandom(5);
    for (let i = 0; i < 30; i++) {
      const legs = [{ time: START, course: random.between(0, 360), speed: 25 }];
      const later = START + 8 * HOUR;
      const end = new Track(legs).advance(TRUTH, START, later);
      const aloft = navigationalBodies(sky.at(later), end).filter(
        ({ hc, almanacNumber }) => almanacNumber && hc > 20,
      );
      const two = [
        sightOf(random.pick(STARS), START, TRUTH),
        sightOf(random.pick(aloft).name, later, end),
      ];
      const { fix, alternatives } = solve(two, PLAIN, { legs });
      const misses = [fix.position, ...alternatives].map((each) => milesBetween(each, end));
      expect(Math.min(...misses)).toBeLessThan(0.1);
    }
  });
});

test.each([
  [0.4, 6],
  [2, 4],
])('six unnamed stars good to %d′ are named rightly or not for sure', (sigma, sure) => {
  const random = seededRandom(9);
  const outcomes = Array.from({ length: 8 }, () => {
    const { log, dr } = simulatedRound(random, 6, sigma);
    const sights = log.sights.map((each) => ({ ...each, body: '?', sigma }));
    const found = solve(sights, {}, { legs: log.legs, positions: [dr] });
    const isRight = found.sights.every(({ body }, i) => body === log.sights[i].body);
    return found.isAmbiguous || codesOf(found).includes('name-in-doubt') ? 'unsure' : isRight;
  });
  expect(outcomes).not.toContain(false);
  expect(outcomes.filter((each) => each === true).length).toBeGreaterThanOrEqual(sure);
});

test('an unnamed sight is offered the bodies that fit about as well as the best, and its bearing', () => {
  const misses = { Vega: 2.2, Hamal: 2, Deneb: 2.5, Altair: 3.9 };
  const names = (bearing) =>
    namesBy(
      [{ sight: { ...sightOf('Vega', START, TRUTH), body: '?', bearing }, index: 0 }],
      { observe: observer(sky, {}), problem: { track: new Track([]), time: START } },
      { position: TRUTH, missesOf: (trials) => trials.map(({ body }) => misses[body] ?? 50) },
    )
      .get(0)
      .map(({ body }) => body);
  expect(names()).toEqual(['Hamal', 'Vega', 'Deneb']);
  expect(names(znOf('Hamal') + 5)).toEqual(['Hamal']);
});
