// Whether a column that is not read may hold something that bears on the fix.
import { attempt } from '../cells';
import { CLOCKS, DATES, isAmong } from '../columns';
import { joined, type Field } from './join';
import { saidIn } from './settings';
import { keyOf } from './titles';
import { fits, isChangedBy, stampOf, withWord } from '../values';

/** It only numbers the rows. */
export function isCount(title: string, cells: string[], index: number): boolean {
  const isNamed =
    /^(n|no|nr|num|number|id|row|line|item|index|seq|(sight|shot|obs)(no|nr|number|id)?)$/.test(
      keyOf(title),
    ) || title === '#';
  const counts = cells.every(
    (cell, i) => /^\d+\.?$/.test(cell) && (i === 0 || +cell > +cells[i - 1] || +cell === 1),
  );
  return (
    counts && (isNamed || (index === 0 && /^(unnamed0)?$/.test(keyOf(title)) && +cells[0] <= 1))
  );
}

const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day|\.)?$/i;

/** The column has weekdays, and one of them changes on a row that has no date. */
function namesNewDay(index: number, rows: string[][], fields: Field[]): boolean {
  const given = rows.filter((cells) => cells.at(index));
  const timed = fields.filter(({ column }) => isAmong([...DATES, ...CLOCKS], column));
  const isDated = (cells: string[]) =>
    timed.some((field) => {
      const text = attempt(() => joined(field, cells));
      return stampOf(text, isAmong(DATES, field.column))?.midnight !== undefined;
    });
  return (
    given.every((cells) => WEEKDAY.test(cells[index])) &&
    given.some((cells, i) => i > 0 && cells[index] !== given[i - 1][index] && !isDated(cells))
  );
}

/** A column with no figure may still hold units, senses or the day, or strike sights out. */
export function mayMatter(
  title: string,
  index: number,
  rows: string[][],
  fields: Field[],
): boolean {
  const given = rows.filter((cells) => cells.at(index));
  if (/^\W*\+ ?(\/|or) ?-\W*$|(?<!call ?)\bsign$/i.test(title))
    return given.every((cells) => cells[index] === '+');
  if (given.length === 0) return /\d/.test(title) && saidIn([title]).settings.length > 0;
  if (/artificial|bubble|reject|discard|exclude|omit|\bDST\b|daylight sav|summer time/i.test(title))
    return given.some((cells) => !/^(no?|false)$/i.test(cells[index]));
  if (namesNewDay(index, rows, fields)) return true;
  if (/wind|current|tide|swell|sea|weather|wx|sky|vis/i.test(title)) return false;
  const isNear = ({ pieces }: Field) =>
    /^$|dir|sense|unit|\//i.test(title) ||
    pieces.some((piece) => Math.abs(piece.index - index) === 1);
  return fields.filter(isNear).some((field) => {
    const pairs = given.flatMap((cells) => {
      const text = attempt(() => joined(field, cells));
      return text ? { text, word: cells[index] } : [];
    });
    return (
      pairs.every(({ text, word }) => fits(field.column, withWord(text, word))) &&
      pairs.some(({ text, word }) => isChangedBy(field.column, text, word))
    );
  });
}
