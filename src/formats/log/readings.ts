// What the readings of a distance log say of the speeds.
import type { Knots } from '#base/units';
import type { Leg } from '#nav/log';
import { loggedRuns, type LogReading } from '#nav/log-readings';
import { HOUR, type Utc } from '#sky/calendar';
import { formatMiles } from '../number';
import type { Cells } from './cells';

/** No vessel that takes sights is faster, so such readings are in another unit, or slips. */
const FASTEST_BY_LOG: Knots = 45;

export interface Reading extends LogReading {
  cells: Cells;
}

/** The speed from each reading to the next. After the last it is that of the hour before, or more. */
export function speedsByLog(readings: Reading[]): { time: Utc; speed: Knots }[] {
  const speedOver = (from: Reading, to: Reading) =>
    ((to.miles - from.miles) * HOUR) / (to.time - from.time);
  const isSound = (from: Reading, to: Reading) =>
    to.miles >= from.miles &&
    to.miles - from.miles <= 0.5 + (FASTEST_BY_LOG * (to.time - from.time)) / HOUR;
  const speeds = readings.slice(1).flatMap((to, i) => {
    const from = readings[i];
    if (isSound(from, to))
      return to.time > from.time ? { time: from.time, speed: speedOver(from, to) } : [];
    to.cells.doubt(
      'log',
      'It is less than the reading before it, or too far on, so the run up to it is not known.',
    );
    return [];
  });
  const last = readings[readings.length - 1];
  const earlier = readings.findLast(({ time }) => time <= last.time - HOUR) ?? readings[0];
  const goesOn = last.time > earlier.time && isSound(earlier, last);
  return goesOn ? [...speeds, { time: last.time, speed: speedOver(earlier, last) }] : speeds;
}

/** Stated speeds are used, so readings beside them can only bear them out. */
export function checkSpeeds(stated: Leg[], readings: Reading[]): void {
  if (stated.length === 0) return;
  const sailedTo = new Map(loggedRuns(stated, readings).map(({ to, bySpeed }) => [to, bySpeed]));
  readings.slice(1).forEach((to, i) => {
    const from = readings[i];
    const byLog = to.miles - from.miles;
    const bySpeed = (to.time > from.time && sailedTo.get(to.time)) || 0;
    if (Math.abs(byLog - bySpeed) > 1 + 0.05 * bySpeed)
      to.cells.doubt(
        'log',
        `It makes the run ${formatMiles(Math.max(0, byLog))}. The speeds make it ${formatMiles(bySpeed)}, and are used.`,
      );
  });
}
