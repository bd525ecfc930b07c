// Each rule that doubts a round, holds a fix or starts the reckoning afresh, from both sides.
import { describe, expect, test } from 'vitest';
import { carriedBy } from '#nav/passage/carried';
import { Findings } from '#nav/passage/findings';
import { WorkedLog } from '#nav/reduce';
import { sail } from '#nav/sailings';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { DUSK, evening, missOf, sun, worked } from '../support/evenings';
import { codesOf } from '../support/logs';
import { TRUTH } from '../support/round';
import { sightOf } from '../support/simulate';
import { sky } from '../support/sky';

const codesByFix = (sights) => worked(sights).passage().fixes.map(codesOf);

describe('the fixes that carry the reckoning', () => {
  const fix = (time, sights, more) => ({ time, sights, warnings: [], ...more });
  const WARNED = { warnings: [{ code: 'outlier' }] };
  const fixes = [fix(1, [0, 1]), fix(3, [2, 3], WARNED), fix(5, [3, 4]), fix(7, [5, 6])];
  const starts = ['entered', 'fix', 'line', 'fix', 'line', 'fix', 'line', 'fix', 'line'].map(
    (source, time) => ({ source, time }),
  );
  const timesOf = (passage, accepted) =>
    Object.values(carriedBy(passage, accepted)).map((list) => list.map(({ time }) => time));

  test('leave out one with a warning, and all that rests on it, until a clean one', () =>
    expect(timesOf({ fixes, starts }, [])).toEqual([
      [1, 2, 7, 8],
      [3, 5],
    ]));

  test('take in one that the navigator accepts, unless it is ambiguous', () => {
    expect(timesOf({ fixes, starts }, [3])).toEqual([[1, 2, 3, 4, 5, 6, 7, 8], []]);
    const ambiguous = [fix(1, [0, 1], { isAmbiguous: true })];
    expect(timesOf({ fixes: ambiguous, starts: [] }, [1])).toEqual([[], [1]]);
  });
});

test('a guess is acted on from 60% of the weight, mentioned from 15%, and can be taken back', () => {
  const [findings, observation] = [new Findings(), { time: 0 }];
  const after = (weight, guess = { kind: 'blunder', observation }) => {
    const guesses = { settled: [], open: [{ guess, weight }] };
    const news = findings.update({ guesses, likeliest: { vessel: {} } }, []);
    const { suspects, blamesRun } = findings.doubts;
    return [findings.isSetAside(observation), news.blunders.length, suspects.length, blamesRun];
  };
  expect([0.1, 0.3, 0.7, 0.8, 0.3].map((weight) => after(weight))).toEqual([
    [false, 0, 0, false],
    [false, 0, 1, false],
    [true, 1, 0, false],
    [true, 0, 0, false],
    [false, 0, 1, false],
  ]);
  expect(after(0.3, { kind: 'wrong-run', to: 0 })).toEqual([false, 0, 0, true]);
});

describe('a later round', () => {
  test('of five has a blunder set aside by its own lines, though the run is wrong too', () => {
    const moved = sail(TRUTH, 90, 150);
    const { fix, warnings } = worked([evening(0), evening(1, [0, 0, 0, 30, 0], moved)]).reduction();
    expect(warnings).toMatchObject([
      { code: 'wrong-run' },
      { code: 'outlier', against: 'others', sights: [{ index: 6 }] },
    ]);
    expect(missOf(fix, moved)).toBeLessThan(0.5);
  });

  test('of three with a slip of 15′ is called inconsistent, with too few to tell', () => {
    const { warnings } = worked([evening(0), evening(3, [0, 15, 0])]).reduction();
    expect(warnings).toMatchObject([{ code: 'inconsistent', cause: 'scatter', tooFew: 3 }]);
  });

  test('of one line is passed, then doubted, and then set aside, the more it misses', () => {
    const verdicts = Array.from({ length: 25 }, (_, step) =>
      worked([evening(0), sun(-3), sun(-1.5), sun(0, 1.5 * step)])
        .reduction()
        .warnings.slice(0, 1)
        .map(({ code, suspects = [] }) => code + suspects.map(({ index }) => index))
        .join(),
    );
    expect(verdicts.filter((each, i) => each !== verdicts[i - 1])).toEqual([
      '',
      'inconsistent5',
      'outlier',
    ]);
  });

  test('whose lines cut finely is called weak', () =>
    expect(codesByFix([evening(0), evening(2, [0, 0], TRUTH, ['Vega', 'Deneb'])]).at(-1)).toContain(
      'weak-geometry',
    ));

  test('alone is told of a sight that it has twice', () => {
    const second = evening(1, [0, 0, 0, 0]);
    expect(codesByFix([evening(0), second, second[0]])).toEqual([[], ['duplicate']]);
  });

  test('has no say in the fix of an earlier time, if it starts afresh', () => {
    const sights = [evening(0), evening(1, [0, 0, 0, 0], sail(TRUTH, 90, 150))];
    const { fix, account } = worked(sights, { time: DUSK + 2 * MINUTE }).reduction();
    expect(missOf(fix)).toBeLessThan(0.5);
    expect(account).toMatchObject({ sights: 3, earlier: 0, isRunning: false });
  });

  test('names a lone star from a fresh reckoning, but not from one that is days old', () => {
    const nameAfter = (time) => {
      const lone = { ...sightOf('Capella', time, TRUTH), body: '?' };
      return worked([evening(0, [0, 0, 0, 0, 0]), lone]).reduction().sights[5].body;
    };
    expect([2 * HOUR, 4 * DAY + 2 * HOUR].map((later) => nameAfter(DUSK + later))).toEqual([
      'Capella',
      '?',
    ]);
  });
});

describe('a passage opens', () => {
  test('with its later rounds, if the first fits two places', () => {
    const { fixes } = worked([evening(0, [0, 0]), evening(1)]).passage();
    expect(missOf(fixes.at(-1))).toBeLessThan(0.5);
  });

  test('with a later round, if the first has a sight that is 20° out', () =>
    expect(
      missOf(worked([evening(0, [0, 1200, 0]), evening(1), evening(2)]).reduction().fix),
    ).toBeLessThan(0.5));

  test('not at all, while every round fits two places', () => {
    const { isAmbiguous } = worked(
      [0, 1].map((day) =>
        evening(day, [0, 0]).map((sight) => sightOf(sight.body, sight.time - day * 236_000, TRUTH)),
      ),
    ).reduction();
    expect(isAmbiguous).toBe(true);
  });
});

test.each([
  [1.5, []],
  [5, ['common-error']],
])('a steady error of %d′ gives the warnings %j', (error, codes) => {
  const rounds = [0, 1, 2, 3].map((day) => evening(day, Array(5).fill(error)));
  expect(codesOf(worked(rounds).reduction())).toEqual(codes);
});

test('a running fix has its lines carried to it, and an earlier round’s are left where they were', () => {
  const legs = [{ time: DUSK, course: 0, speed: 6 }];
  const sailed = ({ body, time, limb }) =>
    sightOf(body, time, sail(TRUTH, 0, (6 * (time - DUSK)) / HOUR), 0, { limb });
  const log = { sights: [...evening(0), sun(-3), sun(0)].map(sailed), legs, positions: [] };
  const { fix, sights, account } = new WorkedLog(sky, log).reduction();
  expect(account).toMatchObject({ sights: 1, earlier: 4, isRunning: true });
  expect(sights.map(({ circle }) => !!circle)).toEqual([false, false, false, true, true]);
  for (const { fromFix } of sights) expect(fromFix.intercept).toBeCloseTo(0, 1);
  expect(fix).toMatchObject({ course: 0, speed: 6 });
});
