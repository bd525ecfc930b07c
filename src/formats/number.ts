import { InputError } from '#base/input-error';
import { quoted } from '#base/words';
import { plainMarks } from './text';

const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

export interface Range {
  min: number;
  max: number;
  /** A unit that may follow the number. */
  unit?: RegExp;
}

/** A number with a decimal point or comma. */
export function parseNumber(text: string, { min, max, unit }: Range): number {
  const plain = plainMarks(text).replace(/^([+-]) /, '$1');
  const digits = unit ? plain.replace(new RegExp(` ?(${unit.source})$`, 'i'), '') : plain;
  if (!DECIMAL.test(digits)) throw new InputError(`${quoted(text)} is not a number.`);
  return within(Number(digits.replace(',', '.')), text, { min, max });
}

/** What `parse` reads, on the side that `sign` gives unless the text has a sign or a side of its own. */
export function parseOnSide(text: string, sign: number, parse: (text: string) => number): number {
  const read = parse(text);
  try {
    // Only a bare size can take a minus sign.
    return sign * -parse(`-${text}`) || 0;
  } catch {
    return read;
  }
}

export function within(value: number, text: string, { min, max }: Range): number {
  if (value >= min && value <= max) return value + 0 || 0;
  const [low, high] = [min, max].map((limit) => String(limit).replace('-', '−'));
  throw new InputError(`${quoted(text)} is out of range: it must be from ${low} to ${high}.`);
}

/** Fixed decimals with a true minus sign, and never `−0.0`. */
export function formatNumber(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

/** As `formatNumber`, with `+` before a positive value. */
export function formatSigned(value: number, decimals: number): string {
  const text = formatNumber(value, decimals);
  return Number(text) > 0 ? `+${text}` : text;
}

/** `0.42 nm`, `7.3 nm`, `1,250 nm`. */
export function formatMiles(miles: number): string {
  const digits =
    miles < 99.95 ? miles.toFixed(miles < 0.995 ? 2 : 1) : Math.round(miles).toLocaleString('en');
  return `${digits} nm`;
}

/** Rounded for JSON or a link, without trailing digits of noise. */
export const rounded = (value: number, decimals: number): number =>
  Number(value.toFixed(decimals)) || 0;
