// Legs as they are entered under way, where a change of course need not say the speed again.
import type { Utc } from '#sky/calendar';
import type { Leg } from './log';
import { legsByLog, type LogReading } from './log-readings';
import { lastIndexBy } from './track';

export const HALVES = ['course', 'speed'] as const;
export type Half = (typeof HALVES)[number];

export interface GivenLeg extends Leg {
  /** The half that was not given. It is that of whichever leg comes before. */
  kept?: Half;
}

export type Steering = Partial<Pick<Leg, Half>>;

/** `leg`, with the half that it keeps taken from `other`. */
function filledFrom(other: Leg, leg: GivenLeg): GivenLeg {
  if (leg.kept === 'speed') return { ...leg, speed: other.speed };
  if (leg.kept === 'course')
    return { ...leg, course: other.course, lacksCourse: !!other.lacksCourse };
  return leg;
}

/** One leg for two of the same time. What `leg` gives takes the place of what `under` gave. */
export const laidOver = (under: GivenLeg, leg: GivenLeg): GivenLeg => ({
  ...filledFrom(under, leg),
  kept: leg.kept === under.kept ? leg.kept : undefined,
});

/** `leg`, with one half or both given anew. */
export const withGiven = (leg: GivenLeg, { course, speed }: Steering): GivenLeg => ({
  time: leg.time,
  course: course ?? leg.course,
  speed: speed ?? leg.speed,
  lacksCourse: course === undefined && !!leg.lacksCourse,
  kept: leg.kept && { course, speed }[leg.kept] === undefined ? leg.kept : undefined,
});

const inForceAt = (rows: readonly { time: Utc }[], time: Utc) =>
  Math.max(0, lastIndexBy(rows, time));

/**
 * The same legs in the same order, each with the half that it keeps as it was just before it. So
 * the order in which they were entered does not matter. A kept speed is that by the log.
 */
export function completed(legs: readonly GivenLeg[], readings: readonly LogReading[]): GivenLeg[] {
  const marks = readings.toSorted((a, b) => a.time - b.time);
  const inOrder = [...legs.entries()].sort(([, a], [, b]) => a.time - b.time);
  const [whole, sailed]: GivenLeg[][] = [legs.slice(), []];
  for (const [index, leg] of inOrder) {
    const last = sailed.at(-1);
    if (last && leg.kept) {
      const read = marks.slice(inForceAt(marks, last.time), lastIndexBy(marks, leg.time) + 1);
      const byLog = legsByLog(sailed.slice(inForceAt(sailed, (read.at(0) ?? last).time)), read);
      const { speed } = byLog[byLog.length - 1];
      whole[index] = filledFrom({ ...last, speed: Math.round(100 * speed) / 100 }, leg);
    }
    sailed.push(whole[index]);
  }
  return whole;
}
