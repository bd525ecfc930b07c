// What one title says: a column's name, and then perhaps a part of it, a unit or a sense.
import { editDistance, spellingKey } from '#base/spelling';
import type { DateOrder } from '../../parse-time';
import { plainMarks } from '../../text';
import { fixedOffset } from '../../zone';
import { CLOCKS, COLUMNS, COURSES, DATES, isAmong, ZONES, type Column } from '../columns';
import { withPlainSense } from './sense';

/** A `word` is what follows a figure: N, off, slow, ft, pm. */
export type Part = 'deg' | 'hour' | 'min' | 'sec' | 'tenths' | 'day' | 'month' | 'year' | 'word';

export interface Title {
  /** Absent for a part that does not say of what, such as `Min`. */
  column?: Column;
  isSure?: boolean;
  part?: Part;
  /** What each cell would end in, if it were written out: the W of `Lon W`. */
  suffix?: string;
  order?: DateOrder;
}

const NAMES = new Map<string, Title>();
for (const column of Object.keys(COLUMNS) as Column[]) {
  const { sure, likely } = COLUMNS[column];
  for (const key of likely?.split(' ') ?? []) NAMES.set(key, { column });
  // A plain word such as `Log` or `Zone` may be the title of something else.
  NAMES.set(spellingKey(column), { column, isSure: !!sure || !likely || column === 'date' });
  for (const key of sure?.split(' ') ?? []) NAMES.set(key, { column, isSure: true });
}

type Qualifier = [spellings: string, says: Title];

const [DEG, MIN, SEC] = ['deg(ree)?s?', '(arc)?min(ute)?s?', '(arc)?sec(ond)?s?'];
const [HOUR, GREENWICH, ON_BOARD] = [
  'h(ou)?rs?|hh?',
  'utc|gmt|ut1?|zulu|z',
  'local|zone|zt|lt|ships?',
];

const OF_ANGLE: Qualifier[] = [
  [`${DEG}(and)?${MIN}(${SEC})?|d+m+s*|dec(imal)?`, {}],
  [`${DEG}|d+`, { part: 'deg' }],
  [`${MIN}|m+`, { part: 'min' }],
  [SEC, { part: 'sec' }],
  ['tenths', { part: 'tenths' }],
];
const hemispheres = (...sides: string[]): Qualifier[] => [
  [`${sides[0][0]}${sides[1][0]}|hem(i(sphere)?)?|name|dir`, { part: 'word' }],
  ...sides.map((side): Qualifier => [`${side}|${side[0]}`, { suffix: side[0].toUpperCase() }]),
];
const ORDERS: Qualifier[] = [
  ['yym+d+', { order: 'year-first' }],
  ['y+m+d+|iso', {}],
  ['d+m+y+', { order: 'day-first' }],
  ['m+d+y+', { order: 'month-first' }],
];
const OF_TIME: Qualifier[] = [
  [`h+m+s*|m+s+|(h(ou)?rs?|h)?${MIN}${SEC}|24(${HOUR})?`, {}],
  [HOUR, { part: 'hour' }],
  [`${MIN}|mm?`, { part: 'min' }],
  [`${SEC}|s+`, { part: 'sec' }],
];

/** What may follow the names of these columns. The first that fits is taken. */
// prettier-ignore
const QUALIFIERS: [readonly Column[], Qualifier[]][] = [
  [['hs', 'ho', 'lat', 'lon', 'position'], OF_ANGLE],
  [['hs', 'ho'], [['s+', { part: 'sec' }]]],
  [['lat', 'position'], hemispheres('north', 'south')],
  [['lon', 'position', 'variation', 'deviation'], hemispheres('east', 'west')],
  [['lat', 'lon', 'position'], [['dr|ep', {}]]],
  [[...DATES, ...CLOCKS], ORDERS],
  [DATES, [
    ['day|dd?', { part: 'day' }], ['month|mon|m+', { part: 'month' }], ['year|yr|y+', { part: 'year' }],
    [ON_BOARD, { column: 'zone_date' }], [`greenwich|${GREENWICH}`, { column: 'utc_date' }],
  ]],
  [['time', 'zone_time'], [[ON_BOARD, { column: 'zone_time' }]]],
  [['time', 'utc'], [[GREENWICH, { column: 'utc' }]]],
  [['chronometer'], [[GREENWICH, {}]]],
  [CLOCKS, [['ampm', { part: 'word' }], ['start(ed)?|at|watch', {}]]],
  [['watch_error_s', 'watch_correction_s'], [
    ['fastslow|slowfast|fs', { part: 'word' }], ['(if)?slow', { column: 'watch_correction_s' }], ['(if)?fast', {}],
  ]],
  [[...CLOCKS, 'elapsed', 'watch_error_s', 'watch_correction_s'], OF_TIME],
  [ZONES, [[HOUR, {}], ['zd', { column: 'zd' }]]],
  [['index_error', 'ic'], [
    ['onoff(the)?(arc)?', { part: 'word' }], ['off(the)?(arc)?', { column: 'ic' }], ['on(the)?(arc)?', { column: 'index_error' }],
  ]],
  [['index_error', 'ic', 'dip', 'sigma'], [[MIN, {}]]],
  [['eye_height_m'], [['ft|feet|min', { column: 'eye_height_ft' }], ['met(re|er)s?|m|above(the)?(sea|water)(level)?', {}]]],
  [['temperature_c'], [[`(${DEG})?(fahrenheit|f)`, { column: 'temperature_f' }], [`(${DEG})?(celsius|c)`, {}]]],
  [['pressure_hpa'], [['inhg|inches', { column: 'pressure_inhg' }], ['hpa|millibars?|mbar|mb', {}]]],
  [[...COURSES, 'bearing', 'variation', 'deviation'], [[DEG, {}]]],
  [['course', 'true_course'], [
    ['true|t', { column: 'true_course' }], ['mag(netic)?|m', { column: 'magnetic_course' }],
    ['compass|psc|c', { column: 'compass_course' }],
  ]],
  [['bearing'], [['true|t', {}]]],
  [['speed'], [['knots|kts?|kn', {}]]],
  [['log', 'shore_nm'], [['nmi?|miles', {}]]],
  [['note'], [['\\d', {}]]],
];

const anchored = (qualifiers: Qualifier[], end = '') =>
  qualifiers.map(([spellings, says]) => [new RegExp(`^(?:${spellings})${end}`), says] as const);

const qualifiersOf = new Map(
  (Object.keys(COLUMNS) as Column[]).map((column) => [
    column,
    anchored(QUALIFIERS.flatMap(([columns, some]) => (isAmong(columns, column) ? some : []))),
  ]),
);

/** Titles that name the two words which their cells may hold. */
export const EITHER = {
  northSouth: 'n(orth)?(or)?s(outh)?',
  eastWest: 'e(ast)?(or)?w(est)?',
  onOff: 'on(or)?off(the)?(arc)?',
  fastSlow: 'f(ast)?(or)?s(low)?|slow(or)?fast',
  amPm: 'am(or)?pm',
};

/** Titles that lean on the column before them, or else stand for the one given here. */
const PARTS = anchored(
  [
    [`${DEG}|d+`, { part: 'deg' }],
    [HOUR, { part: 'hour' }],
    [`${MIN}|mn|m+`, { part: 'min' }],
    [`${SEC}|sc|s+`, { part: 'sec' }],
    ['tenths', { part: 'tenths' }],
    ['dy', { part: 'day' }],
    ['month|mon|mo', { part: 'month' }],
    ['year|yr|y+', { part: 'year' }],
    [`${Object.values(EITHER).join('|')}|hem(i(sphere)?)?|units?`, { part: 'word' }],
  ],
  '$',
);

function qualified(title: Title, rest: string, column: Column): Title | undefined {
  if (rest === '') return title;
  const words = rest.replace(/^in(?!hg|ch)/, '');
  for (const [spellings, says] of qualifiersOf.get(column) ?? []) {
    const [found = ''] = spellings.exec(words) ?? [];
    // Almost any word could be spelt from single letters, so one of those must be the last.
    if (found === '' || (found.length === 1 && found !== words)) continue;
    const whole = qualified({ ...title, ...says }, words.slice(found.length), column);
    if (whole) return whole;
  }
  return undefined;
}

const partOf = (key: string) => PARTS.find(([spellings]) => spellings.test(key))?.[1];

function titleOf(key: string): Title | undefined {
  const part = partOf(key);
  if (part) return part;
  for (let length = key.length; length > 0; length--) {
    const named = NAMES.get(key.slice(0, length));
    const title = named?.column && qualified(named, key.slice(length), named.column);
    if (title) return title;
  }
  return undefined;
}

/** `º` is a letter to Unicode, but people type it for the degree sign. */
export const keyOf = (text: string): string => spellingKey(text.slice(0, 80).replace(/[º°]/g, ''));

const ZONE_IN_TITLE = /(UTC?|GMT|ZD) ?[+-] ?\d\d?(:?\d\d)?/i;

/** `ZD +3`, with no word of what keeps that zone. */
export const isBareZone = (text: string): boolean =>
  ZONE_IN_TITLE.test(plainMarks(text)) && keyOf(plainMarks(text).replace(ZONE_IN_TITLE, '')) === '';

/** `EST` and `BST` each name several zones, so they say only that the clock is not on UTC. */
export const ZONE_ABBREVIATION = /\b(?:[A-Z]{1,2}[SD]T|[CEW]ET|BRT)\b/;

const asLocal = (word: string) => (ZONE_ABBREVIATION.test(word) ? 'local' : word);

/** `Degrees (Hs)` is `Hs degrees`. */
function withPartLast(title: string): string {
  const [, first, rest] = /^([a-z]{3,})\W+(?:of )?(.+)$/i.exec(title) ?? [];
  return first && partOf(keyOf(first)) ? `${rest} ${first}` : title;
}

/** Under `IC (-)` a figure lacks its sign, and under `Elapsed (mm.ss)` it is not in seconds. */
const hasOwnNotation = (title: string, column: Column) =>
  (/\( ?- ?\)/.test(title) && column !== 'dip') ||
  (/\bm(m|in)?\.?s(s|ec)\b/i.test(title) && !isAmong(CLOCKS, column));

export function readTitle(text: string): Title | undefined {
  // Under `dd.mm`, 49.11 is not a decimal.
  if (text.length > 80 || /d\.m+(?![m./-]*y)\b/i.test(text)) return undefined;
  // Run together with its name, the S of `Lat S` would be a plural.
  const plain = withPlainSense(plainMarks(text)).replace(
    /(?<=\blat\w*\W+(deg\w*\W+)?)S\b/i,
    'south',
  );
  const [zone] = ZONE_IN_TITLE.exec(plain) ?? [];
  if (zone) {
    const clock = readTitle(isBareZone(plain) ? 'time' : plain.replace(zone, '').trim());
    // `GMT (ZD +3)` may be either time.
    if (clock?.column === 'utc' && fixedOffset(zone) !== 0) return undefined;
    return isAmong(CLOCKS, clock?.column) ? { ...clock, suffix: zone } : undefined;
  }
  const spelt = plain
    .replace(/°/g, 'deg')
    .replace(/'(?!s\b)/g, 'min')
    .replace(/["〃]/g, 'sec');
  const title =
    titleOf(spellingKey(spelt)) ??
    titleOf(keyOf(plain)) ??
    titleOf(keyOf(withPartLast(plain).replace(/(?<=time\W+)\w+/i, asLocal)));
  return title?.column && hasOwnNotation(plain, title.column) ? undefined : title;
}

const HINTS: [RegExp, Column][] = [
  [/^(tz|zd|zt|lt)$|zone|offset|localtime|ships?time/, 'zd'],
  [/watch(?!keep)|chron|clock/, 'watch_error_s'],
  [/^dip|^height|eye/, 'eye_height_m'],
  [/index|^i[ec](deg|sec)/, 'index_error'],
];

/**
 * The column that an unknown title seems to mean: a slip of spelling, or a unit that is not ours.
 * Passing over such a column would drop a correction.
 */
export function resembles(text: string): Column | undefined {
  const key = keyOf(text);
  for (const [known, { column, isSure }] of NAMES) {
    if (!isSure || column === 'note' || known.length < 5) continue;
    const isMisspelt =
      Math.abs(key.length - known.length) <= 2 &&
      editDistance(key, known) <= (known.length < 8 ? 1 : 2);
    const hasOtherUnit = key.startsWith(known) && key.length <= known.length + 5;
    if (isMisspelt || hasOtherUnit) return column;
  }
  return HINTS.find(([pattern]) => pattern.test(key))?.[1];
}
