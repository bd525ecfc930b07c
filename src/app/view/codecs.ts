// How values are written in a link.
import { parseNumber, rounded } from '#formats/number';
import { parseLatitude, parseLongitude } from '#formats/parse-angle';
import { parseBearing } from '#formats/parse-bearing';
import { parseTime } from '#formats/parse-time';
import { listed, quoted } from '#base/words';
import { formatIso } from '#formats/time';
import { parseZone } from '#formats/zone';
import type { Utc } from '#sky/calendar';
import { InputError } from '#base/input-error';
import type { Codec } from './link.svelte';

const decimal = (value: number) => String(rounded(value, 6));

export const text: Codec<string> = { parse: (written) => written.slice(0, 200), format: String };
export const flag: Codec<boolean> = {
  parse: (written) => written !== '0',
  format: (on) => (on ? '1' : '0'),
};
export const latitude: Codec<number> = { parse: parseLatitude, format: decimal };
export const longitude: Codec<number> = { parse: parseLongitude, format: decimal };
export const bearing: Codec<number> = { parse: parseBearing, format: decimal };
export const time: Codec<Utc> = { parse: parseTime, format: formatIso };

/** A zone, or `ship` for the nautical zone of the place. */
export const zone: Codec<string> = {
  parse: (written) => (written === 'ship' ? written : parseZone(written)),
  format: String,
};

export const number = (min: number, max: number): Codec<number> => ({
  parse: (written) => parseNumber(written, { min, max }),
  format: decimal,
});

export const oneOf = <const Choice extends string>(choices: readonly Choice[]): Codec<Choice> => ({
  parse(written) {
    const choice = choices.find((each) => each === written);
    if (choice === undefined)
      throw new InputError(`${quoted(written)} is not ${listed(choices, 'or')}.`);
    return choice;
  },
  format: String,
});

/** Values with commas between them. */
export const listOf = <Value>(each: Codec<Value>): Codec<readonly Value[]> => ({
  parse: (written) =>
    written
      .split(',')
      .filter(Boolean)
      .map((part) => each.parse(part)),
  format: (values) => values.map((value) => each.format(value)).join(','),
});
