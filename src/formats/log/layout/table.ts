// From the lines of a file to rows whose cells are under our own columns.
import { listed, quoted } from '#base/words';
import { Unread, type Row, type Table } from '../cells';
import { CLOCKS, DATES, type Column } from '../columns';
import { MAX_ROWS, tooManyRows } from '../decode';
import { Claims } from './claims';
import { Form } from './form';
import { gridOf, type Line } from './grid';
import { isFigure } from './header';
import { layoutOf, nameOf, type Retitled, type Understood } from './layout';
import { isAside, otherTables, overflowOf, repeatsHeader, rowOf, withoutDittos } from './lines';
import { stampOf } from '../values';

export interface LaidOut {
  /** Absent if it is refused. */
  table?: Table;
  refusal?: string;
  columns: Understood[];
  /** As the file gives them outside its table: `Height of eye 2.5 m`. */
  settings: string[];
  unread: Unread;
  remarks: string[];
}

function lackIn({ rows, titles }: Table, columns: Understood[], header: Line): string | undefined {
  const has = (...some: Column[]) => some.some((column) => column in titles);
  const unknown = columns
    .filter(({ meaning }) => !meaning)
    .slice(0, 6)
    .map(nameOf);
  const hint = unknown.length > 0 ? ` Is it ${listed(unknown, 'or')}?` : '';
  if (!has(...CLOCKS, ...DATES)) return `No header row with a column "time" was found.${hint}`;
  const hasTime = ({ cells }: Row) =>
    DATES.some((column) => stampOf(cells[column], true)?.hasClock);
  if (!has(...CLOCKS, 'elapsed') && hint && !rows.some(hasTime))
    return `${header.place}: no column is known to hold the time of day.${hint}`;
  if (!has('hs', 'ho') && rows.some(({ cells }) => cells.body && !cells.entry_kind))
    return `${header.place}: no column is known to hold the altitude, "hs" or "ho".${hint}`;
  return undefined;
}

function remarksOn(columns: Understood[]): string[] {
  const passed = columns.filter(
    ({ meaning, isUnread, sample }) => !meaning && !isUnread && !isFigure(sample),
  );
  const names = passed.slice(0, 12).map(nameOf);
  return names.length > 0 ? [`These columns were not read: ${listed(names)}.`] : [];
}

function unreadIn(column: Understood): string {
  const [name, { sample }] = [nameOf(column), column];
  const held = isFigure(sample) ? 'figures' : 'words';
  return sample
    ? `Column ${name} has ${held}, such as ${quoted(sample)}, that were not used.`
    : `Column ${name} was not used.`;
}

const refusedUnder = (header: Line, { place, source }: Line): Row => ({
  place,
  source,
  cells: {},
  fault: {
    cause: `Its titles, in ${header.place.toLowerCase()}, are not those at the top. Import that table by itself.`,
  },
});

export function layOut(text: string, retitled: Retitled = {}): LaidOut {
  const grid = gridOf(text);
  const below = grid.below.filter((line) => !repeatsHeader(line, grid));
  if (below.length > 2 * MAX_ROWS) throw tooManyRows();
  const others = otherTables(grid);
  const lines = below.filter((line) => !others.has(line) && !isAside(line, grid));
  if (lines.length > MAX_ROWS) throw tooManyRows();
  // Between commas, a cell past the header is half of a number, and never a column.
  const width = grid.delimiter === ',' ? grid.titles.length : undefined;
  const cells = withoutDittos(lines).map((own) => own.slice(0, width));
  const { fields, columns, passedOver, refusal } = layoutOf(grid, cells, retitled);

  const unread = new Unread();
  const titles: Table['titles'] = Object.fromEntries(
    fields.map(({ column, pieces }) => [column, grid.titles.at(pieces[0].index) || column]),
  );
  const claims = new Claims();
  const form = new Form(titles, unread, claims);
  form.readHead(grid.above);
  for (const i of passedOver) claims.hear(grid.header[0].place, grid.titles.at(i) ?? '');
  const notes = fields.filter(({ column }) => column === 'note').flatMap(({ pieces }) => pieces);
  const inWords = [...notes.map(({ index }) => index), ...passedOver];
  const rows: Row[] = [];
  const above: string[] = [];
  const cellsOf = new Map(lines.map((line, i) => [line, cells[i]]));
  for (const line of below) {
    const own = cellsOf.get(line);
    if (!own) {
      const other = others.get(line);
      if (other && !isAside(line, grid)) rows.push(refusedUnder(other, line));
      else form.read(line);
      continue;
    }
    for (const [i, cell] of own.entries()) above[i] = cell || (above[i] ?? '');
    const row = rowOf(line, own, above, fields);
    for (const i of inWords) if (own[i]) claims.hear(line.place, own[i]);
    rows.push(...form.apply({ ...row, fault: overflowOf(line, grid, fields) ?? row.fault }));
  }

  for (const column of columns.filter(({ isUnread }) => isUnread)) unread.add(unreadIn(column));
  const sure = fields.filter(({ pieces }) => pieces.some(({ isSure }) => isSure));
  const table: Table = {
    rows: form.finish(rows),
    titles: form.titles,
    drBelow: form.drBelow,
    order: fields.flatMap(({ pieces }) => pieces[0].order ?? []).at(0),
    sure: sure.map(({ column }) => column),
  };
  claims.tell(table, unread);
  const cause = refusal ?? lackIn(table, columns, grid.header[0]);
  const told = { columns, unread, settings: form.taken, remarks: remarksOn(columns) };
  return cause ? { ...told, refusal: cause } : { ...told, table };
}
