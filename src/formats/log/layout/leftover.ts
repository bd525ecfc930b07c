// What is left of a line outside the table once its settings are taken, and whether that matters.
import { quoted } from '#base/words';
import { MONTHS } from '../../time';
import { DATES, isAmong, type Column } from '../columns';
import { labelsOf } from './labels';
import { resembles } from './titles';
import { isChangedBy } from '../values';

const PAGE_NUMBERS =
  /(#|\b(page|sheet|no|nr|number|voyage|passage|leg|day|serial|s\/n|round|sight|set|form|version|mmsi|imo))\W{0,4}\d+( (of|\/) \d+)?(?![.,°]?\d)/gi;

const FIGURE_IN_WORDS =
  /\b(a|half|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(twen|thir|for|fif)ty) ((sec|min)\w* (fast|slow|on the arc|off the arc)|metres|meters|feet|knots)\b/i;

export function hasFigureLeft(left: string, isInComment: boolean): boolean {
  const text = left.replace(PAGE_NUMBERS, '');
  const beforeFigures = [...text.matchAll(/(?<!\p{L})\p{L}+(?=( is| was)?[^\p{L}\d]*\d)/gu)].map(
    ([word]) => word,
  );
  const isLabel = (word: string) =>
    word.length > 1 && (labelsOf(word).length > 0 || resembles(word));
  if (beforeFigures.some(isLabel)) return true;
  if (!isInComment && FIGURE_IN_WORDS.test(text)) return true;
  return (
    !isInComment &&
    /(^|[:=|] ?|[+-])\d|\d([.,:]\d|°|'|[NSEW]\b| ?(m|metres|meters|ft|feet|kn|kts?|knots|s|secs?|seconds|nm)\b)/i.test(
      text.replace(/\b\d{4}-\d+\b/g, ''),
    )
  );
}

/** A date after these words, or after another day's number, may not be that of the sights. */
const OTHER_DATE =
  /(\b(rated|checked|calibrated|printed|exported|departed|left|sailed|since|eta)\b[^|;]*|(?<!\b(day|leg|no|page)\W{0,2}\d{0,3})\d ?[-/] ?)$/i;
const MONTH = `(${MONTHS.map((name) => `${name.slice(0, 3)}(${name.slice(3)})?`).join('|')})`;
const NEW_DAY = new RegExp(
  String.raw`\d(st|nd|rd|th)? ?${MONTH}\b|\b(${MONTH}|day) \d\d?\b|\bnext (day|morning|evening)|\b(mon|tues|wednes|thurs|fri|satur|sun)day\b`,
  'i',
);
const NEW_CLOCK = /\bclocks? (\w+ )?(back|forward|ahead|advanced|retarded)\b/i;

/** What a line says has moved on, without saying to what: `Next morning`, `Clocks back`. */
export type Move = 'day' | 'clock';

export const movesIn = (left: string): Move | undefined =>
  NEW_CLOCK.test(left) ? 'clock' : NEW_DAY.test(left) ? 'day' : undefined;

/** What the text round a setting says against it. `after` runs up to the next setting. */
export function doubtOf(
  { column, label, value }: { column: Column; label: string; value: string },
  before: string,
  after: string,
) {
  if (isAmong(DATES, column))
    return !label && OTHER_DATE.test(before) ? 'It is taken as the date of the sights.' : undefined;
  const words = after.slice(0, 30).match(/\p{L}{2,}|\b[FSW](?=\)|$| \|)/gu) ?? [];
  const word = words.find((each) => isChangedBy(column, value, each));
  return word && `It is taken without the ${quoted(word)} after it.`;
}
