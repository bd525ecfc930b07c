// How each column that holds one number is read.
import type { Seconds } from '#base/units';
import { DAY, SECOND } from '#sky/calendar';
import { parseNumber, rounded } from '../number';
import { parseIndexError, parseLatitude, parseLongitude } from '../parse-angle';
import { parseBearing } from '../parse-bearing';
import type { Column } from './columns';
import * as fields from './fields';

/** A word in the cell wins over the sense of its column. */
const opposite = (parse: (text: string) => number, words: RegExp) => (text: string) =>
  words.test(text) ? parse(text) : 0 - parse(text);

const size = (text: string) => parseNumber(text, { min: 0, max: 10_000 });
const miles = (text: string) => parseNumber(text, { min: 0, max: 1e7, unit: /nmi?|miles|m/ });

/** No log is read to a thousandth of a mile, so in `1,204` and `1.204,0` the first mark groups the digits. */
const ungrouped = (text: string) =>
  text.replace(/^([1-9]\d{0,2})(?:[, '’\u00a0\u202f](?=\d{3}(?!\d))|\.(?=\d{3},))/, '$1');

/** No stopwatch shows five decimals: that is a spreadsheet's fraction of a day. */
function parseElapsed(text: string): Seconds {
  const value = fields.parseDuration(text);
  return /^0[.,]\d{5,}$/.test(text) ? rounded((value * DAY) / SECOND, 1) : value;
}

/** The columns that hold one number, each in the units and the sense that a log keeps. */
export const NUMBERS = {
  hs: fields.parseAltitude,
  ho: fields.parseAltitude,
  index_error: parseIndexError,
  ic: opposite(parseIndexError, /on|off/i),
  eye_height_m: (text) => fields.parseEyeHeight(text),
  eye_height_ft: (text) => fields.parseEyeHeight(text, true),
  dip: fields.parseDip,
  temperature_c: (text) => fields.parseTemperature(text),
  temperature_f: (text) => fields.parseTemperature(text, true),
  pressure_hpa: (text) => fields.parsePressure(text),
  pressure_inhg: (text) => fields.parsePressure(text, true),
  watch_error_s: fields.parseWatchError,
  watch_correction_s: opposite(fields.parseWatchError, /f|slow|\(s\)/i),
  time_sigma_s: size,
  watch_error_sigma_s: size,
  shore_nm: fields.parseShore,
  sigma: fields.parseSigma,
  bearing: parseBearing,
  lat: parseLatitude,
  lon: parseLongitude,
  variation: parseLongitude,
  deviation: parseLongitude,
  speed: fields.parseSpeed,
  log: (text) => miles(ungrouped(text)),
  elapsed: parseElapsed,
  run_by_log_nm: miles,
  sight_sigma: fields.parseSigma,
  common_sigma: size,
  horizon_sigma: size,
  watch_sigma_s: size,
  current_sigma_kn: size,
} satisfies Partial<Record<Column, (text: string) => number>>;

export type NumberColumn = keyof typeof NUMBERS;
