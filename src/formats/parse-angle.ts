import { InputError } from '#base/input-error';
import { wrap180, type Arcminutes, type Degrees, type LatLon } from '#base/units';
import { parseNumber, within, type Range } from './number';
import { quoted } from '#base/words';
import { plainMarks } from './text';

const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const SEXAGESIMAL = new RegExp(
  String.raw`^${NUMBER}(?:(?: ?(?:°|[d*:-]) ?| )` +
    String.raw`(?:${NUMBER}(?:(?: ?(?:'|[m:-]) ?| )(?:${NUMBER} ?(?:"|s)?)?)?)?)?$`,
  'i',
);
const LONGEST = 60;

/** Words as books print them, and the marks that they stand for. */
const WORDS: [RegExp, string][] = [
  [/(?<![a-z])(?:lat(?:itude)?|long?(?:itude)?|lng)(?![a-z])\.? ?[:=]? ?/gi, ''],
  [/(?<![a-z])(?:(n)orth|(s)outh|(e)ast|(w)est)(?![a-z])/gi, '$1$2$3$4'],
  [/(?<=\d) ?deg(?:ree)?s?(?![a-z])(?:\.(?!\d))?(?:,(?= \d+(?:[.,]\d+)? ?(?:min|')))?/gi, '°'],
  [/(?<=\d) ?deg(?=[nsew]$)/gi, '°'],
  [/(?<=\d) ?min(?:ute)?s?(?![a-z])(?:\.(?!\d))?/gi, "'"],
  [/(?<=\d) ?min(?=[nsew]$)/gi, "'"],
  [/(?<=\d) ?sec(?:ond)?s?(?![a-z])\.?/gi, '"'],
  [/(?<=[\d°'" ][nsew])\.(?!\d)/gi, ''],
];

const inMarks = (text: string): string =>
  WORDS.reduce((rest, [word, mark]) => rest.replace(word, mark), plainMarks(text)).trim();

/** It has figures, and no words but those of a position. */
export const looksLikePosition = (text: string): boolean =>
  /\d/.test(text) && !/\p{L}{3}/u.test(inMarks(text.slice(0, 2 * LONGEST)));

const southOrSeconds = (text: string) =>
  new InputError(`${quoted(text)} is ambiguous: its S may be seconds or south.`);

/** Takes a letter of `hemispheres` from either end, or from the place of the degree sign. */
function takeHemisphere(text: string, hemispheres: string): [rest: string, letter?: string] {
  if (!hemispheres) return [text];
  const letter = `[${hemispheres}]`;
  const leading = new RegExp(`^(${letter}) ?(.*)$`, 'i').exec(text);
  if (leading) return [leading[2], leading[1]];
  const inside = new RegExp(String.raw`^(\d+)°? ?(${letter}) ?(\d.*)$`, 'i').exec(text);
  if (inside) return [`${inside[1]} ${inside[3]}`, inside[2]];
  // In 47d35m42s the s is the seconds.
  if (/m ?[\d.]+ ?s$/.test(text)) return [text];
  if (hemispheres === 'NS' && /M ?[\d.]+ ?[sS]$|' ?[\d.]+s$/.test(text)) throw southOrSeconds(text);
  const trailing = new RegExp(`^(.*?) ?(${letter})$`, 'i').exec(text);
  return trailing ? [trailing[1], trailing[2]] : [text];
}

function sexagesimal(text: string, hemispheres: '' | 'NS' | 'EW', range: Range): Degrees {
  const refuse = (cause: string) => new InputError(`${quoted(text)} ${cause}.`);
  if (/^[+-]?[\d.,]+e[+-]\d+$/i.test(text.trim())) return parseNumber(text, range);
  const plain = inMarks(text.slice(0, LONGEST + 1))
    .replace(/,/g, '.')
    .replace(/(\d)(['°])(\.\d+)/, '$1$3$2');
  const [signed, letter] = takeHemisphere(plain, hemispheres);
  const parts = text.length > LONGEST ? null : SEXAGESIMAL.exec(signed.replace(/^[+-] ?/, ''));
  if (!parts) {
    const suffix = hemispheres ? ` ${hemispheres[0]}` : '';
    throw refuse(`is not an angle: write it as 47 35.7${suffix} or 47.595`);
  }
  if (/[-:]$/.test(signed)) throw refuse(`ends in "${signed.slice(-1)}": a sign goes in front`);
  if (/'\d$/.test(signed))
    throw refuse('is ambiguous: its last figure may be seconds, or tenths of a minute');
  const given = parts.slice(1).filter(Boolean);
  if (given.slice(0, -1).some((part) => !Number.isInteger(Number(part)))) {
    throw refuse('has a fraction before its last part');
  }
  const [degrees, minutes = 0, seconds = 0] = given.map(Number);
  if (minutes >= 60) throw refuse(`has ${minutes} minutes, and there must be fewer than 60`);
  if (seconds >= 60) throw refuse(`has ${seconds} seconds, and there must be fewer than 60`);
  if (letter && signed.startsWith('-')) throw refuse(`has both a minus sign and ${letter}`);
  const isNegative = signed.startsWith('-') || /[SW]/i.test(letter ?? '');
  return within((isNegative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600), text, range);
}

/** Decimal degrees, or degrees and minutes (and seconds) in any usual punctuation. */
export const parseAngle = (text: string, range: Range = { min: -360, max: 360 }): Degrees =>
  sexagesimal(text, '', range);

/** A latitude or a declination. */
export const parseLatitude = (text: string): Degrees =>
  sexagesimal(text, 'NS', { min: -90, max: 90 });

export const parseLongitude = (text: string): Degrees =>
  wrap180(sexagesimal(text, 'EW', { min: -180, max: 180 }));

/** Where a latitude ends and a longitude starts, in order of trust. */
const POSITION_SPLITS = [
  /^([NS].*?)[ ,;/]*([EW].*)$/i,
  /^(.*[NS])[ ,;/]*([^NS]*[EW])$/i,
  /^(\d+°? ?[NS] ?\d.*?)[ ,;/]+(\d+°? ?[EW].*)$/i,
  /^([^;/]+)[;/]([^;/]+)$/,
  /^(\S+?),? (\S+)$/,
  /^(.+), (.+)$/,
  /^([^,]+),([^,]+)$/,
  /^(\S+ \S+) (\S+ \S+)$/,
];

/** A latitude and then a longitude: `47 35.7N 52 10.4W`, `47.6,-52.17`, `Lat 47 deg 35.7' North, …`. */
export function parsePosition(text: string): LatLon {
  const plain = text.length > 2 * LONGEST ? '' : inMarks(text).replace(/^\((.*)\)$/, '$1');
  const parts = POSITION_SPLITS.map((split) => split.exec(plain)).find(Boolean);
  // `47 35.7N` is a latitude alone, not 47°N with a longitude.
  const isReversed = /^(long?|lng)/i.test(text.trim()) && !/[EW]/i.test(plain);
  if (!parts || isReversed || /[NS]/i.test(parts[1]) !== /[EW]/i.test(parts[2])) {
    throw new InputError(
      `${quoted(text)} is not a position: write it as 47 35.7N 52 10.4W or 47.6,-52.17.`,
    );
  }
  // The longitude has a letter, so the latitude should too.
  if (/^[^NS]*m ?[\d.]+ ?s$/i.test(parts[1])) throw southOrSeconds(text);
  return { lat: parseLatitude(parts[1]), lon: parseLongitude(parts[2]) };
}

/** Positive when the sextant reads too high: `1.5 on` is 1.5, and `1.5 off` is −1.5. */
export function parseIndexError(text: string): Arcminutes {
  const range = { min: -60, max: 60, unit: /'|(arc ?)?min(ute)?s?/ };
  const side = /\(?(on|off)([ -]the)?([ -]arc)?\)?/i.exec(text);
  if (!side) return parseNumber(text, range);
  const size = parseNumber(text.replace(side[0], '').trim(), range);
  const isOff = side[1].toLowerCase() === 'off';
  if (size < 0 || (isOff && text.includes('+'))) {
    throw new InputError(`${quoted(text)} has both a sign and "${side[1]}": give one of them.`);
  }
  return isOff ? 0 - size : size;
}
