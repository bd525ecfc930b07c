// A passage with no filter: each fix is one least squares over the sights up to then. This is how
// plain errors are worked, and a log whose sights never settle where the vessel is.
import { errorModelOf, withWatchOf } from '../errors/model';
import { azimuthOf } from '../fix/circles';
import type { Task } from '../fix/task';
import { alternativesOf, enteredDr, judgeTogether, solveTogether } from '../fix/together';
import { MOST_RUN_ON, roundsInFix } from '../fix/crossing';
import type { Outcome } from './passage';
import { departureAt } from './reckoning';
import { joined, type Round } from './rounds';

/** So that the work grows in step with the log, a fix before the last takes about so many sights. */
const MOST_SIGHTS = 100;

/** The fix at the end of the last of these rounds. */
export function textbookOutcome(whole: Task, rounds: readonly Round[]): Outcome {
  const own = rounds[rounds.length - 1].sights.map((index) => whole.sights[index]);
  const task = { ...whole, model: whole.model && withWatchOf(whole.model, own) };
  const batch = joined(rounds);
  const { time } = batch;
  const dr = enteredDr(task, time);
  const together = solveTogether(task, batch, dr?.position);
  const { found, solved, isAmbiguous } = together;
  if (!found) return { warnings: [] };
  const { position, ellipse, current } = found.fix;
  const { observations } = solved.problem;
  const lately = rounds.slice(-1 - MOST_RUN_ON).map((round) => ({
    time: round.time,
    lines: observations
      .filter((each) => each.time >= round.start && each.time <= round.time)
      .map(({ index, centre }) => ({ index, zn: azimuthOf(centre, position) })),
  }));
  const inFix = rounds.length > 1 ? roundsInFix(lately) : lately;
  if (inFix.length === 0) return { warnings: [] };

  const { naming, fitting } = judgeTogether(task, together, dr);
  const sights = inFix
    .flatMap(({ lines }) => lines.map(({ index }) => index))
    .filter((i) => i >= 0);
  const model = task.model ?? errorModelOf(task.options);
  const departure = departureAt(model, time, { position, spread: found.spread });
  const alternatives = isAmbiguous ? alternativesOf(together) : [];
  return {
    fix: {
      time,
      position,
      ellipse,
      current,
      sights,
      isAmbiguous,
      alternatives,
      isRunning: inFix.length > 1,
    },
    start: isAmbiguous ? undefined : { ...departure, source: 'fix' },
    warnings: [...naming, ...fitting],
  };
}

export const textbookOutcomes = (task: Task, rounds: readonly Round[]): Outcome[] =>
  rounds.map((round, last) => {
    if (last === rounds.length - 1) return textbookOutcome(task, rounds);
    let first = last;
    for (let count = round.sights.length; first > 0 && count < MOST_SIGHTS; first--)
      count += rounds[first - 1].sights.length;
    return textbookOutcome(task, rounds.slice(first, last + 1));
  });
