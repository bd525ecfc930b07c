// A sheet's XML, written again so that the library which reads it loses nothing that the sheet shows.
import { InputError } from '#base/input-error';
import { listed } from '#base/words';
import { escapeXml } from '../xml';
import { MAX_ROWS, tooManyRows } from './decode';
import { indexOfLetter, letterOf, MOST_COLUMNS } from './layout/grid';
import { attribute, isSet, tagsIn, unprefixed, type Book } from './xlsx-book';
import { shownIn } from './xlsx-shown';

interface Cell {
  style?: number;
  /** `s` for a shared string, `n` for a number, and so on. */
  type: string;
  xml: string;
}

/** By row, from 1, and then by column, from 0. */
type Cells = Map<number, Map<number, Cell>>;

const textCell = (text: string): Cell => ({
  type: 'inlineStr',
  xml: `<is><t>${text}</t></is>`,
});

function cellOf(tag: string, xml: string, { styles, epoch }: Book): Cell | undefined {
  const [style, type] = [Number(attribute(tag, 's') ?? 0), attribute(tag, 't') ?? 'n'];
  const [, value] = /<v(?:\s[^<>]*)?>([^<]+)/.exec(xml) ?? [];
  if (!value && type !== 'inlineStr') {
    // A program that writes a workbook may leave its formulas for the spreadsheet to work out.
    const formula = type === 'str' ? null : /<f(?:\s[^<>]*)?>([^<]*)/.exec(xml);
    return formula ? textCell(`=${formula[1]}`) : undefined;
  }
  // The library takes `#REF!` for an empty cell, which would then have its default.
  if (type === 'e') return textCell(value);
  const format = type === 'n' && Number.isFinite(+value) && styles.at(style)?.format;
  const shown = format && shownIn(+value, format, epoch);
  return shown ? { ...textCell(escapeXml(shown)), style } : { style, type, xml };
}

/** The library makes room for every cell up to the last, so empty ones are left out and a far one is refused. */
function cellsIn(xml: string, book: Book) {
  const cells: Cells = new Map();
  const hiddenRows = new Set<number>();
  let [row, column] = [0, 0];
  for (const { 0: tag, 1: name, index } of tagsIn(xml, 'row|c')) {
    // A file may leave out the addresses.
    const [, letters, number] = /^([A-Z]{0,3})(\d+)$/.exec(attribute(tag, 'r') ?? '') ?? [];
    if (name === 'row') [row, column] = [number ? Number(number) : row + 1, -1];
    else column = letters ? indexOfLetter(letters) : column + 1;
    if (name === 'row' && isSet(tag, 'hidden')) hiddenRows.add(row);
    if (name === 'row' || tag.endsWith('/>')) continue;
    const cell = cellOf(tag, contentFrom(xml, index + tag.length), book);
    if (!cell) continue;
    if (row > 2 * MAX_ROWS) throw tooManyRows();
    if (column >= MOST_COLUMNS)
      throw new InputError(
        `Cell ${letterOf(column)}${row} is past the limit of ${MOST_COLUMNS} columns.`,
      );
    cells.set(row, (cells.get(row) ?? new Map<number, Cell>()).set(column, cell));
  }
  return { cells, hiddenRows };
}

/** Up to the end of the cell. */
function contentFrom(xml: string, start: number): string {
  const end = /<\/?c(?=[\s/>])/g;
  end.lastIndex = start;
  return xml.slice(start, end.exec(xml)?.index);
}

/** A cell that is merged down a column holds for each of its rows. */
function fillMerged(xml: string, cells: Cells): void {
  for (const [tag] of tagsIn(xml, 'mergeCell')) {
    const [, letters, top, bottom] =
      /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, 'ref') ?? '') ?? [];
    const column = indexOfLetter(letters ?? '');
    const first = cells.get(+top)?.get(column);
    if (!first) continue;
    // As a ditto, a date goes on past midnight. A title is copied, since a ditto there is seconds.
    const rest = first.type === 'n' ? textCell('〃') : first;
    for (let row = +top + 1; row <= +bottom && cells.get(row)?.has(column) === false; row++)
      cells.get(row)?.set(column, rest);
  }
}

const inOrder = <Value>(map: Map<number, Value>) => [...map].sort(([a], [b]) => a - b);

/** The letters of those that hold something. */
function hiddenColumnsIn(xml: string, cells: Cells): string[] {
  const ranges = [...tagsIn(xml, 'col')]
    .filter(([tag]) => isSet(tag, 'hidden'))
    .map(([tag]) => ['min', 'max'].map((name) => Number(attribute(tag, name)) - 1));
  return [...new Set([...cells.values()].flatMap((row) => [...row.keys()]))]
    .filter((column) => ranges.some(([min, max]) => column >= min && column <= max))
    .map(letterOf);
}

function readAnyway(kind: string, names: (string | number)[], how: string): string[] {
  if (names.length === 0) return [];
  const some = [...names.slice(0, 6).map(String), ...(names.length > 6 ? ['others'] : [])];
  const subject = names.length > 1 ? `${kind}s ${listed(some)} are` : `${kind} ${some[0]} is`;
  return [`${subject} ${how} in the workbook, but read like the rest.`];
}

/** `doubts` tell of what the sheet hides or strikes out, which its text cannot show. */
export function plainSheet(sheet: string, book: Book): { xml: string; doubts: string[] } {
  const xml = unprefixed(sheet);
  const { cells, hiddenRows } = cellsIn(xml, book);
  const isStruck = (row: number) =>
    [...(cells.get(row)?.values() ?? [])].some(({ style = 0 }) => book.styles.at(style)?.isStruck);
  const doubts = [
    ...readAnyway(
      'Row',
      [...hiddenRows].filter((row) => cells.has(row)),
      'hidden',
    ),
    ...readAnyway('Row', [...cells.keys()].filter(isStruck), 'struck out'),
    ...readAnyway('Column', hiddenColumnsIn(xml, cells), 'hidden'),
  ];
  fillMerged(xml, cells);
  const rows = inOrder(cells).map(([row, own]) => {
    const written = inOrder(own).map(
      ([column, cell]) =>
        `<c r="${letterOf(column)}${row}" ${cell.style ? `s="${cell.style}" ` : ''}t="${cell.type}">${cell.xml}</c>`,
    );
    return `<row r="${row}">${written.join('')}</row>`;
  });
  return { xml: `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`, doubts };
}
