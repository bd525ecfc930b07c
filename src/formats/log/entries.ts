// The rows that take no part in a fix: checks, true positions and the waypoint. Each names its kind.
import type { LatLon } from '#base/units';
import { AMPLITUDE_HORIZONS, type CompassBearing, type LoggedLunar } from '#nav/checks';
import { DEFAULT_CONDITIONS, type DeadReckoning } from '#nav/log';
import { LUNAR_LIMBS } from '#nav/lunar/lunar';
import type { Utc } from '#sky/calendar';
import type { Catalogue } from '#sky/catalogue';
import { parseDistance } from '../lunar';
import { parseLongitude } from '../parse-angle';
import { parseCompassBearing } from '../parse-bearing';
import { parseTime } from '../parse-time';
import { formatIso } from '../time';
import type { Cells } from './cells';
import type { Column } from './columns';
import { oneOf, parseAltitude, parseHorizon, parseLimb } from './fields';

export interface Entries {
  checks: CompassBearing[];
  lunars: LoggedLunar[];
  truths: DeadReckoning[];
  knownPlace?: LatLon;
  waypoint?: LatLon;
}

export type Written = Partial<Record<Column, string | number>>;

const KINDS = ['compass', 'lunar', 'gps', 'known', 'waypoint'] as const;

const rowOf = (
  kind: (typeof KINDS)[number],
  { lat, lon, time }: LatLon & { time?: Utc },
): Written => ({
  ...{ entry_kind: kind, lat, lon },
  time: time === undefined ? undefined : formatIso(time),
});

export const entryRows = ({ checks, lunars, truths, knownPlace, waypoint }: Entries): Written[] => [
  ...checks.map((check) => ({
    ...rowOf('compass', check),
    body: check.body,
    bearing: check.bearing,
    horizon: check.horizon,
    eye_height_m: check.eyeHeightM,
    check_head: check.head,
    check_variation: check.variation,
  })),
  ...lunars.map(({ altitudes, ...lunar }) => ({
    ...rowOf('lunar', lunar),
    body: lunar.body,
    lunar_distance: lunar.distance,
    lunar_limb: lunar.limb,
    index_error: lunar.indexError,
    temperature_c: lunar.temperatureC,
    pressure_hpa: lunar.pressureHpa,
    lunar_moon_hs: altitudes?.moon,
    lunar_moon_limb: altitudes?.moonLimb,
    lunar_body_hs: altitudes?.body,
    limb: altitudes?.bodyLimb,
    eye_height_m: altitudes?.eyeHeightM,
    horizon: altitudes?.horizon,
  })),
  ...truths.map((point) => rowOf('gps', point)),
  ...(knownPlace ? [rowOf('known', knownPlace)] : []),
  ...(waypoint ? [rowOf('waypoint', waypoint)] : []),
];

/** Adds a row that has an `entry_kind`. */
export function readEntry(cells: Cells, catalogue: Catalogue, into: Entries): void {
  const needed = <Value>(column: Column, value: Value | undefined): Value => {
    if (value === undefined) throw cells.fault(column, 'It is empty.');
    return value;
  };
  const given = <Value>(column: Column, parse: (text: string) => Value) =>
    needed(column, cells.read(column, parse));
  const kind = given('entry_kind', oneOf(KINDS));
  const place = {
    lat: needed('lat', cells.number('lat')),
    lon: needed('lon', cells.number('lon')),
  };
  if (kind === 'known') return void (into.knownPlace = place);
  if (kind === 'waypoint') return void (into.waypoint = place);
  const point = { ...place, time: given('time', parseTime) };
  if (kind === 'gps') return void into.truths.push(point);

  const taken = { ...point, body: given('body', (name) => catalogue.resolve(name)) };
  const eyeHeightM = cells.number('eye_height_m');
  if (kind === 'compass') {
    return void into.checks.push({
      ...{ ...taken, eyeHeightM },
      bearing: given('bearing', parseCompassBearing),
      horizon: cells.read('horizon', oneOf(AMPLITUDE_HORIZONS)),
      head: cells.read('check_head', parseCompassBearing),
      variation: cells.read('check_variation', parseLongitude),
    });
  }
  const hasAltitudes = cells.has('lunar_moon_hs') || cells.has('lunar_body_hs');
  into.lunars.push({
    ...taken,
    distance: given('lunar_distance', parseDistance),
    limb: given('lunar_limb', oneOf(LUNAR_LIMBS)),
    indexError: cells.number('index_error') ?? 0,
    temperatureC: cells.number('temperature_c') ?? DEFAULT_CONDITIONS.temperatureC,
    pressureHpa: cells.number('pressure_hpa') ?? DEFAULT_CONDITIONS.pressureHpa,
    altitudes: hasAltitudes
      ? {
          moon: given('lunar_moon_hs', parseAltitude),
          body: given('lunar_body_hs', parseAltitude),
          eyeHeightM: eyeHeightM ?? 0,
          moonLimb: cells.read('lunar_moon_limb', parseLimb),
          bodyLimb: cells.read('limb', parseLimb),
          horizon: cells.read('horizon', parseHorizon),
        }
      : undefined,
  });
}
