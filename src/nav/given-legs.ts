// Legs as they are entered under way, where a change of course need not say the speed again.
import type { Knots } from '#base/units';
import type { Utc } from '#sky/calendar';
import type { Leg } from './log';
import { legsByLog, type LogReading } from './log-readings';
import { indexInForce, lastIndexBy } from './track';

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

/** The speed at `time` of the last of these legs, as the readings up to then correct it. Both are in order of time. */
function speedByLog(sailed: readonly Leg[], marks: readonly LogReading[], time: Utc): Knots {
  const last = sailed[sailed.length - 1];
  const read = marks.slice(indexInForce(marks, last.time), lastIndexBy(marks, time) + 1);
  const byLog = legsByLog(sailed.slice(indexInForce(sailed, (read.at(0) ?? last).time)), read);
  return Math.round(100 * byLog[byLog.length - 1].speed) / 100;
}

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
    if (last && leg.kept === 'course') whole[index] = filledFrom(last, leg);
    if (last && leg.kept === 'speed')
      whole[index] = { ...leg, speed: speedByLog(sailed, marks, leg.time) };
    sailed.push(whole[index]);
  }
  return whole;
}
