// Warnings about what the log holds, as against how its sights fit.
import { MINUTE } from '#sky/calendar';
import type { NauticalMiles } from '#base/units';
import { lacksSeconds, trueTime, type Leg, type Log, type Sight } from '../log';
import { milesBetween } from '../sailings';
import type { Task } from './task';
import type { Warning } from './warning';

const HAS_MOVED: NauticalMiles = 2;
/** In this time a yacht runs three miles. */
const NEEDS_RUN = 30 * MINUTE;

function missingTrack({ sights, positions, legs, needsTrack }: Log, needsRun: boolean): Warning[] {
  if (legs.length > 0) return [];
  if (needsTrack) return [{ code: 'no-track', cause: 'advanced-lines' }];
  const moves = positions.some(
    (each) => each.time !== positions[0].time && milesBetween(each, positions[0]) > HAS_MOVED,
  );
  if (moves) return [{ code: 'no-track', cause: 'moving-dr' }];
  const times = sights.filter(({ use, horizon }) => use && horizon === 'sea').map(trueTime);
  const span = Math.max(...times) - Math.min(...times);
  return span > NEEDS_RUN && needsRun ? [{ code: 'no-track', cause: 'span', span }] : [];
}

/** Gives the check of some sights: that no run on a stand-in course lies between the first and the last. */
export function courseCheck(legs: readonly Leg[]): (sights: readonly Sight[]) => Warning[] {
  const blindRuns = legs
    .toSorted((a, b) => a.time - b.time)
    .flatMap(({ time, speed, lacksCourse }, i, all) =>
      lacksCourse && speed > 0
        ? { from: i > 0 ? time : -Infinity, to: all.at(i + 1)?.time ?? Infinity }
        : [],
    );
  return (sights) => {
    const times = sights.map(trueTime);
    const isRun = blindRuns.some(
      ({ from, to }) => times.some((time) => time < to) && times.some((time) => time > from),
    );
    return isRun ? [{ code: 'no-track', cause: 'no-course' }] : [];
  };
}

function duplicates({ sights }: Log): Warning[] {
  const seen = new Set<string>();
  const repeats = [];
  for (const [index, sight] of sights.entries()) {
    if (!sight.use) continue;
    const key = `${trueTime(sight)} ${sight.body} ${sight.altitude}`;
    if (seen.has(key)) repeats.push({ index, body: sight.body });
    seen.add(key);
  }
  return repeats.length > 0 ? [{ code: 'duplicate', sights: repeats }] : [];
}

function roughTimes({ sights }: Log): Warning[] {
  const used = sights.filter(({ use }) => use);
  return used.length > 0 && used.every(lacksSeconds) ? [{ code: 'no-seconds' }] : [];
}

/** What the log's file lacked, or had in vain. */
export const fileWarnings = (log: Log): Warning[] => [
  ...(log.unread?.length ? [{ code: 'unread', findings: log.unread } as const] : []),
  ...roughTimes(log),
];

/** No leg is needed ashore, or when the course and speed come from the sights. */
export const logWarnings = (task: Task, solvesMotion = false): Warning[] => [
  ...fileWarnings(task),
  ...missingTrack(task, !solvesMotion && task.options.errors !== 'ashore'),
  ...(solvesMotion ? [] : courseCheck(task.legs)(task.sights.filter(({ use }) => use))),
  ...duplicates(task),
];
