// The blanks of the learner's form: how each is named, written and read.
import { InputError } from '#base/input-error';
import type { Degrees, LatLon, NauticalMiles } from '#base/units';
import {
  formatAngle,
  formatBearing,
  formatDeclination,
  formatHourAngle,
  formatIntercept,
  formatLatitude,
  formatLongitude,
} from '#formats/angle';
import { parseNumber } from '#formats/number';
import { parseAngle, parseLatitude, parseLongitude, parsePosition } from '#formats/parse-angle';
import { parseBearing } from '#formats/parse-bearing';
import { asksFix, isNoon, type Question } from './question';

export type Entry =
  'ho' | 'gha' | 'dec' | 'apLat' | 'apLon' | 'lha' | 'hc' | 'zn' | 'intercept' | 'zd' | 'latitude';

/** All in degrees, the intercept too. By formulas, the assumed position is the DR. */
export type Entries = Record<Entry, Degrees>;

interface Blank {
  name: string;
  /** The words for positive and for negative, one of which ends the text. */
  sides?: [string, string];
  format(value: Degrees): string;
  parse(text: string): Degrees;
}

const parseMiles = (text: string): NauticalMiles =>
  parseNumber(text, { min: -5400, max: 5400, unit: /'|nm/ });

/** With no word, its sign tells: that is how the first release stored it. */
function parseIntercept(text: string): Degrees {
  const miles = parseMiles(text.replace(/ ?(toward|away)$/i, ''));
  return (/away$/i.test(text) ? -Math.abs(miles) : miles) / 60;
}

const northOrSouth = (name: string, format: Blank['format']): Blank => ({
  name,
  sides: ['N', 'S'],
  format,
  parse: parseLatitude,
});

export const FORM: Record<Entry, Blank> = {
  ho: { name: 'Ho', format: formatAngle, parse: parseAngle },
  gha: {
    name: 'GHA',
    format: formatHourAngle,
    parse: (text) => parseAngle(text, { min: 0, max: 720 }),
  },
  dec: northOrSouth('Dec', formatDeclination),
  apLat: northOrSouth('AP latitude', formatLatitude),
  apLon: {
    name: 'AP longitude',
    sides: ['E', 'W'],
    format: formatLongitude,
    parse: parseLongitude,
  },
  lha: {
    name: 'LHA',
    format: formatHourAngle,
    parse: (text) => parseAngle(text, { min: -360, max: 900 }),
  },
  hc: { name: 'Hc', format: formatAngle, parse: parseAngle },
  zn: { name: 'Zn', format: (value) => formatBearing(value), parse: parseBearing },
  intercept: {
    name: 'Intercept',
    sides: ['Toward', 'Away'],
    format: (value) => formatIntercept(60 * value),
    parse: parseIntercept,
  },
  zd: { name: 'Zenith distance', format: formatAngle, parse: parseAngle },
  latitude: northOrSouth('Latitude', formatLatitude),
};

/** `23 10.4 S` is its size and its side. A minus sign names the second side. */
export function splitSide(text: string, sides: readonly string[]): [size: string, side?: string] {
  if (sides.length === 0) return [text];
  const side = sides.find((each) => text.toLowerCase().endsWith(each.toLowerCase()));
  const size = text.slice(0, text.length - (side?.length ?? 0)).trim();
  return /^[-−]/.test(size) ? [size.slice(1), sides[1]] : [size, side];
}

/** Those that a sight asks for, in the order that they are worked. */
export function entriesOf(question: Question, index: number): Entry[] {
  if (isNoon(question, index)) return ['ho', 'zd', 'dec', 'latitude'];
  const dec: Entry[] = question.kind === 'stars' ? [] : ['dec'];
  const assumed: Entry[] = question.method === 'formulas' ? [] : ['apLat', 'apLon'];
  return ['ho', 'gha', ...dec, ...assumed, 'lha', 'hc', 'zn', 'intercept'];
}

export const sightName = (question: Question, index: number): string =>
  isNoon(question, index) ? 'Noon' : question.leg ? 'Forenoon' : question.sights[index].body;

/** As typed, by sight and entry (`0.ho`, `2.zn`); and `run`, `fix`, `name` and `remarks`. */
export type Typed = Partial<Record<string, string>>;

export interface Answers {
  sights: Partial<Entries>[];
  run?: NauticalMiles;
  fix?: LatLon;
  /** Each entry that could not be read, and why. It counts as blank. */
  faults: string[];
}

export function readAnswers(question: Question, typed: Typed): Answers {
  const faults: string[] = [];
  function read<Value>(field: string, place: string, parse: (text: string) => Value) {
    const text = typed[field]?.trim();
    try {
      return text ? parse(text) : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`${place}: ${error.message}`);
      return undefined;
    }
  }
  const sights = question.sights.map((_, index) =>
    Object.fromEntries(
      entriesOf(question, index).map((entry) => {
        const { name, parse } = FORM[entry];
        return [entry, read(`${index}.${entry}`, `${sightName(question, index)}, ${name}`, parse)];
      }),
    ),
  );
  const run = question.leg && read('run', 'The run', parseMiles);
  const fix = asksFix(question) ? read('fix', 'The fix', parsePosition) : undefined;
  return { sights, run, fix, faults };
}
