// Settings from outside the table, put into the rows that they hold for.
import { quoted } from '#base/words';
import { isSight, type Row, type Table, type Unread } from '../cells';
import {
  alternativesOf,
  CLOCKS,
  COLUMNS,
  COURSES,
  DATES,
  isAmong,
  ZONES,
  type Column,
} from '../columns';
import type { Claims } from './claims';
import type { Line } from './grid';
import { isFigure } from './header';
import type { Move } from './leftover';
import { isComment, saidIn, zipped, type Setting } from './settings';
import { fits, stampOf, valueOf } from '../values';

interface Placed extends Setting {
  place: string;
}

/** These say where the vessel was and how it went on, so they belong to the next row only. */
const OF_THE_RUN: Column[] = [...COURSES, 'speed', 'log', 'lat', 'lon', 'position', 'dr_time'];
/** A form's date and its start stand until the next, as those of a row do. */
const OF_THE_TIME: Column[] = [...DATES, ...CLOCKS];

/** Alone in a cell, each of these would change the figures under it. */
const UNIT =
  /^[([]?(ft|feet|cm|km\/?h|kph|mph|(mm|in) ?hg|(°|deg) ?F|sec|off|slow|pm|[LZ]T|local|N\/S|E\/W)[)\]]?$/i;

/** Text outside the table is slow to search for settings, so no more characters than this are. */
const MOST_TEXT = 50_000;

/** A row with only a note, or only a date, is a heading. */
const holdsFigures = ({ cells }: Row) =>
  Object.entries(cells).some(
    ([column, text]) =>
      column !== 'note' &&
      !(isAmong(OF_THE_TIME, column as Column) && !text.includes(':') && fits('date', text)),
  );

function rivalsOf(column: Column): readonly Column[] {
  if (column === 'lat' || column === 'lon') return [column, 'position'];
  return column === 'position' ? [column, 'lat'] : alternativesOf(column);
}

const isDated = ({ cells }: Row) =>
  DATES.some((column) => column in cells) ||
  CLOCKS.some((column) => stampOf(cells[column])?.midnight !== undefined);

/** A spreadsheet gives a date a time of midnight. */
const headingOf = ({ place, value }: Placed): Row => ({
  place,
  source: value,
  cells: { date: value.replace(/[ T]0?0:00(:00)?$/, '') },
});

/** It says only what would be so without it: `IE 0`, `Zone UTC`. */
const isNil = ({ column, value }: Setting) =>
  [0, 'UTC', 'sea'].some((usual) => usual === valueOf(column, value));

function agrees({ column, value }: Setting, other: Column, text: string): boolean {
  const [a, b] = [valueOf(column, value), valueOf(other, text)];
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= 0.05;
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A setting holds for the rows below it. A row's own cell wins, and is told of if it differs. */
export class Form {
  /** Each setting as it was understood. */
  readonly taken: string[] = [];
  readonly titles: Table['titles'];
  drBelow: Table['drBelow'];
  private readonly held = new Map<Column, Placed>();
  /** Those that no row has come after yet. */
  private fresh: Placed[] = [];
  private searched = 0;
  /** Lines such as `Next morning` and `Clocks back`, that no row has come after yet. */
  private moves: Partial<Record<Move, string>> = {};

  constructor(
    private readonly ofTable: Table['titles'],
    private readonly unread: Unread,
    private readonly claims: Claims,
  ) {
    this.titles = { ...ofTable };
  }

  /** The lines above the header, where labels may have their values on the line below. */
  readHead(lines: Line[]): void {
    if (lines.length === 0) return;
    const [line, ...rest] = lines;
    const cells = rest.length > 0 && zipped(line.cells, rest[0].cells);
    this.read(cells ? { ...rest[0], cells } : line);
    this.readHead(cells ? rest.slice(1) : rest);
  }

  read({ place, cells }: Line): void {
    const text = cells.filter((cell) => cell.trim()).join(' ');
    const tell = (cause: string) => this.unread.add(`${place}, ${quoted(text)}, ${cause}`, cause);
    this.searched += text.length;
    if (this.searched > MOST_TEXT) {
      if (/\d/.test(text))
        tell('was not searched for settings, since the file has too much such text.');
      return;
    }
    const { settings, hasMore, moves } = saidIn(cells);
    if (moves) this.moves[moves] = `${place}, ${quoted(text)},`;
    // A `#` takes a line out. Its date may head rows that have none, unless the line was a row itself.
    const isRow = cells.length > 2 && cells.filter(isFigure).length > 1 && /\d:\d\d/.test(text);
    const isDate = ({ column }: Setting) => isAmong(DATES, column);
    const usable = isComment(cells) ? settings.filter((each) => isDate(each) && !isRow) : settings;
    if (isComment(cells) && settings.some((each) => !isDate(each) && !isNil(each)))
      tell('is a comment, so its settings were not used. Take out the # to use them.');
    else if (hasMore) tell('has figures that were not used.');
    else if (cells.some((cell) => UNIT.test(cell.trim())) && settings.length === 0)
      tell('has units that were not used. Put them in the titles.');
    else this.claims.hear(place, text);
    for (const setting of usable) this.add({ ...setting, place });
  }

  /** The row with the settings above it, and before it the date that heads it, if there is one. */
  apply(row: Row): Row[] {
    if (!holdsFigures(row)) return [row];
    // The date in a title gives way to a row's own without a word.
    const fresh = this.fresh.filter(
      ({ column, label }) => label || !isAmong(DATES, column) || !isDated(row),
    );
    this.fresh = [];
    this.checkMoves(row, fresh);
    const cells = { ...row.cells };
    for (const setting of fresh) this.begin(setting, cells, row.place);
    for (const setting of this.held.values()) this.carry(setting, cells, row);
    this.dropHalfPosition(fresh, cells);
    const headings = fresh.filter(({ column }) => column === 'date').map(headingOf);
    return [...headings, { ...row, cells }];
  }

  /**
   * Call it once, with every row that `apply` gave. What stands under the last of them holds for
   * all, unless something above said otherwise.
   */
  finish(rows: Row[]): Row[] {
    this.moves = {};
    const last = this.fresh.filter(({ label, column }) => label || column !== 'date');
    const isNew = ({ column }: Placed) => !rivalsOf(column).some((each) => this.held.has(each));
    for (const setting of last.filter((each) => !isNew(each))) {
      const held = [...this.held.values()].find(({ column }) =>
        rivalsOf(setting.column).includes(column),
      );
      if (held) this.check(setting, held.column, held.value, held.place);
    }
    this.fresh = last.filter(isNew);
    if (this.fresh.length === 0) return rows;
    this.drBelow = this.fresh.find(
      ({ column }) => column === 'lat' || column === 'position',
    )?.place;
    this.held.clear();
    return rows.flatMap((row) => this.apply(row));
  }

  private checkMoves(row: Row, fresh: Placed[]): void {
    const { day, clock } = this.moves;
    const gives = (columns: readonly Column[]) =>
      columns.some((each) => each in row.cells || fresh.some(({ column }) => column === each));
    if (day && !gives(DATES) && !isDated(row))
      this.unread.add(`${day} gives no whole date, so the rows go on from the date above.`, 'day');
    const zone = this.held.get('zone');
    if (clock && !(zone && isNil(zone)) && !gives([...ZONES, 'utc', 'chronometer']))
      this.unread.add(`${clock} gives no new ZD, so the zone stays as it was.`, 'clock');
    this.moves = {};
  }

  /** A title may well have two dates in it. One with a label wins, and then one that is not in doubt. */
  private add(setting: Placed): void {
    const earlier = this.fresh.find(({ column }) => rivalsOf(setting.column).includes(column));
    const rank = ({ label, doubt }: Placed) => (label ? 2 : Number(!doubt));
    if (!earlier || rank(setting) > rank(earlier))
      this.fresh = [...this.fresh.filter((each) => each !== earlier), setting];
    else if (setting.label) this.check(setting, earlier.column, earlier.value, earlier.place);
    else if (rank(setting) === rank(earlier) && !agrees(setting, earlier.column, earlier.value))
      earlier.doubt = `It is used, and not ${quoted(setting.value.trim())}.`;
  }

  /** On the first row below a setting. */
  private begin(setting: Placed, cells: Row['cells'], where: string): void {
    const { column, value, place, label, doubt } = setting;
    if (isAmong(CLOCKS, column) && !('elapsed' in this.ofTable)) {
      this.unread.add(
        `${place}, ${quoted(`${label} ${value}`)}, is not used, since each row has its own time.`,
        'own time',
      );
      return;
    }
    if (doubt) this.unread.add(`${place}, ${quoted(`${label} ${value}`.trim())}: ${doubt}`, doubt);
    if (column !== 'date' && isAmong([...OF_THE_RUN, ...OF_THE_TIME], column))
      this.put(setting, cells, where);
    for (const rival of rivalsOf(column)) this.held.delete(rival);
    this.held.set(column, setting);
    this.take(setting);
  }

  /** A latitude with no longitude is no DR, and no fault of the row below it. */
  private dropHalfPosition(fresh: Placed[], cells: Row['cells']): void {
    const half = fresh.find(({ column }) => column === 'lat' || column === 'lon');
    if (!half || (cells.lat === undefined) === (cells.lon === undefined)) return;
    delete cells.lat;
    delete cells.lon;
    this.unread.add(`${half.place} gives only half of a DR, which is not used.`);
  }

  /** On every row below a setting. */
  private carry(setting: Placed, cells: Row['cells'], row: Row): void {
    const { column, value } = setting;
    const has = (columns: readonly Column[]) => columns.some((each) => each in cells);
    if (isAmong([...OF_THE_RUN, ...OF_THE_TIME], column)) {
      // A course in the table takes the speed above it, and the other way round.
      const hasPartner =
        column === 'speed' ? has(COURSES) : isAmong(COURSES, column) && has(['speed']);
      if (hasPartner && !has(rivalsOf(column))) cells[column] = value;
    } else if (column === 'limb' && /^(sun|moon)\W+\w/i.test(row.cells.body ?? '')) return;
    else if (isSight(row) || !isAmong(['body', 'limb'], column))
      this.put(setting, cells, row.place);
  }

  private take({ column, label, value }: Placed): void {
    if (!isAmong(DATES, column)) this.titles[column] ??= label || column;
    if (this.taken.length < 30)
      this.taken.push(`${COLUMNS[column].label.replace(/,.*/, '')} ${value}`);
  }

  private put(setting: Placed, cells: Row['cells'], place: string): void {
    const own = rivalsOf(setting.column).find((column) => column in cells);
    if (own) this.check(setting, own, cells[own] ?? '', place);
    else cells[setting.column] = setting.value;
  }

  private check(setting: Placed, other: Column, text: string, where: string): void {
    const { column, label, value, place } = setting;
    if (!label || agrees(setting, other, text)) return;
    this.unread.add(
      `${place} gives ${quoted(`${label} ${value}`)}, but ${where.toLowerCase()} gives ${quoted(text)}, which is used.`,
      `${place} ${column}`,
    );
  }
}
