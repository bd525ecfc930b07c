// The time of each row, from whatever dates, clocks, zones and stopwatches the table keeps.
import type { Degrees, Seconds } from '#base/units';
import { quoted } from '#base/words';
import { TO_THE_MINUTE } from '#nav/log';
import { DAY, HOUR, MINUTE, SECOND, type Utc } from '#sky/calendar';
import { zoneOffset } from '../../zone';
import { attempt, type Cells, type Table } from '../cells';
import { CLOCKS, DATES, isAmong, type Column } from '../columns';
import { isDial, momentShown, stillToApply, timeNear } from './compare';
import { KeptDate, type Clock, type Dated, type Shown } from './dates';
import {
  isSpreadsheetZero,
  readDrTime,
  readStamp,
  styleOf,
  type Stamp,
  type StampStyle,
} from './stamp';
import { clockRoleOf, type ClockRole } from './stopwatch';
import { KeptZone, nearest } from './zones';

export interface RowTime {
  /** As the watch showed it, in UTC. */
  time: Utc;
  watchError: Seconds;
  timeSigma?: Seconds;
  /** When the row's DR was made. */
  drTime: Utc;
}

/** Reads the rows in order, since a date, a zone and a stopwatch's start hold until another is given. */
export class Clocks {
  private readonly style: StampStyle;
  /** A column titled only `Date` is the date of the clock beside it. */
  private readonly beside: Clock;
  private readonly role: ClockRole;
  private readonly date = new KeptDate();
  private readonly zone: KeptZone;
  private started: Shown[] = [];

  constructor(table: Table, lon?: Degrees) {
    const { rows, titles, order } = table;
    const timed = [...DATES, ...CLOCKS];
    const texts = rows.flatMap(({ cells }) => timed.flatMap((column) => cells[column] ?? []));
    this.style = styleOf(texts, order);
    this.role = clockRoleOf(table, this.style);
    this.zone = new KeptZone(lon);
    const columns = Object.keys(titles) as Column[];
    const clocks = columns.filter((column): column is Clock => isAmong(CLOCKS, column));
    // A dial of twelve hours cannot carry a date if another clock can.
    const able = clocks.length > 1 ? clocks.filter((column) => column !== 'chronometer') : clocks;
    const isAfter = (column: Clock) => columns.indexOf(column) > columns.indexOf('date');
    this.beside = able.find(isAfter) ?? able.at(-1) ?? 'time';
  }

  /** A row that holds only a date heads the rows below it. */
  takeHeading(cells: Cells): boolean {
    const columns = (Object.keys(cells.row.cells) as Column[]).filter((each) => each !== 'note');
    if (columns.length > 1 || !isAmong([...DATES, ...CLOCKS], columns[0])) return false;
    const stamp = attempt(() =>
      cells.read(columns[0], (text) => readStamp(text, true, this.style)),
    );
    if (stamp?.midnight === undefined || stamp.hasClock) return false;
    this.date.begin(stamp.midnight);
    return true;
  }

  read(cells: Cells, lon?: Degrees): RowTime {
    this.zone.read(cells, lon);
    const elapsed = cells.number('elapsed');
    const watchError = cells.either('watch_error_s', 'watch_correction_s') ?? 0;

    const before = this.started.at(0)?.text;
    const shown = this.shown(cells, elapsed !== undefined);
    const zoned = shown.filter(({ zone }) => zone);
    const main = zoned.find(({ hasSeconds }) => hasSeconds) ?? zoned.at(0);
    if (!main)
      throw cells.fault(shown[0].column, 'It is zone time, and no ZD says which zone that is.');
    const beside = shown.filter(({ column }) => column === this.beside);
    const dated = this.date.dated(cells, [...beside, main, ...shown]);
    const start =
      main.midnight === undefined && main.column !== dated.column
        ? this.timeBeside(cells, main, dated)
        : momentShown(main, main.midnight ?? dated.midnight);

    const others = shown.filter((each) => each !== main);
    const toAdd = this.role === 'start' ? (elapsed ?? 0) : 0;
    const { error, run } = stillToApply(cells, [main, ...others], start, watchError, toAdd);
    if (error !== 0 && /\d S$/.test(cells.row.cells.watch_error_s ?? ''))
      cells.doubt(
        'watch_error_s',
        'Its S is taken as seconds, and the watch as fast. If not, write "slow".',
      );
    if (elapsed && this.role === 'unknown')
      cells.doubt(
        'elapsed',
        `It is not added to ${cells.title(main.column)}. If it should be, title that column "Start".`,
      );
    if (run > 0 && shown[0].text === before && /\blap/i.test(cells.title('elapsed')))
      cells.doubt('elapsed', 'It is counted from the start, and not from the sight before.');
    if (run >= 3600 && /\bm+(in)?\W?s/i.test(cells.title('elapsed')))
      cells.doubt(
        'elapsed',
        'It is taken to be over an hour, though its title says minutes and seconds.',
      );
    const time = start + Math.round(run * SECOND);
    return {
      time,
      watchError: error,
      timeSigma:
        main.hasSeconds || (elapsed !== undefined && this.role === 'start')
          ? main.sigma
          : TO_THE_MINUTE,
      drTime: this.drTime(cells, dated, time),
    };
  }

  /** The moment of a clock that has no date, from one beside it that has. */
  private timeBeside(cells: Cells, main: Shown, dated: Dated): Utc {
    const lead = dated.zone ? 0 : this.zone.byLongitude;
    const anchor = momentShown(dated, dated.midnight) - (lead ?? 0);
    if (lead === undefined && isDial(main))
      cells.doubt(main.column, 'It is taken as before noon at Greenwich. A ZD or a DR would tell.');
    return timeNear(main, anchor, lead !== undefined);
  }

  /** The nearest moment to the row's, but a morning's DR above the evening's stars is not tomorrow's. */
  private drTime(cells: Cells, dated: Shown, time: Utc): Utc {
    const dr = cells.read('dr_time', readDrTime);
    if (!dr) return time;
    const own = dr.zone ?? (dr.isLocal ? this.zone.zone(cells) : undefined);
    const zone = own ?? dated.zone;
    if (dr.isLocal && !own && dated.zone === 'UTC')
      cells.doubt('dr_time', 'It is zone time, but with no ZD it is taken as UTC.');
    const near = timeNear({ ...dated, ...dr, column: 'time', zone }, time);
    const isTomorrow = near > time + 4 * HOUR && dr.sinceMidnight < dated.sinceMidnight;
    return isTomorrow && zone === dated.zone ? near - DAY : near;
  }

  private stamp(cells: Cells, column: Column): Stamp | undefined {
    return cells.read(column, (text) => readStamp(text, isAmong(DATES, column), this.style));
  }

  /** What each of the row's clocks shows, in order of trust, with its zone and its date if it has them. */
  private shown(cells: Cells, hasStopwatch: boolean): Shown[] {
    const stamps = CLOCKS.flatMap((column): Shown | [] => {
      const stamp = this.stamp(cells, column);
      if (stamp && !stamp.hasClock)
        throw cells.fault(column, `${quoted(stamp.text)} has no time of day.`);
      return stamp ? { ...stamp, column } : [];
    });
    const dates = DATES.map((column) => this.stamp(cells, column));
    const whole = dates.findIndex(
      (date) => date?.hasClock && (date.sinceMidnight || !cells.titles[this.beside]),
    );
    const date = dates[whole];
    if (stamps.length === 0 && date)
      stamps.push({ ...date, column: (['time', 'utc', 'zone_time'] as const)[whole] });
    if (stamps.length > 0)
      this.started = this.withDates(cells, this.withZones(cells, stamps), dates);
    else if (!hasStopwatch)
      throw cells.fault(this.beside, 'It is empty, and every row needs a time.');
    else if (this.started.length === 0)
      throw cells.fault('elapsed', 'No time says when the stopwatch was started.');
    return this.started;
  }

  /** A column titled only `Time` is UTC, unless another clock or a ZD shows that it is not. */
  private isLocal({ column, sinceMidnight }: Shown, shown: Shown[]): boolean {
    if (column !== 'time') return column === 'zone_time';
    const agreesWith = (other: Clock) => {
      const found = shown.find((each) => each.column === other);
      return found && Math.abs(nearest(found.sinceMidnight - sinceMidnight, 0)) < 25 * MINUTE;
    };
    return agreesWith('zone_time') ?? !(agreesWith('utc') ?? !this.zone.isGiven);
  }

  private withZones(cells: Cells, shown: Shown[]): Shown[] {
    const local = shown.find((each) => this.isLocal(each, shown));
    const utc = shown.find(({ column }) => column === 'utc');
    const ahead = local && utc && local.sinceMidnight - utc.sinceMidnight;
    const kept = local && !local.zone ? this.zone.zone(cells, ahead) : undefined;
    if (!kept) for (const each of shown) this.zone.check(cells, each);
    const { above } = this.date;
    const hasDate = DATES.some((column) => cells.has(column));
    return shown.map((each) => {
      // A zone that was written with the date holds as long as that date does.
      const carries = !hasDate && each.midnight === undefined && above?.column === each.column;
      if (this.isLocal(each, shown)) return { ...each, zone: each.zone ?? kept };
      const usual = carries ? above.zone : 'UTC';
      if (!each.zone && above?.column === each.column && above.zone !== usual)
        cells.doubt(each.column, 'It is taken as UTC, though the row above names another zone.');
      return { ...each, zone: each.zone ?? usual };
    });
  }

  private withDates(cells: Cells, shown: Shown[], dates: (Stamp | undefined)[]): Shown[] {
    const owners = [
      shown.find(({ column }) => column === this.beside),
      shown.find(({ zone }) => zone === 'UTC'),
      shown.find((each) => this.isLocal(each, shown)),
    ];
    for (const i of [1, 2, 0]) {
      const [column, date, clock] = [DATES[i], dates[i], owners[i] ?? shown[0]];
      if (date?.midnight === undefined) continue;
      if (isSpreadsheetZero(clock.midnight)) clock.midnight = undefined;
      // The date at Greenwich may stand beside a clock that keeps another zone.
      const isForeign = column === 'utc_date' && !owners[i];
      const atGreenwich = clock.sinceMidnight - zoneOffset(clock.zone ?? 'UTC', date.midnight);
      const midnight = date.midnight - (isForeign ? Math.floor(atGreenwich / DAY) * DAY : 0);
      const hasOtherTime =
        date.sinceMidnight > 0 && Math.abs(date.sinceMidnight - clock.sinceMidnight) > MINUTE;
      if (column === 'zone_date' && !owners[i] && clock.midnight !== undefined) continue;
      clock.midnight ??= midnight;
      if (clock.midnight !== midnight || hasOtherTime)
        cells.doubt(column, `It disagrees with ${cells.title(clock.column)}, which is used.`);
      else if (column === 'zone_date' && !owners[i])
        cells.doubt(column, 'It is taken as the date at Greenwich, since the times are UTC.');
    }
    return shown;
  }
}
