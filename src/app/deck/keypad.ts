// A sextant's reading as it is typed on the deck's keypad. The text is the whole state: `47°07.3`.
import type { Degrees } from '#base/units';
import { formatAngle } from '#formats/angle';

/** A digit, `next` for the degree sign or the point, or `back`. */
export type Key = `${number}` | 'next' | 'back';

/**
 * It moves on by itself as soon as a part can take no more digits, so 4 7 0 7 3 is 47°07.3′.
 * Where the arc may read over 100°, up to `highest`, the degrees that could go on wait for a third digit.
 */
export function typed(text: string, key: Key, highest: Degrees = 99): string {
  if (key === 'back') return text.replace(/[°.]$/, '').slice(0, -1);
  const [degrees, minutes, tenths] = text.split(/[°.]/) as [string, string?, string?];
  if (tenths !== undefined) return key === 'next' || tenths ? text : text + key;
  if (minutes !== undefined) {
    if (key === 'next') return minutes ? `${degrees}°0${minutes}.` : text;
    if (minutes) return `${text}${key}.`;
    return Number(key) > 5 ? `${text}0${key}.` : text + key;
  }
  if (key === 'next') return text && `${text}°`;
  const firstTwo = Number((text + key).slice(0, 2));
  const digits = firstTwo >= 10 && 10 * firstTwo < highest ? 3 : 2;
  return text.length + 1 === digits ? `${text}${key}°` : text + key;
}

/** Nothing until the degrees and the whole minutes are there. */
export function readingOf(text: string): Degrees | undefined {
  const [, degrees, minutes] = /^(\d+)°(\d\d\.\d?)$/.exec(text) ?? [];
  return degrees ? Number(degrees) + parseFloat(minutes) / 60 : undefined;
}

/** Whether five keys, meant for a low altitude, may have made this: 1 2 3 4 5 gives `123°45.` on a long arc. */
export const mayBeLow = (text: string): boolean => /^\d{3}°(\d\d\.|0[6-9]\.\d)$/.test(text);

export const textOf = (reading: Degrees): string => formatAngle(reading).replace('′', '');

/** What is still to be typed, to stand faintly after the text. */
export function restOf(text: string): string {
  if (!text.includes('°')) return `${'–'.repeat(Math.max(1, 2 - text.length))}°––.–′`;
  return '––.–′'.slice(text.split('°')[1].length);
}
