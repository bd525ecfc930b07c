// What one line under the header is, and the row that it makes.
import { InputError } from '#base/input-error';
import type { Row } from '../cells';
import { DATES, isAmong, type Column } from '../columns';
import { fromSafeText } from '../write-csv';
import type { Grid, Line } from './grid';
import { findHeader, isFigure, WITH_ALTITUDE } from './header';
import { joined, type Field } from './join';
import { beginsWithLabel } from './labels';
import { isComment } from './settings';
import { readTitle } from './titles';

/** What spreadsheets and data tools write in an empty cell. */
const EMPTY = /^([-–—]*|n\/?a|#n\/a|nan|null|none)$/i;
const DITTO = /^(-* ?(["〃”“„″]{1,2}|''|’’|,,|\/\/) ?-*|do\.?|ditto|idem|same|as above|[↓^])$/i;

const tidied = (cell: string) => {
  const text = cell.trim();
  return EMPTY.test(text) ? '' : text.replace(/^="(.*)"$|^'(?=[-+\d])/, '$1');
};

/** A comment, a heading or a line of settings, as against a row of the table. */
export function isAside({ cells }: Line, { titles }: Grid): boolean {
  if (isComment(cells)) return true;
  const first = cells.findIndex((cell) => cell.trim() !== '');
  const column = readTitle(titles.at(first) ?? '')?.column;
  const others = cells.slice(first + 1).filter((cell) => cell.trim() !== '');
  if (first < 0 || /^[\W\d]/.test(cells[first].trim())) return false;
  // A row may begin with its note, its body or a word of its own, but then it has a time too.
  const isFree = !column || column === 'note' || column === 'body';
  if (isFree && (column === 'note' || others.some((cell) => /\d:\d\d/.test(cell)))) return false;
  return (
    beginsWithLabel(cells) || (column !== 'body' && others.length === 0 && !isFigure(cells[first]))
  );
}

/** An unquoted decimal comma shifts every later cell, and the row must not be read as it falls. */
export function overflowOf(
  { cells }: Line,
  { titles, delimiter }: Grid,
  fields: Field[],
): Row['fault'] {
  if (cells.length <= titles.length) return undefined;
  const isTaken = (index: number) =>
    delimiter !== ',' && fields.some(({ pieces }) => pieces.some((piece) => piece.index === index));
  const hasSplitNumber = cells.some(
    (cell, i) => /(^|[^.\d:])\d+$/.test(cell) && /^\d+['′]?[NSEW]?$/.test(cells[i + 1] ?? ''),
  );
  const spills = cells.some((cell, i) => i >= titles.length && cell.trim() !== '' && !isTaken(i));
  const hint = delimiter === ',' ? ' Is a decimal comma not in quotes?' : '';
  return spills || (delimiter === ',' && hasSplitNumber)
    ? { cause: `It has ${cells.length} cells, but the header has ${titles.length}.${hint}` }
    : undefined;
}

/** The cells of each line, with each ditto mark made the cell above it. */
export function withoutDittos(lines: Line[]): string[][] {
  const above: string[] = [];
  return lines.map(({ cells }) =>
    cells.map(tidied).map((cell, i) => {
      if (DITTO.test(cell)) return above[i] ?? cell;
      if (cell) above[i] = cell;
      return cell;
    }),
  );
}

/** `above` is the last cell that each column has had, this line's among them. */
export function rowOf(line: Line, cells: string[], above: string[], fields: Field[]): Row {
  const row: Row = { place: line.place, cells: {}, source: line.source };
  const cellsFor = (column: Column) => {
    if (column === 'note') return line.cells.map((cell) => (cell.trim() ? fromSafeText(cell) : ''));
    // A row that gives only its day has the month and the year above it.
    return isAmong(DATES, column) ? above : cells;
  };
  for (const field of fields) {
    const { column, pieces } = field;
    const written = pieces.map(({ index }) => line.cells.at(index)?.trim() ?? '');
    // A date that is left empty or dittoed is carried on, which takes it past midnight too.
    if (isAmong(DATES, column) && written.every((cell) => !cell || DITTO.test(cell))) continue;
    try {
      const text = joined(field, cellsFor(column));
      if (text !== undefined) row.cells[column] = text;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      row.fault ??= { column, cause: error.message };
    }
  }
  return row;
}

/** Two files joined end to end repeat the header. */
export const repeatsHeader = ({ cells }: Line, { header }: Grid): boolean =>
  header.some((line) =>
    cells.every(
      (cell, i) => cell.replace('\ufeff', '').trim() === (line.cells.at(i)?.trim() ?? ''),
    ),
  );

function senseOf(text = ''): string {
  const title = readTitle(text.trim());
  return JSON.stringify(title?.column === 'note' ? {} : { ...title, isSure: undefined });
}

/** The lines of any later table that puts some column to another use, each with that table's header. */
export function otherTables({ below, header, titles }: Grid): Map<Line, Line> {
  const firsts = [titles, ...header.map(({ cells }) => cells)];
  const isAsBefore = (cell: string, i: number) =>
    cell.trim() === '' || firsts.some((each) => senseOf(each.at(i)) === senseOf(cell));
  const headers = new Map<Line, Line>();
  let other: Line | undefined;
  for (const line of below) {
    const { cells } = line;
    const isText = !cells.some((cell) => /^\W*\d/.test(cell)) && !/^\s*#./.test(cells[0]);
    if (isText && (findHeader([cells])?.score ?? 0) >= WITH_ALTITUDE)
      other = cells.every(isAsBefore) ? undefined : line;
    else if (other) headers.set(line, other);
  }
  return headers;
}
