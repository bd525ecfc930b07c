import Papa from 'papaparse';
import type { ErrorOptions } from '#nav/errors/model';
import type { GivenLeg } from '#nav/given-legs';
import { DEFAULT_CONDITIONS, type Sight } from '#nav/log';
import type { Utc } from '#sky/calendar';
import { formatIso } from '../time';
import type { Column } from './columns';
import { entryRows, type Written } from './entries';
import type { KeptLog } from './rows';

/** Text that a spreadsheet would run as a formula, whose opening quote would look like a ditto mark, or that is guarded already. */
const RISKY = /^'*[=+\-@\s,]/;
/** The same, where a spreadsheet that splits on semicolons or tabs would start a cell. It heeds no quote there. */
const RISKY_INSIDE = /(?<=[;\t\r\n])(?=['" ]*[=+\-@])/g;
const GUARDED_INSIDE = /(?<=[;\t\r\n])'(?=['" ]*[=+\-@])/g;

/** A leading apostrophe makes a spreadsheet take the cell as text. */
const toSafeText = (text: string): string =>
  (RISKY.test(text) ? `'${text}` : text).replace(RISKY_INSIDE, "'");
export const fromSafeText = (text: string): string =>
  (text.startsWith("'") && RISKY.test(text) ? text.slice(1) : text).replace(GUARDED_INSIDE, '');

// prettier-ignore
const ORDER: Column[] = [
  'time', 'body', 'limb', 'hs', 'ho', 'index_error', 'eye_height_m', 'temperature_c', 'pressure_hpa',
  'horizon', 'shore_nm', 'watch_error_s', 'watch_error_sigma_s', 'sigma', 'time_sigma_s', 'use', 'bearing',
  'lat', 'lon', 'course', 'speed', 'course_given', 'leg_keeps', 'run_by_log_nm', 'fix_accepted', 'error_model',
  'sight_sigma', 'common_sigma', 'horizon_sigma', 'watch_sigma_s', 'current_sigma_kn', 'entry_kind', 'check_head',
  'check_variation', 'lunar_distance', 'lunar_limb', 'lunar_moon_hs', 'lunar_moon_limb', 'lunar_body_hs', 'note',
];

/** A setting that only some sights have is written for all, so that no empty cell looks forgotten. */
function sightCellsAmong(sights: Sight[]): (sight: Sight) => Written {
  const hasHorizon = sights.some(({ horizon }) => horizon !== DEFAULT_CONDITIONS.horizon);
  const hasShore = sights.some(({ shoreNm }) => shoreNm);
  const hasWatchError = sights.some(({ watchError }) => watchError);
  return (sight) => ({
    body: sight.body,
    limb: sight.limb,
    [sight.isCorrected ? 'ho' : 'hs']: sight.altitude,
    index_error: sight.indexError,
    eye_height_m: sight.eyeHeightM,
    temperature_c: sight.temperatureC,
    pressure_hpa: sight.pressureHpa,
    horizon: hasHorizon ? sight.horizon : undefined,
    shore_nm: hasShore ? (sight.shoreNm ?? 0) : undefined,
    watch_error_s: hasWatchError ? sight.watchError : undefined,
    sigma: sight.sigma,
    time_sigma_s: sight.timeSigma,
    watch_error_sigma_s: sight.watchSigma,
    use: sight.use ? undefined : 'no',
    bearing: sight.bearing,
    note: toSafeText(sight.note) || undefined,
  });
}

const optionCells = ({ errors, sigma, shared }: ErrorOptions): Written => ({
  error_model: errors,
  sight_sigma: sigma,
  common_sigma: shared?.common,
  horizon_sigma: shared?.horizon,
  watch_sigma_s: shared?.watch,
  current_sigma_kn: shared?.current,
});

/** The mark tells Excel that the file is UTF-8. */
const csvOf = (fields: string[], data: (string | number)[][]): string =>
  `\ufeff${Papa.unparse([fields, ...data], { quotes: (cell) => /[;\t]/.test(String(cell)) })}\r\n`;

/**
 * Every digit is kept, so the file reads back as the same log. A DR or a leg shares the row of a
 * sight at the same time, so a log that came from 10,000 rows goes back into them.
 */
export function writeCsv({
  log,
  readings = [],
  accepted = [],
  options = {},
  entries,
}: KeptLog): string {
  const rowAt = (time: Utc, cells: Written): Written => ({ time: formatIso(time), ...cells });
  const sightCells = sightCellsAmong(log.sights);
  const rows = log.sights.map((sight) => rowAt(sight.time, sightCells(sight)));
  const others: Written[] = [];
  const byTime = new Map(rows.map((row) => [row.time, row]));
  const extras = [
    ...log.positions.map(({ time, lat, lon }) => rowAt(time, { lat, lon })),
    ...log.legs.map(({ time, course, speed, lacksCourse, kept }: GivenLeg) =>
      rowAt(time, { course, speed, course_given: lacksCourse ? 'no' : undefined, leg_keeps: kept }),
    ),
    ...readings.map(({ time, miles }) => rowAt(time, { run_by_log_nm: miles })),
    ...accepted.map((time) => rowAt(time, { fix_accepted: 'yes' })),
  ];
  for (const extra of extras) {
    const shared = byTime.get(extra.time);
    if (shared && !(Object.keys(extra)[1] in shared)) {
      Object.assign(shared, extra);
    } else {
      others.push(extra);
      byTime.set(extra.time, extra);
    }
  }
  const all = [...others, ...rows, ...(entries ? entryRows(entries) : [])].map((row, i) =>
    i === 0 ? { ...row, ...optionCells(options) } : row,
  );
  const fields = ORDER.filter(
    (column) => column === 'time' || all.some((row) => row[column] !== undefined),
  );
  return csvOf(
    fields,
    all.map((row) => fields.map((column) => row[column] ?? '')),
  );
}

/**
 * A form to fill in, in a spreadsheet or on paper. Degrees, minutes and seconds have columns of
 * their own, where a spreadsheet can neither round them away nor take them for a date.
 */
// prettier-ignore
export const BLANK_LOG = csvOf(['Index error (on/off the arc)', ''], [
  ['Height of eye (m)', ''],
  ['Watch error (seconds fast)', ''],
  [],
  ['Date', 'UTC h', 'UTC min', 'UTC sec', 'Body', 'Limb', 'Hs deg', 'Hs min', 'DR lat', 'DR lon', 'True course', 'Speed', 'Note'],
]);
