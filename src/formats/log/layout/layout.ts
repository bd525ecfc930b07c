// What each column of a table is, worked out before any row is read.
import { InputError } from '#base/input-error';
import { listed, quoted } from '#base/words';
import { attempt } from '../cells';
import { alternativesOf, COLUMNS, IGNORE } from '../columns';
import { indexOfLetter, letterOf, type Grid } from './grid';
import { fieldsOf } from './groups';
import { isFigure } from './header';
import { joined, kindOf, type Field } from './join';
import { readTitle, resembles, type Part } from './titles';
import { isCount, mayMatter } from './unused';
import { valueOf } from '../values';

/** For a column's title or its letter, the title that it should have had, or `ignore`. */
export type Retitled = Record<string, string>;

/** A column of the file, and what it was taken for. */
export interface Understood {
  letter: string;
  title: string;
  /** Its first cell. */
  sample: string;
  /** Absent if it was not read. */
  meaning?: string;
  /** It has figures, or words that bear on figures, and nobody has said to pass over them. */
  isUnread: boolean;
}

export interface Layout {
  fields: Field[];
  columns: Understood[];
  /** The indices of the columns that are neither read nor told of, and that nobody has said to ignore. */
  passedOver: number[];
  /** Why no row can be read, until the user says what a column is. */
  refusal?: string;
}

const PART_NAMES: Partial<Record<Part, string>> = {
  deg: 'degrees',
  hour: 'hours',
  min: 'minutes',
  sec: 'seconds',
  tenths: 'tenths',
  day: 'day',
  month: 'month',
  year: 'year',
};

/** `"Wind"`, or `F` if it has no title. */
export const nameOf = ({ title, letter }: Understood): string => (title ? quoted(title) : letter);

/** The app names a column by its letter after a $, since H may also be a title. */
function indexNamed(titles: string[], name: string): number {
  const wanted = name.trim().toLowerCase();
  const byTitle = titles.findIndex((title) => title && title.toLowerCase() === wanted);
  if (byTitle >= 0 && !name.startsWith('$')) return byTitle;
  return titles.findIndex((_, index) => letterOf(index) === name.replace(/^\$/, ''));
}

/** For each column, the title that the user has chosen for it. */
function chosenTitles(titles: string[], retitled: Retitled): (string | undefined)[] {
  const chosen = titles.map((): string | undefined => undefined);
  for (const [name, title] of Object.entries(retitled)) {
    const index = indexNamed(titles, name);
    if (index < 0) throw new InputError(`The file has no column ${quoted(name)}.`);
    if (title !== IGNORE && !readTitle(title))
      throw new InputError(
        `${quoted(title)} is not a known column, such as hs, index_error or ignore.`,
      );
    chosen[index] = title;
  }
  return chosen;
}

/** A sheet often works out, in one column, the angle or the time that was typed in several. */
function repeats(field: Field, other: Field, rows: string[][]): boolean {
  const kind = kindOf(field.column);
  const isSplit = field.pieces.length > 1 || other.pieces.length > 1;
  if (kind !== 'angle' && !(kind === 'clock' && isSplit)) return false;
  return rows.every((cells) => {
    const [a, b] = [field, other].map((each) => attempt(() => joined(each, cells)));
    if (a === undefined || b === undefined) return a === b;
    return Math.abs(Number(valueOf(field.column, a)) - Number(valueOf(field.column, b))) < 0.001;
  });
}

/** Of the fields that claim one column, the user's choice wins, and then a title that is sure. */
function settled(found: Field[], chosen: (string | undefined)[], rows: string[][]) {
  const rank = ({ pieces }: Field) =>
    pieces.some(({ index }) => chosen[index]) ? 2 : Number(pieces.some(({ isSure }) => isSure));
  const ranked = found.toSorted((a, b) => rank(b) - rank(a));
  const bestFor = ({ column }: Field) => ranked.filter((each) => each.column === column)[0];
  const repeated = found.filter(
    (each) => each !== bestFor(each) && repeats(each, bestFor(each), rows),
  );
  const distinct = found.filter((each) => !repeated.includes(each));
  const peersOf = (field: Field) =>
    distinct.filter((other) => other.column === field.column && rank(other) === rank(field));
  const best = distinct.filter((each) => each === bestFor(each));
  return {
    fields: best.filter((each) => peersOf(each).length === 1),
    repeated,
    tied: best
      .filter((each) => rank(each) > 0 || each.column === 'hs')
      .map(peersOf)
      .find((peers) => peers.length > 1),
  };
}

function meaningOf(index: number, fields: Field[]): string | undefined {
  for (const { column, pieces } of fields) {
    const piece = pieces.find((each) => each.index === index);
    const part = pieces.length > 1 && piece?.part && PART_NAMES[piece.part];
    if (piece) return [COLUMNS[column].label, part].filter(Boolean).join(', ');
  }
  return undefined;
}

/** A title that looks like one of ours, misspelt or in another unit, when the table lacks that one. */
function slipIn(column: Understood, fields: Field[]): string | undefined {
  const { title, meaning, isUnread, sample } = column;
  const meant = !meaning && (isUnread || !sample) && !readTitle(title) && resembles(title);
  if (!meant || fields.some((field) => alternativesOf(meant).includes(field.column)))
    return undefined;
  return `column ${nameOf(column)}: this is not a known column. Is it "${meant}"? If not, rename it or take it out.`;
}

/** The layout is told from so many rows. */
const SAMPLE = 200;

export function layoutOf(grid: Grid, rows: string[][], retitled: Retitled): Layout {
  const width = rows.reduce(
    (most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    grid.titles.length,
  );
  const titles = Array.from({ length: width }, (_, index) => grid.titles.at(index) ?? '');
  const chosen = chosenTitles(titles, retitled);
  const step = Math.ceil(rows.length / SAMPLE);
  const sample = rows.filter((_, i) => i % step === 0);
  const found = fieldsOf(
    titles.map((title, i) => chosen[i] ?? title),
    sample,
  );
  const { fields, repeated, tied } = settled(found, chosen, rows);

  const columns = titles.flatMap((title, index): Understood | [] => {
    const cells = rows.flatMap((row) => row.at(index) || []);
    // A setting that stands beside the table may be on the header's own row.
    if (cells.length === 0 && /^\W?\d/.test(title)) cells.push(title);
    if (!title && cells.length === 0) return [];
    const meaning = meaningOf(index, [...fields, ...repeated]);
    return {
      letter: letterOf(index),
      title,
      sample: cells.at(0)?.slice(0, 40) ?? '',
      meaning,
      isUnread:
        !meaning &&
        chosen[index] !== IGNORE &&
        (cells.some(isFigure)
          ? !isCount(title, cells, index)
          : mayMatter(title, index, sample, fields)),
    };
  });
  const passedOver = columns
    .filter(({ meaning, isUnread }) => !meaning && !isUnread)
    .map(({ letter }) => indexOfLetter(letter))
    .filter((index) => !chosen[index]);

  const { place } = grid.header[0];
  if (tied) {
    const names = listed(tied.map(({ pieces }) => quoted(titles[pieces[0].index])));
    return {
      fields,
      columns,
      passedOver,
      refusal: `${place}: the columns ${names} both mean "${tied[0].column}".`,
    };
  }
  const slip = columns
    .filter(({ letter }) => !chosen[indexOfLetter(letter)])
    .map((column) => slipIn(column, fields))
    .find(Boolean);
  return { fields, columns, passedOver, refusal: slip && `${place}, ${slip}` };
}
