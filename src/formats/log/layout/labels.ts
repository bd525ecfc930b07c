// The names of settings, as they begin a phrase outside the table.
import { plainMarks } from '../../text';
import { CLOCKS, CONDITIONS, COURSES, DATES, isAmong, ZONES, type Column } from '../columns';
import { readTitle } from './titles';

// prettier-ignore
const SETTABLE: Column[] = [
  ...Object.values(CONDITIONS).flat(), ...DATES, ...CLOCKS, ...ZONES, ...COURSES,
  'variation', 'deviation', 'speed', 'log', 'lat', 'lon', 'position', 'dr_time', 'body', 'limb', 'sigma',
];

/** Where each match ends, the last first. */
export const endsOf = (text: string, pattern: RegExp): number[] =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => index + found.length).reverse();

/** The ways in which the text may begin with a label, the longest first. */
export function labelsOf(text: string) {
  const [words = ''] = /^[^\d|:=;]{1,45}/.exec(text) ?? [];
  return endsOf(words, /[\p{L})°]+(?!\p{L})/gu).flatMap((end) => {
    const [label, title] = [text.slice(0, end), readTitle(text.slice(0, end))];
    return title?.column && isAmong(SETTABLE, title.column)
      ? { ...title, column: title.column, label }
      : [];
  });
}

/** It begins with a label, as no row of a table does. */
export function beginsWithLabel(cells: string[]): boolean {
  const [first] = labelsOf(plainMarks(cells.find((cell) => cell.trim()) ?? ''));
  return first !== undefined && first.column !== 'body';
}
