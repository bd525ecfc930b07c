// The date of a row that gives none.
import { quoted } from '#base/words';
import { DAY, HOUR, type Utc } from '#sky/calendar';
import { formatDate } from '../../time';
import type { Cells } from '../cells';
import type { CLOCKS } from '../columns';
import type { Stamp } from './stamp';

export type Clock = (typeof CLOCKS)[number];

/** What one of a row's clocks shows. */
export interface Shown extends Stamp {
  column: Clock;
}

export type Dated = Shown & { midnight: Utc };

/** Rows may be out of order, but these steps back are what a date that was copied down makes. */
function checkOrder(cells: Cells, above: Dated, row: Dated): void {
  const back = above.midnight + above.sinceMidnight - row.midnight - row.sinceMidnight;
  const ask = (question: string) =>
    cells.doubt('date', `The row is earlier than the one above. ${question}`);
  if (back > 25 * DAY) ask('Has the month or the year changed?');
  if (row.midnight !== above.midnight) return;
  if (back > 23 * HOUR) ask('Is it past midnight?');
  else if (back > 10.5 * HOUR && back < 12 * HOUR && row.column !== 'chronometer')
    ask('Is it after noon?');
}

/** A date holds until another is given, or until the clock passes midnight. */
export class KeptDate {
  above?: Dated;
  /** A date that stands by itself, above its rows. */
  private heading?: Utc;

  begin(midnight: Utc): void {
    [this.heading, this.above] = [midnight, undefined];
  }

  /** Of the row's clocks, in order of preference, the one that has a date on this row or from above. */
  dated(cells: Cells, shown: Shown[]): Dated {
    const { above, heading } = this;
    const own = shown.find(({ midnight }) => midnight !== undefined);
    const clock = own ?? shown.find(({ column }) => column === above?.column) ?? shown[0];
    const refuse = (cause: string) =>
      cells.fault(clock.column, `${quoted(clock.text)} has no date, and ${cause}.`);
    let midnight = own?.midnight ?? above?.midnight ?? heading;
    if (midnight === undefined) throw refuse('no row above gives one');
    if (own && heading !== undefined && heading !== midnight) {
      const cause = `Its date is used, and not the ${formatDate(heading)} that stands above it.`;
      cells.doubt(cells.has('date') ? 'date' : clock.column, cause);
    }
    // Up to an hour back is a row out of order, and half a day back is past midnight.
    const back = !own && above ? above.sinceMidnight - clock.sinceMidnight : 0;
    if (own && above && cells.has('date')) checkOrder(cells, above, { ...own, midnight });
    if (back >= DAY / 2) midnight += DAY;
    else if (back > HOUR || back < HOUR - DAY)
      throw refuse('may or may not be of the same day as the row above. Give its date');
    this.heading = undefined;
    this.above = { ...clock, midnight };
    return this.above;
  }
}
