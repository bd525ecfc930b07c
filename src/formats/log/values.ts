// What a cell says under a given column: enough to tell whether it fits there, or agrees with another.
import { parsePosition } from '../parse-angle';
import { attempt } from './cells';
import { CLOCKS, COURSES, DATES, isAmong, ZONES, type Column } from './columns';
import { parseHorizon, parseLimb } from './fields';
import { NUMBERS, type NumberColumn } from './numbers';
import { parseCourse } from './run';
import { readDrTime, readStamp, type Stamp } from './times/stamp';
import { zonesIn } from './times/zones';

/** Any order will do, to tell that it is a date. */
const ANY_STYLE = { order: 'day-first', decimals: 9, isToTheMinute: false } as const;

function parse(column: Column, text: string): unknown {
  if (column in NUMBERS) return NUMBERS[column as NumberColumn](text);
  if (isAmong(COURSES, column)) {
    const { course, north = 'true_course' } = parseCourse(text);
    return north === 'true_course' ? course : `${course} ${north}`;
  }
  if (isAmong(ZONES, column)) return zonesIn(text, column).join();
  if (isAmong(DATES, column)) return readStamp(text, true, ANY_STYLE).midnight;
  if (isAmong(CLOCKS, column)) return readStamp(text, false, ANY_STYLE).sinceMidnight;
  const others: Partial<Record<Column, (text: string) => unknown>> = {
    dr_time: readDrTime,
    position: parsePosition,
    horizon: parseHorizon,
    limb: parseLimb,
    body: (name) => (/^\D/.test(name) ? name : undefined),
  };
  return (others[column] ?? String)(text);
}

export const valueOf = (column: Column, text: string): unknown =>
  attempt(() => parse(column, text));

export const stampOf = (text = '', isDate = false): Stamp | undefined =>
  attempt(() => readStamp(text, isDate, ANY_STYLE));

export const fits = (column: Column, text: string): boolean => valueOf(column, text) !== undefined;

/** Other words for the units and senses that a cell can hold. */
const SAME_AS: Partial<Record<string, string>> = {
  foot: 'ft',
  fahrenheit: 'F',
  behind: 'slow',
  ahead: 'fast',
  psc: 'compass',
};

export const withWord = (text: string, word: string): string =>
  `${text} ${SAME_AS[word.toLowerCase()] ?? word}`;

/** The figure would be another if this unit or sense stood after it: 9 and ft, 1.5 and off. */
export function isChangedBy(column: Column, text: string, word: string): boolean {
  if (
    !/\d/.test(text) ||
    !(column in NUMBERS || isAmong([...COURSES, ...CLOCKS, ...ZONES], column))
  )
    return false;
  const changed = valueOf(column, withWord(text, word));
  return changed !== undefined && changed !== valueOf(column, text);
}
