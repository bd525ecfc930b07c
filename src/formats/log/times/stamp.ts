// One cell of a date, a time of day or both, as typed or as a spreadsheet keeps it.
import { InputError } from '#base/input-error';
import type { Seconds } from '#base/units';
import { quoted } from '#base/words';
import { DAY, fromCalendar, MINUTE, SECOND, type Utc } from '#sky/calendar';
import {
  beginsWithDate,
  provenOrder,
  readClock,
  readDated,
  type ClockReading,
  type DateOrder,
} from '../../parse-time';

export interface Stamp extends ClockReading {
  text: string;
  /** If it has a date. */
  midnight?: Utc;
  hasClock: boolean;
  /** If it was rounded to more than a second, and less than a minute. */
  sigma?: Seconds;
}

/** What only the whole table can tell. */
export interface StampStyle {
  order?: DateOrder;
  /** The most that any serial time has, since a spreadsheet drops the zeros at the end. */
  decimals: number;
  /** Every serial time is a whole minute. */
  isToTheMinute: boolean;
}

/** Spreadsheets count days from here. 20,000 to 80,000 are the years 1954 to 2119. */
const SERIAL_EPOCH = fromCalendar({ year: 1899, month: 12, day: 30 });
const SERIAL = /^([2-7]\d{4})(?:[.,](\d+))?$/;
const FRACTION = /^(0?)[.,](\d+)$/;

/** A spreadsheet gives this date, or the next, to a time that has none. */
export const isSpreadsheetZero = (midnight?: Utc): boolean =>
  midnight === SERIAL_EPOCH || midnight === SERIAL_EPOCH + DAY;

function serialIn(text: string) {
  const [, days, digits] = SERIAL.exec(text.trim()) ?? FRACTION.exec(text.trim()) ?? [];
  if (days === undefined) return undefined;
  const fraction = Number(`0.${digits ?? 0}`);
  const step = (digits?.length ?? 0) > 6 ? SECOND / 10 : SECOND;
  const sinceMidnight = Math.round((fraction * DAY) / step) * step;
  return { days: Number(days), sinceMidnight, decimals: digits?.length ?? 0 };
}

/** `04/10/1995` is read in the order that another row proves, if the rows agree on one. */
function orderOf(texts: string[], titled?: DateOrder): DateOrder | undefined {
  if (titled === 'year-first') return titled;
  const proven = new Set(texts.flatMap((text) => provenOrder(text) ?? []));
  return proven.size > 1 ? undefined : ([...proven].at(0) ?? titled);
}

export function styleOf(texts: string[], titled?: DateOrder): StampStyle {
  const serials = texts.flatMap((text) => serialIn(text) ?? []);
  return {
    order: orderOf(texts, titled),
    decimals: serials.reduce((most, { decimals }) => Math.max(most, decimals), 0),
    isToTheMinute: serials.every(({ sinceMidnight }) => sinceMidnight % MINUTE === 0),
  };
}

export function readStamp(text: string, isDate: boolean, style: StampStyle): Stamp {
  const serial = serialIn(text);
  // In a column of times, 0.30 is half past midnight, and 61028 has lost its first zero.
  const isClock =
    serial && !isDate && (serial.days === 0 ? style.decimals <= 2 : style.decimals === 0);
  if (serial && !isClock) {
    const { days, sinceMidnight } = serial;
    const hasClock = !isDate || serial.decimals > 0;
    if (!isDate && style.decimals < 4) {
      throw new InputError(
        `${quoted(text)} is a spreadsheet’s time with too few decimals. Show it there as a time with seconds, and save again.`,
      );
    }
    return {
      text,
      sinceMidnight,
      hasClock,
      midnight: days > 0 ? SERIAL_EPOCH + days * DAY : undefined,
      hasSeconds: !style.isToTheMinute && style.decimals >= 4,
      sigma: style.decimals === 4 ? 3 : undefined,
    };
  }
  // In a column of times, 20-10-28 and 20.10.28 are no dates.
  const isDated =
    !/^\d\d?([.-])\d\d\1\d\d([.,]\d+)?$/.test(text) &&
    (beginsWithDate(text) ||
      !/^\W*\d/.test(text) ||
      /\d[/-]\d+[/-]\d{3}|\d ?[a-z]{3} /i.test(text));
  if (isDate || isDated)
    return { text, ...readDated(text, { order: style.order, isRecent: true }) };
  const whole = text.trim().replace(/^(\d{3}|\d{5})$/, '0$1');
  return { text, hasClock: true, ...readClock(whole) };
}

/** `18:00`, `1800 UTC`, or `1800 ZT` on a form whose sights may be timed in UTC. */
export function readDrTime(text: string): ClockReading & { isLocal: boolean } {
  const clock = text.replace(/ ?[ZL]T$/i, '');
  return { ...readClock(clock), isLocal: clock !== text };
}
