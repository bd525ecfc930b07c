import { DAY, HOUR, type Utc } from '#sky/calendar';
import { isClockAlone, parseTimeNear } from './parse-time';

const NEARBY = 6 * HOUR;

/**
 * A new time, in UTC, for a row of the log that is now at `current`. Midnight at Greenwich may fall
 * in any watch, so a clock time alone crosses it to stay nearby, or to stay out of the future.
 */
export function parseEntryTime(text: string, current: Utc, now: Utc): Utc {
  const sameDay = parseTimeNear(text, current, 'UTC');
  if (!isClockAlone(text)) return sameDay;
  const near = [sameDay - DAY, sameDay + DAY].find((time) => Math.abs(time - current) <= NEARBY);
  return near ?? (current <= now && sameDay > now + NEARBY ? sameDay - DAY : sameDay);
}
