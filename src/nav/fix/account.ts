import { gapBetween } from './circles';
import { uncheckedIn } from './least-squares';
import type { Account, ReducedSight } from './result';
import type { Solved } from './solve';
import { sighted } from './warning';

export function accountOfFix({ problem, by, fits: [fitted] }: Solved, named: number): Account {
  const { observations, track, solvesMotion = false, solvesBias = false } = problem;
  const hasLatitude = observations.some(({ index }) => index < 0);
  const turns = track.turnsBetween(
    observations[0].time,
    observations[observations.length - 1].time,
  );
  return {
    kind: 'textbook',
    sights: observations.length - (hasLatitude ? 1 : 0),
    hasLatitude,
    solvesMotion,
    solvesBias,
    legs: track.isStill && !solvesMotion ? 0 : turns.length + 1,
    named,
    chosenBy: by,
    spare: fitted.dof,
    unchecked: fitted.dof === 1 ? uncheckedIn(problem, fitted).map(sighted) : [],
  };
}

export function accountOfNoFix({ problem }: Solved, sights: ReducedSight[]): Account {
  const used = sights.filter(({ status }) => status === 'used');
  const count = problem.observations.length;
  if (count < 2 && sights.some(({ status }) => status === 'unnamed')) return { kind: 'not-named' };
  if (used.length === 0) return { kind: sights.length === 0 ? 'no-sights' : 'all-left-out' };
  if (count === 1) return { kind: 'one-line', line: used[0].fromDr };
  if (count === 2 && used.length === 1) return { kind: 'short-of-latitude' };
  const [a, b] = used.map(({ circle }) => circle);
  const gap = count === 2 && a && b ? gapBetween(a, b) : 0;
  return gap > 0.05 ? { kind: 'circles-apart', gap } : { kind: 'parallel' };
}

/** The latest sights could not be used, so the position is only run on from earlier ones. */
export const isReckoned = (account: Account): boolean =>
  account.kind === 'passage' && account.sights === 0;
