// The distance log. Its readings correct the speeds of the legs that were sailed between them.
import type { NauticalMiles } from '#base/units';
import { HOUR, type Utc } from '#sky/calendar';
import type { Leg } from './log';
import { indexInForce, lastIndexBy } from './track';

export interface LogReading {
  time: Utc;
  miles: NauticalMiles;
}

/** From one reading to the next. */
export interface LoggedRun {
  from: Utc;
  to: Utc;
  /** Less than nothing, if the log was reset. */
  byLog: NauticalMiles;
  bySpeed: NauticalMiles;
  legs: Leg[];
}

/** A speed under sail is a guess, so only a run that is out by both of these is more likely a misreading. */
const ODD_MILES: NauticalMiles = 5;
const ODD_RATIO = 1.5;

const inOrder = <Row extends { time: Utc }>(rows: readonly Row[]) =>
  rows.toSorted((a, b) => a.time - b.time);

export function loggedRuns(legs: readonly Leg[], readings: readonly LogReading[]): LoggedRun[] {
  const [stated, marks] = [inOrder(legs), inOrder(readings)];
  if (stated.length === 0) return [];
  return marks.slice(1).flatMap((to, i) => {
    const from = marks[i];
    if (to.time === from.time) return [];
    const first = indexInForce(stated, from.time);
    const later = stated.slice(first + 1, lastIndexBy(stated, to.time - 1) + 1);
    const parts = [{ ...stated[first], time: from.time }, ...later];
    const hours = (part: number) => ((parts.at(part + 1) ?? to).time - parts[part].time) / HOUR;
    const bySpeed = parts.reduce((sum, { speed }, part) => sum + speed * hours(part), 0);
    return { from: from.time, to: to.time, byLog: to.miles - from.miles, bySpeed, legs: parts };
  });
}

export const isOdd = ({ byLog, bySpeed }: LoggedRun): boolean =>
  byLog < 0 ||
  (Math.abs(byLog - bySpeed) > ODD_MILES &&
    Math.max(byLog, bySpeed) > ODD_RATIO * Math.min(byLog, bySpeed));

/**
 * Legs whose distance between each two readings is that by the log. The last speed found holds
 * until another leg begins. A reading that is less than the one before is a log that was reset.
 */
export function legsByLog(legs: readonly Leg[], readings: readonly LogReading[]): Leg[] {
  if (legs.length === 0 || readings.length < 2) return legs.slice();
  const found = new Map(legs.map((leg) => [leg.time, leg]));
  for (const { from, to, byLog, bySpeed, legs: parts } of loggedRuns(legs, readings)) {
    if (byLog < 0) continue;
    const mean = (byLog * HOUR) / (to - from);
    for (const part of parts)
      found.set(part.time, { ...part, speed: bySpeed > 0 ? (part.speed * byLog) / bySpeed : mean });
  }
  return inOrder([...found.values()]);
}
