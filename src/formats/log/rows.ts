// From rows of named cells to a log, whatever kind of file they came from.
import { InputError } from '#base/input-error';
import type { LatLon } from '#base/units';
import { ERROR_CHOICES, type ErrorOptions } from '#nav/errors/model';
import { isMoving, type Log, type Sight } from '#nav/log';
import type { LogReading } from '#nav/log-readings';
import { HOUR, type Utc } from '#sky/calendar';
import type { Sky } from '#sky/sky';
import { parsePosition } from '../parse-angle';
import { formatDateTime } from '../time';
import { attempt, Cells, Unread, type Table } from './cells';
import { COLUMNS, type Column } from './columns';
import { readEntry, type Entries } from './entries';
import { oneOf, parseUse } from './fields';
import { checkBareFigures, checkGaps } from './gaps';
import { checkNotes } from './notes';
import { Run } from './run';
import { sightIn } from './sight';
import { Clocks } from './times/clocks';

/** A log with all that is kept beside it. Its legs are as stated, before any reading corrects them. */
export interface KeptLog {
  log: Log;
  readings?: LogReading[];
  /** The times of the fixes that the navigator has taken in spite of their warnings. */
  accepted?: Utc[];
  options?: ErrorOptions;
  entries?: Entries;
}

export interface RowProblem {
  message: string;
  source: string;
}

export interface ReadRows extends Required<KeptLog> {
  /** Rows that were refused. The log has all the others. */
  problems: RowProblem[];
  /** Some sights lack a setting that others have. */
  hasGaps: boolean;
}

function positionIn(cells: Cells): LatLon | undefined {
  const [lat, lon] = [cells.number('lat'), cells.number('lon')];
  if (lat !== undefined && lon !== undefined) return { lat, lon };
  if (lat === lon) return cells.read('position', parsePosition);
  throw lat === undefined
    ? cells.fault('lat', 'It is empty, but lon is given.')
    : cells.fault('lon', 'It is empty, but lat is given.');
}

const given = <Some extends object>(some: Some) =>
  Object.fromEntries(
    Object.entries(some).filter(([, value]) => value !== undefined),
  ) as Partial<Some>;

function optionsIn(cells: Cells): ErrorOptions {
  const shared = given({
    common: cells.number('common_sigma'),
    horizon: cells.number('horizon_sigma'),
    watch: cells.number('watch_sigma_s'),
    current: cells.number('current_sigma_kn'),
  });
  return given({
    errors: cells.read('error_model', oneOf(ERROR_CHOICES)),
    sigma: cells.number('sight_sigma'),
    shared: Object.keys(shared).length > 0 ? shared : undefined,
  });
}

/** The last guard: a column that has figures, and that nothing ever asked for. */
function checkUnasked(rows: Cells[]): void {
  for (const column of Object.keys(COLUMNS) as Column[]) {
    const holding = rows.filter(({ row }) => /[1-9]/.test(row.cells[column] ?? ''));
    if (column !== 'note' && !rows.some(({ asked }) => asked.has(column)))
      for (const cells of holding) cells.doubt(column, 'It is not used.');
  }
}

/** Under one round it hardly matters which row a DR goes with. Under a day's run it does. */
function checkDrBelow({ drBelow }: Table, { sights, positions, legs }: Log, unread: Unread): void {
  const [dr, last] = [positions.at(0), sights.at(-1)];
  if (drBelow && dr && last && isMoving(legs) && last.time - sights[0].time > 2 * HOUR)
    unread.add(
      `${drBelow} gives a DR under the table. It is taken to be for ${formatDateTime(dr.time)} UTC. If it is not, give it a row with its own date and time.`,
    );
}

export function readRows(table: Table, sky: Sky, unread = new Unread()): ReadRows {
  const rows = table.rows.map((row) => new Cells(row, table.titles, unread));
  const isEntry = (cells: Cells) => cells.has('entry_kind');
  const withDr = rows.find(
    (cells) => !isEntry(cells) && (cells.has('lon') || cells.has('position')),
  );
  const firstDr = withDr && attempt(() => positionIn(withDr));
  const [clocks, run] = [new Clocks(table, firstDr?.lon), new Run(table)];
  const read: { cells: Cells; sight?: Sight }[] = [];
  const [positions, accepted, problems]: [Log['positions'], Utc[], RowProblem[]] = [[], [], []];
  const options: ErrorOptions = {};
  const entries: Entries = { checks: [], lunars: [], truths: [] };
  for (const cells of rows) {
    const { fault, source } = cells.row;
    try {
      if (fault) throw cells.fault(fault.column, fault.cause);
      if (Object.keys(cells.row.cells).every((column) => column === 'note')) continue;
      if (isEntry(cells)) {
        readEntry(cells, sky.catalogue, entries);
        Object.assign(options, optionsIn(cells));
        continue;
      }
      if (clocks.takeHeading(cells)) continue;
      const when = clocks.read(cells, attempt(() => positionIn(cells))?.lon);
      const sight = sightIn(cells, when, sky);
      const position = positionIn(cells);
      const isAccepted = cells.read('fix_accepted', parseUse);
      Object.assign(options, optionsIn(cells));
      run.read(cells, when.time);
      read.push({ cells, sight });
      if (position) positions.push({ time: when.drTime, ...position });
      if (isAccepted) accepted.push(when.time);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ message: error.message, source });
    }
  }
  const log: Log = {
    sights: read.flatMap(({ sight }) => sight ?? []),
    positions,
    legs: run.legs(),
  };
  const hasGaps = checkGaps(read);
  checkBareFigures(read.map(({ cells }) => cells));
  checkNotes(rows, log.legs);
  checkDrBelow(table, log, unread);
  checkUnasked(read.map(({ cells }) => cells));
  if (unread.findings.length > 0) log.unread = unread.findings;
  return { log, readings: run.readings, accepted, options, entries, problems, hasGaps };
}
