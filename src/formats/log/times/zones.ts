// The zone that a table's clock keeps.
import { InputError } from '#base/input-error';
import { modulo, type Degrees } from '#base/units';
import { quoted } from '#base/words';
import { DAY, HOUR, MINUTE, type Utc } from '#sky/calendar';
import { plainMarks } from '../../text';
import { formatClock } from '../../time';
import { fixedOffset, parseZone, type Zone } from '../../zone';
import type { Cells } from '../cells';
import { ZONES, type Column } from '../columns';
import type { Shown } from './dates';

/** The time that a dial shows, in the turn of it that is nearest to `near`. */
export const nearest = (shown: number, near: Utc, turn = DAY): Utc =>
  near + modulo(shown - near + turn / 2, turn) - turn / 2;

const BARE_HOURS = /^([+-]?) ?(\d\d?(?:\.(?:0|5|25|75)0*)?)(?::(\d\d))? ?(?:h|hrs?)?$/i;

/** The zones' letters from UTC−12 to UTC+12. There is no J. */
const LETTERS = 'YXWVUTSRQPONZABCDEFGHIKLM';

/** `P`, or with its hours, `+3 P`. In `3W` and `3E` the letter is a side. */
function letterZone(text: string): Zone | undefined {
  const [, hours, letter] = /^(?:[+-]?(\d\d?) ?)?\(?([A-IK-Z])\)?$/.exec(text) ?? [];
  const ahead = LETTERS.indexOf(letter) - 12;
  if (!letter || (hours && +hours !== Math.abs(ahead))) return undefined;
  return parseZone(`${ahead < 0 ? '-' : '+'}${Math.abs(ahead)}`);
}

/** In a column that does not say which way its hours count, `+3` is either of two zones. */
export function zonesIn(text: string, column: Column): Zone[] {
  const plain = plainMarks(text)
    .replace(/^\((.*)\)$/, '$1')
    .replace(',', '.');
  const lettered = letterZone(plain);
  if (lettered) return [lettered];
  const [, named, side] = /^\+?(\d\d?) ?\(?([EW])\)?$/i.exec(plain) ?? [];
  if (named) return [parseZone(`${/w/i.test(side) ? '-' : '+'}${named}`)];
  const [, sign, hours, minutes = 0] = BARE_HOURS.exec(plain) ?? [];
  if (!hours) return [parseZone(plain)];
  if (+hours > 14) throw new InputError(`${quoted(text)} is more hours than any zone has.`);
  const size = formatClock(+hours * HOUR + +minutes * MINUTE, 'minute');
  const [same, other] = sign === '-' ? '-+' : '+-';
  const signs = column === 'zd' ? [other] : column === 'utc_offset' ? [same] : [same, other];
  return [...new Set(signs.map((each) => parseZone(each + size)))];
}

const hoursBetween = (a: number, b: number) => Math.abs(nearest(a - b, 0)) / HOUR;

/**
 * Near the date line the wrong sign gives the same time of day on another date, so the hours do not
 * wrap here. Fiji and Tonga do keep the eastern date in western longitudes.
 */
const hasWrongSign = (offset: number, byLongitude: number) =>
  Math.abs(offset - byLongitude) > 3 * HOUR &&
  Math.abs(offset + byLongitude) < 1.5 * HOUR &&
  offset < 12 * HOUR;

/** The last zone that a row gave, held against the last DR. */
export class KeptZone {
  private zones: Zone[] = [];
  private column: Column = 'zd';

  constructor(private lon?: Degrees) {}

  get isGiven(): boolean {
    return this.zones.length > 0;
  }

  /** By how much a clock that kept the Sun's time would lead UTC, if there is a DR. */
  get byLongitude(): number | undefined {
    return this.lon === undefined ? undefined : (this.lon / 15) * HOUR;
  }

  read(cells: Cells, lon = this.lon): void {
    this.lon = lon;
    for (const column of ZONES.toReversed()) {
      const zones = cells.read(column, (text) => zonesIn(text, column));
      if (zones) [this.zones, this.column] = [zones, column];
    }
  }

  /** A clock that names its own zone keeps it, so a row that gives another is told of. */
  check(cells: Cells, { column, zone = 'UTC', midnight, text }: Shown): void {
    const offset = fixedOffset(zone);
    if (offset && midnight === undefined && /\d[ (]*[+-]\d\d?\)?$/.test(text))
      cells.doubt(
        column,
        `It is taken to be in ${zone}. If that is wrong, give a ZD in its own column.`,
      );
    if (!offset || !cells.has(this.column)) return;
    if (!this.zones.some((each) => [undefined, offset].includes(fixedOffset(each))))
      cells.doubt(
        this.column,
        `It is not the zone that ${cells.title(column)} gives, which is used.`,
      );
  }

  /** `ahead` is by how much the zone's clock leads UTC, if the row has both. */
  zone(cells: Cells, ahead?: number): Zone | undefined {
    const seen = ahead ?? this.byLongitude;
    const [best, other] = this.zones
      .map((zone) => ({ zone, offset: fixedOffset(zone) ?? 0 }))
      .map((each) => ({ ...each, off: seen === undefined ? 0 : hoursBetween(each.offset, seen) }))
      .sort((a, b) => a.off - b.off);
    if (this.zones.length === 0) return undefined;
    if (this.zones.length === 1) {
      if (ahead === undefined && seen && hasWrongSign(best.offset, seen))
        cells.doubt(
          this.column,
          'Its sign is not that of the DR’s longitude. A ZD is + in the west.',
        );
      return best.zone;
    }
    if (other.off - best.off > (ahead === undefined ? 3 : 0.5)) return best.zone;
    throw cells.fault(
      this.column,
      'It may be a zone description or hours ahead of UTC, which have opposite signs. Title it "ZD" or "UTC offset".',
    );
  }
}
