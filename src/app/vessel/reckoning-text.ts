import type { Knots } from '#base/units';
import { formatBearing, formatPosition } from '#formats/angle';
import { formatMiles, rounded } from '#formats/number';
import { formatClock, formatDuration } from '#formats/time';
import type { LoggedRun } from '#nav/log-readings';
import type { Reckoning } from '#nav/passage/reckoning';
import { MINUTE, type Utc } from '#sky/calendar';
import type { RunEntry } from '../logs/run-entries';

function ago(then: Utc, now: Utc): string {
  const minutes = Math.floor((now - then) / MINUTE);
  if (minutes < 1) return 'just now';
  return `${minutes < 60 ? `${minutes} min` : formatDuration(minutes * MINUTE)} ago`;
}

/** `±4.2 nm, fixed 5 h 10 min ago`. */
export const sureness = ({ time, ellipse, from }: Reckoning, lastFix?: Utc): string =>
  `±${formatMiles(ellipse.major)}, ${from.source === 'entered' ? `entered ${ago(from.time, time)}` : `fixed ${ago(lastFix ?? from.time, time)}`}`;

/** `Log 148 nm`, `Course 090°, 6 kn`. For a leg, `byLog` is its speed as the log corrects it. */
export function entryText(entry: RunEntry, byLog?: Knots): string {
  if (entry.kind === 'position')
    return `${entry.value.isStandIn ? 'Place in view' : 'Position'} ${formatPosition(entry.value)}`;
  if (entry.kind === 'reading') return `Log ${entry.value.miles} nm`;
  const { course, speed, lacksCourse } = entry.value;
  const [stated, logged] = [speed, byLog ?? speed].map((each) => rounded(each, 1));
  const corrected = logged === stated ? '' : `, ${logged} by the log`;
  return stated === 0 && !corrected
    ? 'Stopped'
    : `${lacksCourse ? 'No course' : `Course ${formatBearing(course)}`}, ${stated} kn${corrected}`;
}

export function oddRunText({ from, to, byLog, bySpeed }: LoggedRun): string {
  const [start, end] = [from, to].map((time) => formatClock(time, 'minute'));
  return byLog < 0
    ? `The log reads less at ${end} UTC than at ${start}, so it is taken as reset. If it was not, mend a reading.`
    : `The log makes the run from ${start} to ${end} UTC ${formatMiles(byLog)}, and your speeds make it ${formatMiles(bySpeed)}. The DR goes by the log: check both readings.`;
}
