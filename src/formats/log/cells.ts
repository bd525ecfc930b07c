// A row's cells, each under the column that it was found to be.
import { InputError } from '#base/input-error';
import { counted } from '#base/words';
import type { DateOrder } from '../parse-time';
import type { Column } from './columns';
import { NUMBERS, type NumberColumn } from './numbers';

export interface Row {
  /** For messages: `Row 7`, `Sight 3`. */
  place: string;
  /** Empty cells are absent. */
  cells: Partial<Record<Column, string>>;
  /** The row as the file has it. */
  source: string;
  /** Why it cannot be read at all, if that is known already. */
  fault?: { column?: Column; cause: string };
}

/** Rows with their layout worked out, whatever kind of file they came from. */
export interface Table {
  rows: Row[];
  /** What the file calls each column, from left to right. */
  titles: Partial<Record<Column, string>>;
  /** If a title says it. */
  order?: DateOrder;
  /** The columns whose titles can mean nothing else. */
  sure?: Column[];
  /** The place of a DR that stands under all the rows, and was given to the first. */
  drBelow?: string;
}

export const isSight = ({ cells }: Row): boolean => 'hs' in cells || 'ho' in cells;

/** Figures that went unused, or that contradict those used. Each kind is told once, with a count. */
export class Unread {
  private readonly found = new Map<string, { text: string; more: number }>();

  add(text: string, kind = text): void {
    const known = this.found.get(kind);
    if (known) known.more++;
    else this.found.set(kind, { text, more: 0 });
  }

  get findings(): string[] {
    return [...this.found.values()].map(({ text, more }) =>
      more > 0 ? `${text} The same goes for ${counted(more, 'more row')}.` : text,
    );
  }
}

/** The value, or nothing if the text is refused. */
export function attempt<Value>(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const UNWORKED_FORMULA =
  'It is a formula whose value is not in the file. Open the file in a spreadsheet, and save it again.';

/** Reads one row, names the place of each fault, and knows which cells were never asked for. */
export class Cells {
  readonly asked = new Set<Column>();

  constructor(
    readonly row: Row,
    readonly titles: Table['titles'],
    private readonly unread: Unread,
  ) {}

  has(column: Column): boolean {
    return this.row.cells[column] !== undefined;
  }

  title(column: Column): string {
    return `"${this.titles[column] ?? column}"`;
  }

  fault(column: Column | undefined, cause: string): InputError {
    const place = column ? `${this.row.place}, column ${this.title(column)}` : this.row.place;
    return new InputError(`${place}: ${cause}`);
  }

  /** The row is read, but this cell of it was not used, or says otherwise. */
  doubt(column: Column, cause: string): void {
    this.unread.add(this.fault(column, cause).message, column);
  }

  read<Value>(column: Column, parse: (text: string) => Value): Value | undefined {
    const text = this.row.cells[column];
    if (text === undefined) return undefined;
    this.asked.add(column);
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw this.fault(column, text.startsWith('=') ? UNWORKED_FORMULA : error.message);
    }
  }

  number(column: NumberColumn): number | undefined {
    return this.read(column, NUMBERS[column]);
  }

  /** A value that either of two columns may give. */
  either(usual: NumberColumn, other: NumberColumn): number | undefined {
    const [a, b] = [this.number(usual), this.number(other)];
    if (a !== undefined && b !== undefined && Math.abs(a - b) > 0.1 + 0.001 * Math.abs(a))
      throw this.fault(other, `It disagrees with ${this.title(usual)}.`);
    return a ?? b;
  }
}
