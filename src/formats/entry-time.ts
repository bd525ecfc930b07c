// Times typed into a field that already holds one. What the text leaves out is kept.
import { InputError } from '#base/input-error';
import { quoted } from '#base/words';
import { DAY, HOUR, startOfDay, toCalendar, type Utc } from '#sky/calendar';
import { beginsWithDate, momentOf, readClock, readDated } from './parse-time';
import { plainMarks } from './text';
import { MONTHS } from './time';
import { toWallClock, zoneOffset, type Zone } from './zone';

/** Four figures alone are not among these, as they may be a year. */
const CLOCK_ALONE = /^(\d{1,2}(:|h| ?[ap]\.?m\b)|\d{4}(\d\d)? ?(Z|UTC?|GMT)$)/i;
const YEAR_ALONE = /^(?:year )?([+-]?[\d,]{1,7}(?: ?(?:BCE|BC|CE|AD))?)$/i;
const YEARLESS = /^(\d{1,2} [a-z]{3,9}|[a-z]{3,9} \d{1,2}),? (\d{1,2}[:h].*)$/i;

const NEARBY = 6 * HOUR;
/** No watch is further ahead of the device than this. */
const JUST_AHEAD = HOUR;

/** In an hour that the clocks repeat, it stays in the passing that `current` is in. */
function momentNear(reading: Utc, current: Utc, zone: Zone, text: string): Utc {
  const first = momentOf(reading, zone, text);
  const unchanged = reading - zoneOffset(zone, current);
  const isRepeated = toWallClock(unchanged, zone) === reading;
  return isRepeated && Math.abs(unchanged - current) <= HOUR ? unchanged : first;
}

/** A clock time, on the date that `current` has in the clock's own zone. */
function onDateOf(current: Utc, text: string, usual: Zone): Utc {
  const { sinceMidnight, zone = usual } = readClock(text);
  return momentNear(startOfDay(toWallClock(current, zone)) + sinceMidnight, current, zone, text);
}

/** `19:30` keeps the date of `current`, a date keeps its time of day, and a year such as `500 BCE` keeps both. */
export function parseTimeNear(text: string, current: Utc, usual: Zone): Utc {
  const plain = plainMarks(text);
  if (CLOCK_ALONE.test(plain)) return onDateOf(current, plain, usual);
  const shown = toWallClock(current, usual);
  const year = YEAR_ALONE.exec(plain)?.[1].replace(',', '');
  const { month, day } = toCalendar(shown);
  const date = `${Math.min(day, month === 2 ? 28 : 31)} ${MONTHS[month - 1]}`;
  const { midnight, sinceMidnight, zone, hasClock } = readDated(
    year ? `${date} ${year.replace(/^\d+$/, (digits) => digits.padStart(4, '0'))}` : plain,
    {},
  );
  return hasClock
    ? momentNear(midnight + sinceMidnight, current, zone ?? usual, text)
    : momentNear(midnight + shown - startOfDay(shown), current, usual, text);
}

/** `21 Dec 14:40`, in the year that puts it nearest to `current`. */
function inNearestYear(date: string, clock: string, current: Utc): Utc {
  const inYear = (year: number) => parseTimeNear(`${date} ${year} ${clock}`, current, 'UTC');
  const { year } = toCalendar(current);
  return inYear(year + Math.round((current - inYear(year)) / (365 * DAY)));
}

/** `20 Dec 1930` is more likely half past seven than a year, unless the row is of about that year. */
function checkYear(text: string, time: Utc, current: Utc): void {
  const [year, own] = [time, current].map((each) => toCalendar(each).year);
  const mayBeClock = /[a-z].* ([01]\d|2[0-3])[0-5]\d ?(Z|UTC?|GMT)?$/i.test(plainMarks(text));
  if (mayBeClock && !readDated(text, {}).hasClock && Math.abs(year - own) > 1)
    throw new InputError(
      `${quoted(text)} is ambiguous: its last figures may be the year or the time. Write it as 1995-04-10 23:00.`,
    );
}

/**
 * A new time, in UTC, for a row of the log that is now at `current`. Here `0930` is a clock time.
 * Midnight at Greenwich may fall in any watch, so a clock time alone crosses it to stay nearby, or
 * to stay out of the future.
 */
export function parseEntryTime(text: string, current: Utc, now: Utc): Utc {
  const yearless = YEARLESS.exec(plainMarks(text));
  if (yearless) return inNearestYear(yearless[1], yearless[2], current);
  if (beginsWithDate(text)) {
    const time = parseTimeNear(text, current, 'UTC');
    checkYear(text, time, current);
    return time;
  }
  if (!/\d/.test(text)) throw new InputError('Give a time, as 23:00:05 or 1995-04-10 23:00:05.');
  const sameDay = onDateOf(current, text, 'UTC');
  const [before, after] = [sameDay - DAY, sameDay + DAY];
  const isAhead = (time: Utc, by: number) => current <= now + JUST_AHEAD && time > now + by;
  if (current - before <= NEARBY || isAhead(sameDay, NEARBY)) return before;
  return after - current <= NEARBY && !isAhead(after, JUST_AHEAD) ? after : sameDay;
}
