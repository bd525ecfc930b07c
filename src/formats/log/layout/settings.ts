// What is written outside the table, as at the head of a sight form.
import { beginsWithDate } from '../../parse-time';
import { plainMarks } from '../../text';
import { CLOCKS, CONDITIONS, COURSES, DATES, isAmong, ZONES, type Column } from '../columns';
import { saysFastOrSlow } from '../fields';
import { isFigure } from './header';
import { joined, kindOf } from './join';
import { readTitle, resembles, ZONE_ABBREVIATION } from './titles';
import { fits } from './values';

export interface Setting {
  column: Column;
  /** Empty for a date or a zone that stands by itself. */
  label: string;
  value: string;
}

interface Found {
  setting: Setting;
  /** Of its text. */
  length: number;
}

export interface Said {
  settings: Setting[];
  /** It has a figure that none of them takes, and that is more than a page's number. */
  hasMore: boolean;
  /** It says that the times are not UTC, and perhaps not what they are. */
  isLocal: boolean;
}

// prettier-ignore
const SETTABLE: Column[] = [
  ...Object.values(CONDITIONS).flat(), ...DATES, ...CLOCKS, ...ZONES, ...COURSES,
  'variation', 'deviation', 'speed', 'log', 'lat', 'lon', 'position', 'dr_time', 'body', 'limb', 'sigma',
];

/** Cells are parted by this, once they are one text. */
const GAP = ' | ';
const LONGEST = 600;
/** A label begins its clause: `Wind speed`, `Noon position` and `corrected for IE` are not ours. */
const CLAUSE_START =
  /(^|[|,;:.(/] ?| - |\d )(\b(and|with|the|our|my|(ship|boat|vessel|observer)'?s?|initial|starting|average) )*$/i;
/** After these, a whole clause is about something else. */
const OF_ANOTHER = /(wind|current|tide|stream|swell|gps|destination|waypoint|answer)[^|;]*$/i;
/** What navigators write, and the labels that it stands for. */
const PHRASES: [RegExp, string][] = [
  [/\bC[ =:-]{0,3}(\d{3}°? ?[TM]?)[\s,;|]+S[ =:-]{0,3}(?=\d)/, 'Course $1, Speed '],
  [/^(?=\d{3}°? ?[TM]? ?(at|@) ?[\d.,]+ ?k)/, 'Course '],
  [
    /\b((all )?times|(local|zone|ship'?s) time|ZT|LT)( are| is)?( in)?(?=[ :=|]*(UTC?|GMT|ZD) ?[+-])/i,
    'Zone',
  ],
  [/\b(all )?times( are)?( in)?(?=[ :|]*(UTC?|GMT|ZD)\b)/i, 'Zone'],
];
/** Of a comment, or of an item in a list. */
const LINE_MARK = /^(#+ ?|[-•*] )/;
const LOCAL_TIMES = /\btimes?\W+(?:(?:are|is|in) )*(\w+)/i;
/** A unit or a sense that would change the figure before it. */
const CHANGES_IT = /^\W*(cm|mm|km|kph|mph|m\/s|kpa|add|sub|already|appl|incl)/i;
const DR_TIME =
  /\b(DR|EP|position|fix)( position)? ?(?:at|@|\(at|\(|) ?(\d\d?:\d\d(?::\d\d)?(?: ?(?:UTC?|GMT|Z))?|\d{4}(?: ?(?:UTC?|GMT|Z))?(?=[ ):]))(?: ?(?:ZT|LT))?\)?/i;
const DR_TIME_AFTER =
  /(?<=[\d'° ][EW]),?(?: \|)? \(?(?:at|@)(?: \|)? (\d\d?:?\d\d(?::\d\d)?(?: ?(?:UTC?|GMT|Z))?)\)?/i;

const endsOf = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => index + found.length).reverse();

/** The ways in which the text may begin with a label, the longest first. */
function labelsOf(text: string) {
  const [words = ''] = /^[^\d|:=;]{1,45}/.exec(text) ?? [];
  return endsOf(words, /[\p{L})°]+(?!\p{L})/gu).flatMap((end) => {
    const [label, title] = [text.slice(0, end), readTitle(text.slice(0, end))];
    return title?.column && isAmong(SETTABLE, title.column)
      ? { ...title, column: title.column, label }
      : [];
  });
}

/** A label and the longest value after it that can be read, and that ends where a clause does. */
function settingAt(text: string): Found | undefined {
  for (const { label, ...title } of labelsOf(text)) {
    const [between = ''] =
      /^(?:[\s:=|.]|is\b|was\b|of\b)*(?:- (?=\d.*?(?:[a-z]|\d \d)))?/i.exec(
        text.slice(label.length),
      ) ?? [];
    const rest = text.slice(label.length + between.length);
    const stops = endsOf(rest.slice(0, 80), /[^\s|]+?(?=[,;.]?(\s|$))/g).filter((stop) => {
      const after = rest.slice(stop);
      const isClauseEnd =
        /^([,;.]?( \||$)|[,;.] | [-(/]| and )/.test(after) ||
        labelsOf(after.trimStart()).length > 0;
      return isClauseEnd && !CHANGES_IT.test(after);
    });
    for (const stop of stops) {
      const cells = rest.slice(0, stop).split(GAP);
      // `Watch 20 s slow` is its error.
      const isError = isAmong(CLOCKS, title.column) && saysFastOrSlow(cells.join());
      const column = isError ? 'watch_error_s' : title.column;
      if (column !== 'position' && /\b(lat|lon)/i.test(cells.join())) continue;
      if (kindOf(column) === 'single' && cells.filter(isFigure).length > 1) continue;
      const value =
        joined({ column, pieces: [{ ...title, index: 0, text: label }] }, [cells.join(' ')]) ?? '';
      const isBody = /^(sun|moon)\b/i.test(value) && cells.length <= 2;
      if (fits(column, value) && (column !== 'body' || (isBody && /^body/i.test(label))))
        return { setting: { column, label, value }, length: label.length + between.length + stop };
    }
  }
  return undefined;
}

/** A zone needs no label. */
function zoneAt(text: string): Found | undefined {
  const [zone] = /^(UTC|GMT) ?[+-] ?\d\d?(:\d\d)?(?!\d)/i.exec(text) ?? [];
  return zone
    ? { setting: { column: 'zone', label: '', value: zone }, length: zone.length }
    : undefined;
}

/** Nor does a date, which may stand anywhere in a title. */
function dateAt(text: string): Found | undefined {
  if (!beginsWithDate(text)) return undefined;
  const length = endsOf(text.slice(0, 40), /\d+/g).findLast((end) =>
    fits('date', text.slice(0, end)),
  );
  return length
    ? { setting: { column: 'date', label: '', value: text.slice(0, length) }, length }
    : undefined;
}

const PAGE_NUMBERS =
  /(#|\b(page|sheet|no|nr|number|voyage|passage|leg|day|serial|s\/n|round|sight|set|form|version|mmsi|imo))\W{0,4}\d+( (of|\/) \d+)?(?![.,°]?\d)/gi;

const FIGURE_IN_WORDS =
  /\b(a|half|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(twen|thir|for|fif)ty) ((sec|min)\w* (fast|slow|on the arc|off the arc)|metres|meters|feet|knots)\b/i;

function hasFigureLeft(left: string, isInComment: boolean): boolean {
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

/** A `#` starts a comment, unless it is a spreadsheet's error or a sight's number. */
export const isComment = (cells: string[]): boolean =>
  /^\s*(#(?!n\/a|\w+[!?]|div\/|#|\d+$)|```)/i.test(cells.at(0) ?? '');

function saysLocal(text: string): boolean {
  const [, word = ''] = LOCAL_TIMES.exec(text) ?? [];
  return (
    /^(local|zone|ships?)$/i.test(word) ||
    ZONE_ABBREVIATION.test(word) ||
    /\b(local|zone|ship'?s) times?\b/i.test(text)
  );
}

export function saidIn(cells: string[]): Said {
  const whole = plainMarks(
    cells
      .flatMap((cell) => cell.slice(0, LONGEST).split(/\s{2,}/))
      .filter((cell) => cell.trim())
      .join(GAP)
      .slice(0, LONGEST),
  ).replace(LINE_MARK, '');
  const drTime = DR_TIME.exec(whole)?.[3] ?? DR_TIME_AFTER.exec(whole)?.[1];
  const text = PHRASES.reduce(
    (rest, [phrase, labels]) => rest.replace(phrase, labels),
    whole.replace(DR_TIME, 'DR ').replace(DR_TIME_AFTER, ''),
  );
  const settings: Setting[] = drTime ? [{ column: 'dr_time', label: 'DR', value: drTime }] : [];
  let [at, left] = [0, ''];
  while (at < text.length) {
    const rest = text.slice(at);
    const before = left.slice(-60).replace(/ +/g, ' ');
    const isFree = /^\p{L}/u.test(rest) && CLAUSE_START.test(before) && !OF_ANOTHER.test(before);
    const found = (isFree ? (settingAt(rest) ?? zoneAt(rest)) : undefined) ?? dateAt(rest);
    const passed = found ? GAP : (/^(\p{L}+|\d[\d.,]*|[^])/u.exec(rest)?.[0] ?? '');
    if (found) settings.push(found.setting);
    [at, left] = [at + (found?.length ?? passed.length), left + passed];
  }
  return { settings, hasMore: hasFigureLeft(left, isComment(cells)), isLocal: saysLocal(whole) };
}

/** It begins with a label, as no row of a table does. */
export function beginsWithLabel(cells: string[]): boolean {
  const [first] = labelsOf(plainMarks(cells.find((cell) => cell.trim()) ?? ''));
  return first !== undefined && first.column !== 'body';
}

/** A line of labels with their values on the line below, as one line of each label and its value. */
export function zipped(upper: string[], lower: string[]): string[] | undefined {
  const isLabelled = (cell: string, i: number) => !cell.trim() || !!upper.at(i)?.trim();
  const isPair =
    !isComment(upper) &&
    !upper.some(isFigure) &&
    beginsWithLabel([upper.find((cell) => labelsOf(cell.trim()).length > 0) ?? '']) &&
    lower.some(isFigure) &&
    !beginsWithLabel(lower) &&
    lower.every(isLabelled);
  return isPair
    ? upper.flatMap((label, i) => (lower.at(i)?.trim() ? [label, lower[i]] : []))
    : undefined;
}
