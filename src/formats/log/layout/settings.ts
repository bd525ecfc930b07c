// What is written outside the table, as at the head of a sight form.
import { beginsWithDate } from '../../parse-time';
import { plainMarks } from '../../text';
import { CLOCKS, isAmong, type Column } from '../columns';
import { saysFastOrSlow } from '../fields';
import { isFigure } from './header';
import { joined, kindOf } from './join';
import { beginsWithLabel, endsOf, labelsOf } from './labels';
import { doubtOf, hasFigureLeft, movesIn, type Move } from './leftover';
import type { Title } from './titles';
import { fits } from '../values';

export interface Setting {
  column: Column;
  /** Empty for a date or a zone that stands by itself. */
  label: string;
  value: string;
  /** Why it may not be what was meant. */
  doubt?: string;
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
  moves?: Move;
}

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
  [/\b(all )?times( below| from here)?( are)?( in)?(?=[ :|]*(UTC?|GMT|ZD)\b)/i, 'Zone'],
  [/^(artificial|sea|bubble) (horizon|sextant)(?=\.?$|\W+(upper|lower) limb)/i, 'Horizon $1'],
  [/(?<=^|[|,;.] )(upper|lower) limb(?=$|[,;.]| \|)/i, 'Limb $1'],
  [/(?<=\d(?:['°]| s)?) ?\((ft|feet|[FNSEW]|(?:on|off)(?: the arc)?|fast|slow)\)/g, ' $1'],
  [/(?<=\d(?:'| s)?) - ((?:on|off) the arc|fast|slow)\b/g, ' $1'],
];
/** Of a comment, or of an item in a list. */
const LINE_MARK = /^(#+ ?|[-•*] )/;
/** A unit or a sense that would change the figure before it. */
const CHANGES_IT = /^\W*(cm|mm|km|kph|mph|m\/s|kpa|add|sub|minus|neg|already|appl|incl)/i;
const DR_TIME =
  /\b(DR|EP|position|fix)( position)? ?(?:at|@|\(at|\(|) ?(\d\d?:\d\d(?::\d\d)?(?: ?(?:UTC?|GMT|Z))?|\d{4}(?: ?(?:UTC?|GMT|Z))?(?=[ ):]))( ?[ZL]T)?\)?/i;
const DR_TIME_AFTER =
  /(?<=[\d'° ][EW]),?(?: \|)? (?:\(?(?:at|@)(?: \|)? |\((?=[\d:]+ ?(?:UTC?|GMT|[ZL]T|Z)?\)))(\d\d?:?\d\d(?::\d\d)?(?: ?(?:UTC?|GMT|[ZL]T|Z))?)\)?/i;

/** The longest start of the text that can be read under a label, and that ends where a clause does. */
function valueAt(
  text: string,
  label: string,
  title: Title & { column: Column },
): Found | undefined {
  const stops = endsOf(text.slice(0, 80), /[^\s|]+?(?=[,;.]?(\s|$))/g).filter((stop) => {
    const after = text.slice(stop);
    const isClauseEnd =
      /^([,;.]?( \||$)|[,;.] | [-(/]| and )/.test(after) || labelsOf(after.trimStart()).length > 0;
    return isClauseEnd && !CHANGES_IT.test(after);
  });
  for (const length of stops) {
    const cells = text.slice(0, length).split(GAP);
    // `Watch 20 s slow` is its error.
    const isError = isAmong(CLOCKS, title.column) && saysFastOrSlow(cells.join());
    const column = isError ? 'watch_error_s' : title.column;
    if (column !== 'position' && /\b(lat|lon)/i.test(cells.join())) continue;
    if (kindOf(column) === 'single' && cells.filter(isFigure).length > 1) continue;
    const value =
      joined({ column, pieces: [{ ...title, index: 0, text: label }] }, [cells.join(' ')]) ?? '';
    const isBody = /^(sun|moon)\b/i.test(value) && cells.length <= 2;
    if (fits(column, value) && (column !== 'body' || (isBody && /^body/i.test(label))))
      return { setting: { column, label, value }, length };
  }
  return undefined;
}

/** A label and its value. A dash between them is a minus, if the whole value can have one. */
function settingAt(text: string): Found | undefined {
  for (const { label, ...title } of labelsOf(text)) {
    const [between = '', dash = ''] =
      /^(?:[\s:=|.]|is\b|was\b|of\b)*(?=(- \d)?)/i.exec(text.slice(label.length)) ?? [];
    const start = label.length + between.length;
    const signed = valueAt(text.slice(start), label, title);
    const plain = dash ? valueAt(text.slice(start + 2), label, title) : undefined;
    if (plain && plain.length + 2 > (signed?.length ?? 0))
      return { ...plain, length: start + 2 + plain.length };
    if (signed && dash && !/[:=|]/.test(between))
      signed.setting.doubt = 'Its dash is taken as a minus.';
    if (signed) return { ...signed, length: start + signed.length };
  }
  return undefined;
}

/** A zone needs no label. */
function zoneAt(text: string): Found | undefined {
  const [zone] = /^(UTC|GMT) ?[+-] ?\d\d?(:\d\d)?(?!\.?\d)/i.exec(text) ?? [];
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

/** A `#` starts a comment, unless it is a spreadsheet's error or a sight's number. */
export const isComment = (cells: string[]): boolean =>
  /^\s*(#(?!n\/a|\w+[!?]|div\/|#|\d+$)|```)/i.test(cells.at(0) ?? '');

export function saidIn(cells: string[]): Said {
  const whole = plainMarks(
    cells
      .flatMap((cell) => cell.slice(0, LONGEST).split(/\s{2,}/))
      .filter((cell) => cell.trim())
      .join(GAP)
      .slice(0, LONGEST),
  ).replace(LINE_MARK, '');
  const drTime = DR_TIME.exec(whole)?.slice(3).join('') ?? DR_TIME_AFTER.exec(whole)?.[1];
  const text = PHRASES.reduce(
    (rest, [phrase, labels]) => rest.replace(phrase, labels),
    whole.replace(DR_TIME, 'DR ').replace(DR_TIME_AFTER, ''),
  );
  const settings: Setting[] = drTime ? [{ column: 'dr_time', label: 'DR', value: drTime }] : [];
  /** Each setting, and where it stood in the text that is left. */
  const taken: [Setting, number][] = [];
  let [at, left] = [0, ''];
  while (at < text.length) {
    const rest = text.slice(at);
    const before = left.slice(-60).replace(/ +/g, ' ');
    const isFree = /^\p{L}/u.test(rest) && CLAUSE_START.test(before) && !OF_ANOTHER.test(before);
    const found = (isFree ? (settingAt(rest) ?? zoneAt(rest)) : undefined) ?? dateAt(rest);
    const passed = found ? GAP : (/^(\p{L}+|\d[\d.,]*|[^])/u.exec(rest)?.[0] ?? '');
    if (found) taken.push([found.setting, left.length]);
    [at, left] = [at + (found?.length ?? passed.length), left + passed];
  }
  for (const [i, [setting, place]] of taken.entries()) {
    const after = left.slice(place + GAP.length, taken.at(i + 1)?.[1]);
    settings.push({ doubt: doubtOf(setting, left.slice(0, place), after), ...setting });
  }
  return { settings, hasMore: hasFigureLeft(left, isComment(cells)), moves: movesIn(left) };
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
