// What a cell of a workbook shows, where its number format says more than its value does.
import { DAY, fromCalendar, HOUR, MINUTE, SECOND, startOfDay, type Utc } from '#sky/calendar';
import { pad } from '../text';
import { formatDate } from '../time';

/** Days are counted from one of these, by the workbook's setting. */
export const EPOCHS = {
  1900: fromCalendar({ year: 1899, month: 12, day: 30 }),
  1904: fromCalendar({ year: 1904, month: 1, day: 1 }),
};

/** A day's fraction in binary is a little short of its second. */
export const roundedTime = (time: number): Utc => Math.round(time / 10) * 10;

/** Of a time that has no date. */
export const epochOf = (time: Utc): Utc | undefined =>
  Object.values(EPOCHS).find((each) => time >= each - DAY && time < each + 60 * DAY);

/** The coarsest step that all these times are whole numbers of. */
export const stepOf = (times: Utc[]): number =>
  [DAY, MINUTE].find((step) => times.every((time) => time % step === 0)) ?? SECOND;

export function timeText(time: Utc, step: number): string {
  const epoch = epochOf(time);
  const midnight = epoch ?? startOfDay(time);
  const since = Math.abs(time - midnight);
  const minutes = `${time < midnight ? '-' : ''}${Math.floor(since / HOUR)}:${pad(Math.floor(since / MINUTE) % 60, 2)}`;
  const seconds = (since % MINUTE) / SECOND;
  const clock = step === SECOND ? `${minutes}:${seconds < 10 ? '0' : ''}${seconds}` : minutes;
  if (epoch !== undefined) return clock;
  return step === DAY ? formatDate(midnight) : `${formatDate(midnight)} ${clock}`;
}

/** A format's part for positive numbers, or for negative ones. */
interface Section {
  /** The text on each side of the figure, if it has a word, a prime or a minus. */
  before: string;
  after: string;
  isTime: boolean;
  hasSeconds: boolean;
}

export type Format = Section[];

const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|a\/p|am\/pm|e[+-]|./gi;
const TIME_TOKEN = /^([hmsdy]|\[(h+|m+|s+)\]|a\/p|am\/pm)$/i;
const FIGURE_TOKEN = /^([0#?@]|general)$/i;
/** As in `hh"h"mm"m"ss"s"` and `[h]°mm'`, where it only names the last part. */
const LAST_UNIT = /^(['′"″]+|(h|hrs|m|min|s|sec|Uhr)\b\.?) ?/;

const textOf = (tokens: string[]) =>
  tokens
    .filter((token) => !/^[[_*]/.test(token))
    .map((token) => token.replace(/^"(.*)"$|^\\(.)$/, '$1$2'))
    .join('')
    .trim();

function sectionOf(tokens: string[]): Section {
  const isTime = tokens.some((token) => TIME_TOKEN.test(token));
  const isFigure = (token: string) => TIME_TOKEN.test(token) || FIGURE_TOKEN.test(token);
  const [first, last] = [tokens.findIndex(isFigure), tokens.findLastIndex(isFigure)];
  const before = textOf(tokens.slice(0, Math.max(0, first)));
  const after = textOf(tokens.slice(last + 1))
    .replace(isTime ? LAST_UNIT : '', '')
    .replace(before === '(' ? /\)$/ : '', '');
  return {
    before: /^([-−NSEW])$/.test(before) ? before : '',
    after: last >= 0 && /[a-z'′]/i.test(after) ? after : '',
    isTime,
    hasSeconds: tokens.some((token) => /^(s|\[s+\])$/i.test(token)),
  };
}

export function readFormat(code: string): Format {
  const sections: string[][] = [[]];
  for (const [token] of code.slice(0, 255).matchAll(TOKEN))
    if (token === ';') sections.push([]);
    else sections[sections.length - 1].push(token);
  return sections.map(sectionOf);
}

/** Under this, a time may be a watch's error or a stopwatch's, in which `0:20` is seconds and `0:20:00` is not. */
const LONGEST_RUN = 2 * HOUR;

/**
 * The value with every digit, and the words of a format such as `0.0" ft"` or `0.0"N";0.0"S"`.
 * Nothing, if the value alone says it all.
 */
export function shownIn(value: number, format: Format, epoch: Utc): string | undefined {
  const [positive, negative = positive] = format;
  const { before, after, isTime, hasSeconds } = value < 0 ? negative : positive;
  const saysSign = value < 0 && (before !== positive.before || after !== positive.after);
  const figure = saysSign && (before || after) ? -value : value;
  if (!before && !after && !(isTime && Math.abs(value) * DAY < LONGEST_RUN)) return undefined;
  const time = roundedTime(epoch + figure * DAY);
  const text = isTime ? timeText(time, hasSeconds ? SECOND : stepOf([time])) : figure;
  return `${before}${text}${/^[a-z]/i.test(after) ? ' ' : ''}${after}`;
}
