import {
  DAY,
  EARLIEST,
  fromCalendar,
  fromJulianDate,
  HOUR,
  isCalendarDate,
  LATEST,
  MINUTE,
  SECOND,
  startOfDay,
  type CalendarDate,
  type Utc,
} from '#sky/calendar';
import { InputError } from '#base/input-error';
import { modulo } from '#base/units';
import { quoted } from '#base/words';
import { plainMarks } from './text';
import { MONTHS } from './time';
import { fixedOffset, fromWallClock, parseZone, toWallClock, type Zone } from './zone';

/** How to read `04/10/1995`, or `95/04/10`. */
export type DateOrder = 'day-first' | 'month-first' | 'year-first';

export interface TimeContext {
  /** For a time that names no zone. UTC unless given. */
  zone?: Zone;
  order?: DateOrder;
  /** In a log, `2-Dec-25` is of our own age, and never the year 25. */
  isRecent?: boolean;
}

const YEAR = String.raw`(?<year>[+-]?\d{1,6})(?: ?(?<era>BCE|BC|CE|AD)\b)?`;
const DAY_OF_MONTH = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const NUMERIC_DATE =
  /^(?<first>\d{1,2})(?<mark>[./-])(?<second>\d{1,2})\k<mark>(?<year>\d{4})(?!\d)/;
const SHORT_DATE = /^(?<first>\d{1,2})(?<mark>[./])(?<second>\d{1,2})\k<mark>(?<year>\d\d)(?!\d)/;

const DATE_FORMS = [
  NUMERIC_DATE.source,
  SHORT_DATE.source,
  String.raw`^(?<year>[+-]?\d{1,6})-(?<month>\d{1,2})-(?<day>\d{1,2})(?: (?<era>BCE|BC|CE|AD)\b)?`,
  String.raw`^(?<year>\d{4})[./](?<month>\d{1,2})[./](?<day>\d{1,2})`,
  String.raw`^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  String.raw`^(?<year>\d{4})[ -]${MONTH_NAME}[ -]${DAY_OF_MONTH}`,
  String.raw`^${DAY_OF_MONTH}\.?[ /-]?${MONTH_NAME},?[ /-]?${YEAR}`,
  String.raw`^${MONTH_NAME} ${DAY_OF_MONTH},? ${YEAR}`,
].map((form) => new RegExp(`${form}(?![\\d:])`, 'i'));

const CLOCK =
  /^(?:(?<hour>\d{1,2})(?<mark>[:.h -]) ?(?<minute>\d\d)(?:(?:\k<mark>|m ?)(?<second>\d\d(?:[.,]\d+)?)s?|m)?|(?<packed>\d{4}(?:[: ]?\d\d(?:[.,]\d+)?)?)|(?<whole>\d{1,2})(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\b\.?)? ?(?<zone>.*)$/i;

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

type Groups = Partial<Record<string, string>>;
type Refuse = (cause: string) => InputError;

/** The order that a date such as `25/04/1995` proves, if it proves one. */
export function provenOrder(text: string): DateOrder | undefined {
  const plain = tidied(text);
  const { first, second } = (NUMERIC_DATE.exec(plain) ?? SHORT_DATE.exec(plain))?.groups ?? {};
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'day-first' : 'month-first';
}

function dayAndMonth(
  groups: Groups,
  order: DateOrder | undefined,
  refuse: Refuse,
): [number, number] {
  const { first, second, mark, day, month = '' } = groups;
  if (first === undefined) {
    const named = MONTHS.findIndex((name) => name.toLowerCase().startsWith(month.toLowerCase()));
    return [Number(day), named >= 0 ? named + 1 : Number(month)];
  }
  const [a, b] = [Number(first), Number(second)];
  if (a > 12 || a === b || (mark === '.' && order !== 'month-first')) return [a, b];
  if (b > 12 || order === 'month-first') return [b, a];
  if (order === 'day-first') return [a, b];
  throw refuse(
    'is ambiguous: the day or the month may come first. Write it as 1995-04-10 or 10 Apr 1995',
  );
}

function readDate(groups: Groups, order: DateOrder | undefined, refuse: Refuse): CalendarDate {
  const [day, month] = dayAndMonth(groups, order, refuse);
  const isBce = /^b/i.test(groups.era ?? '');
  if (groups.era && Number(groups.year) < 1)
    throw refuse('has an era, so its year must be 1 or more');
  const date = { year: isBce ? 1 - Number(groups.year) : Number(groups.year) || 0, month, day };
  if (!isCalendarDate(date)) throw refuse('is not a day of the calendar');
  return date;
}

/** Two digits up to the first are of this century, and from the second of the last. */
const PLAIN_CENTURY = [39, 70];

/** A spreadsheet writes 2020 as `10-Jan-20`, and in `10-04-19` any of the numbers may be the year. */
function withCentury(groups: Groups, isRecent: boolean, refuse: Refuse): Groups {
  const { year = '', era, month } = groups;
  if (era || !/^\d\d?$/.test(year)) return groups;
  const comesLast = month === undefined || /\D/.test(month);
  const mayBeDay = !comesLast && +year >= 1 && +year <= 31;
  if (!isRecent && !comesLast && !mayBeDay) return groups;
  const century = +year <= PLAIN_CENTURY[0] ? '20' : +year >= PLAIN_CENTURY[1] ? '19' : undefined;
  if (isRecent && century && year.length === 2 && !mayBeDay)
    return { ...groups, year: century + year };
  throw refuse('has a short year, which is ambiguous. Write it with four digits, as 2020 or 0050');
}

/** `25/04/10` as 10 April of the year 25. */
function yearFirst(groups: Groups, refuse: Refuse): Groups {
  const { first, second, year = '' } = groups;
  if (!first || year.length !== 2) return groups;
  const month = MONTHS.find((_, i) => i + 1 === Number(second));
  if (!month) throw refuse('is not a day of the calendar');
  return { year: first, month, day: year };
}

/** What a clock showed. */
export interface ClockReading {
  sinceMidnight: number;
  /** If the text names one. */
  zone?: Zone;
  hasSeconds: boolean;
}

function clockIn(text: string, refuse: Refuse): ClockReading {
  if (text === '' || fixedOffset(text) === 0)
    return { sinceMidnight: 0, zone: text ? 'UTC' : undefined, hasSeconds: false };
  const groups: Groups | undefined = CLOCK.exec(text)?.groups;
  if (!groups || /^[\d:.,]/.test(groups.zone ?? ''))
    throw refuse('has no time of day that can be read: write it as 23:00:05');
  const { packed, half } = groups;
  const fields = packed
    ? [packed.slice(0, 2), packed.slice(2, 4), packed.slice(4).replace(/^[: ]/, '')]
    : [groups.hour ?? groups.whole, groups.minute, groups.second];
  const [hour, minute, second] = fields.map((field = '') => Number(field.replace(',', '.')));
  const hours = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const sinceMidnight = hours * HOUR + minute * MINUTE + Math.round(second * SECOND);
  const zone = groups.zone ? parseZone(groups.zone.replace(/^\((.*)\)$/, '$1')) : undefined;
  // A leap second ends the day at Greenwich, whatever the clocks show elsewhere.
  const endsDay = (offset = 0) => modulo(hours * HOUR + (minute + 1) * MINUTE - offset, DAY) === 0;
  const isLeapSecond =
    hours < 24 && minute < 60 && second < 61 && (endsDay() || endsDay(fixedOffset(zone ?? '')));
  if (
    !isLeapSecond &&
    (minute > 59 || second >= 60 || sinceMidnight > DAY || (half && hour > 12))
  ) {
    throw refuse('is not a time of day');
  }
  return { sinceMidnight, zone, hasSeconds: !!fields[2] };
}

const refusing =
  (text: string): Refuse =>
  (cause) =>
    new InputError(`${quoted(text)} ${cause}.`);
const tidied = (text: string) =>
  plainMarks(text.slice(0, 100))
    .replace(WEEKDAY, '')
    .replace(/(?<=[a-z,] )'(?=\d\d\b)/i, '');

/** A time of day with no date. */
export const readClock = (text: string): ClockReading => clockIn(tidied(text), refusing(text));

export function beginsWithDate(text: string): boolean {
  const plain = tidied(text);
  return /^JD/i.test(plain) || DATE_FORMS.some((form) => form.test(plain));
}

/** A date and a time as they are written, before any zone is allowed for. */
export interface DatedReading extends ClockReading {
  midnight: Utc;
  /** False for a date alone. */
  hasClock: boolean;
}

function inRange(time: Utc, text: string): Utc {
  if (time >= EARLIEST && time <= LATEST) return time;
  throw refusing(text)('is outside the years −200,000 to +200,000');
}

export function readDated(text: string, { order, isRecent = false }: TimeContext): DatedReading {
  const [refuse, plain] = [refusing(text), tidied(text)];
  const julian = /^JD ?([+-]?\d+(?:[.,]\d*)?)$/i.exec(plain);
  if (julian) {
    const time = inRange(fromJulianDate(Number(julian[1].replace(',', '.'))), text);
    const midnight = startOfDay(time);
    return {
      midnight,
      sinceMidnight: time - midnight,
      zone: 'UTC',
      hasClock: true,
      hasSeconds: true,
    };
  }

  const match = DATE_FORMS.find((form) => form.test(plain))?.exec(plain);
  if (!match?.groups) throw refuse('is not a date and time: write it as 1995-04-10 23:00:05');
  const groups = order === 'year-first' ? yearFirst(match.groups, refuse) : match.groups;
  const date = readDate(withCentury(groups, isRecent, refuse), order, refuse);
  const midnight = inRange(fromCalendar(date), text);
  const rest = plain.slice(match[0].length).replace(/^(T|_|,? at |,? ?)/i, '');
  return { midnight, ...clockIn(rest, refuse), hasClock: /\d/.test(rest) };
}

/** The moment at which a zone's clocks showed this. A zone that moved across the date line left a date out. */
export function momentOf(reading: Utc, zone: Zone, text: string): Utc {
  const time = inRange(fromWallClock(reading, zone), text);
  if (toWallClock(time, zone) - reading > DAY / 2)
    throw refusing(text)(`never came in ${zone}, which skipped that date`);
  return time;
}

/** A date with or without a time of day, in any usual form, or a Julian date such as `JD2451545.0`. */
export function parseTime(text: string, context: TimeContext = {}): Utc {
  const { midnight, sinceMidnight, zone = context.zone } = readDated(text, context);
  return momentOf(midnight + sinceMidnight, zone ?? 'UTC', text);
}
