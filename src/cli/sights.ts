import { Option } from 'commander';
import { InputError } from '#base/input-error';
import {
  formatAngle,
  formatBearing,
  formatDeclination,
  formatHourAngle,
  formatIntercept,
  formatLatitude,
  formatMinutes,
} from '#formats/angle';
import { decodeText } from '#formats/log/decode';
import type { Entries } from '#formats/log/entries';
import { looksLikePosition, parsePosition } from '#formats/parse-angle';
import { checkGpxSize, readGpx } from '#formats/read-gpx';
import * as said from '#formats/sights';
import { sightForm } from '#formats/tables/form';
import { formatDate, formatDateTime, formatIso } from '#formats/time';
import { warningText } from '#formats/warnings';
import { errorModelFor } from '#nav/errors/model';
import { fileWarnings } from '#nav/fix/log-checks';
import { isMoving, trueTime, type Log, type Sight } from '#nav/log';
import { lineWarnings, workAlone, type SightAlone } from '#nav/sights/alone';
import { latitudeOn, latitudeSightOf } from '#nav/sights/latitude';
import { seriesIn, type Series } from '#nav/sights/series';
import { progressOf, scoreOf, type Scored, type Truth } from '#nav/sights/truth';
import { TABLES, workByTables, type Tables, type TablesWorking } from '#nav/tables/work';
import { Track } from '#nav/track';
import { lastSightTime } from '#nav/fix/task';
import { warningJson } from './fix-report';
import { logCommand, openLog, readBytes, type LogFlags } from './log-file';
import { caution, printJson, table } from './output';

interface Flags extends LogFlags {
  truth?: string;
  tables?: Tables;
}

/** Under way, a position is that of the last sight, as `--dr` is. */
async function truthFrom(text: string, { sights, legs }: Log): Promise<Truth> {
  if (/\.gpx$/i.test(text) || !looksLikePosition(text))
    return readGpx(decodeText(await readBytes(text, checkGpxSize)), isMoving(legs));
  const times = sights.map(trueTime).sort((a, b) => a - b);
  const places = new Track(legs).positionsAt(
    parsePosition(text),
    lastSightTime(sights) ?? 0,
    times,
  );
  return { points: places.map((place, i) => ({ ...place, time: times[i] })) };
}

/** What the app kept with the log. */
function truthKept({ knownPlace, truths }: Entries, { legs }: Log): Truth | undefined {
  const place = isMoving(legs) ? undefined : knownPlace;
  return place || truths.length > 0
    ? { place, points: truths.toSorted((a, b) => a.time - b.time) }
    : undefined;
}

function sightJson({ time, body, ho, place, fromDr, error }: SightAlone, tables?: TablesWorking) {
  const { lha = null, hc = null, zn = null, intercept = null } = fromDr ?? {};
  return {
    ...{ time: formatIso(time), body, ho, gha: place?.gha ?? null, dec: place?.dec ?? null },
    ...{ lha, hc, zn, intercept },
    latitude: (fromDr && latitudeOn(fromDr)?.lat) ?? null,
    error: error ?? null,
    tables: tables
      ? { ...tables.ap, lha: tables.lha, hc: tables.hc, zn: tables.zn, intercept: tables.intercept }
      : null,
  };
}

const seriesJson = ({ body, shots, slope, scatter, transit }: Series) => ({
  ...{ body, slope, scatter },
  sights: shots.map(({ index }) => index),
  strays: shots.flatMap(({ index, isStray }) => (isStray ? index : [])),
  transit: transit
    ? {
        time: formatIso(transit.time),
        ...transit.position,
        lat_within: transit.within.lat,
        lon_within: transit.within.lon,
      }
    : null,
});

function sightsTable(sights: SightAlone[]): string {
  const hasErrors = sights.some(({ error }) => error !== undefined);
  const rows = sights.map(({ time, body, ho, place, fromDr: line, error }, index) => {
    const latitude = line && latitudeOn(line);
    return [
      ...[String(index + 1), formatDateTime(time), body, formatAngle(ho)],
      ...(place ? [formatHourAngle(place.gha), formatDeclination(place.dec)] : ['', '']),
      ...(line
        ? [formatAngle(line.hc), formatBearing(line.zn, 1), formatIntercept(line.intercept)]
        : ['', '', '']),
      latitude ? formatLatitude(latitude.lat) : '',
      error === undefined ? '' : formatMinutes(error),
    ];
  });
  const head = ['', 'UTC', 'Body', 'Ho', 'GHA', 'Dec', 'Hc', 'Zn', 'Intercept', 'Latitude'];
  return table([[...head, hasErrors ? 'Error' : ''], ...rows], 3);
}

const block = (title: string, figures: string[][], ...remarks: (string | undefined)[]) =>
  [title, table(figures), ...remarks].filter(Boolean).join('\n');

function latitudeBlocks(sights: SightAlone[], series: Series[]): string[] {
  const inSeries = new Set(series.flatMap(({ shots }) => shots.map(({ index }) => index)));
  return sights.flatMap((sight, index) => {
    const found = inSeries.has(index) ? undefined : latitudeSightOf(sight);
    if (!found) return [];
    const title = `Sight ${index + 1}. ${said.latitudeTitle(sight.body, found)}`;
    return block(title, said.latitudeSteps(sight.body, found), ...said.latitudeCautions(found));
  });
}

function formBlock(sight: Sight, index: number, working: TablesWorking): string {
  const { blocks, notes } = sightForm(sight, working);
  const rows = blocks.flatMap(([title, lines]) => [
    [title, ''],
    ...lines.map(([name, value]) => [`  ${name}`, value]),
  ]);
  return block(`Sight ${index + 1}. ${sight.body}`, rows, ...notes);
}

function scoreBlock(scored: Scored[]): string | undefined {
  const [score, { step, scores }] = [scoreOf(scored), progressOf(scored)];
  if (!score) return undefined;
  const rows = scores.map(({ from, count, mean, scatter }) => [
    ...[formatDate(from), String(count), formatMinutes(mean)],
    scatter === undefined ? '' : `${scatter.toFixed(1)}′`,
  ]);
  const progress =
    rows.length > 1 &&
    table([[step === 'week' ? 'Week of' : 'Day', 'Sights', 'Mean', 'Scatter'], ...rows]);
  return [`${said.scoreText(score)}.`, said.scoreRemark(score), progress]
    .filter(Boolean)
    .join('\n');
}

async function run(path: string, flags: Flags): Promise<void> {
  const { sky, log, options, entries } = await openLog(path, flags);
  if (log.sights.length === 0) throw new InputError('There are no sights.');
  const truth =
    flags.truth === undefined ? truthKept(entries, log) : await truthFrom(flags.truth, log);
  const sights = workAlone(sky, log, options, truth);
  if (!sights.some(({ fromDr }) => fromDr))
    throw new InputError(
      'A sight is worked from a position, and needs its body’s name. Give a DR in the file, or --dr.',
    );
  const uncovered = truth ? sights.filter(({ place, error }) => place && error === undefined) : [];
  if (uncovered.length === sights.length)
    throw new InputError('The track has no point within half an hour of any sight.');
  if (uncovered.length > 0)
    caution(`The track has no point within half an hour of ${uncovered.length} of the sights.`);

  const scored = sights.flatMap(({ time, error, status }) =>
    error === undefined || status === 'left-out' ? [] : { time, error },
  );
  const series = seriesIn(sights, errorModelFor(options, log));
  const warnings = [...fileWarnings(log), ...lineWarnings(sights)];
  const unseen = warnings.find(({ code }) => code === 'below-horizon');
  if (unseen && 'sights' in unseen && unseen.sights?.length === sights.length)
    throw new InputError(warningText(unseen));
  const byTables = sights.map(
    ({ fromDr }, index) =>
      flags.tables &&
      fromDr &&
      workByTables(sky, log.sights[index], fromDr.from, flags.tables, options),
  );
  if (flags.json) {
    const { mean = null, scatter = null } = scoreOf(scored) ?? {};
    return printJson({
      sights: sights.map((sight, index) => sightJson(sight, byTables[index])),
      mean_error: mean,
      scatter,
      series: series.map(seriesJson),
      warnings: warnings.map(warningJson),
    });
  }
  const blocks = [
    sightsTable(sights),
    ...byTables.flatMap((working, index) =>
      working ? formBlock(log.sights[index], index, working) : [],
    ),
    ...latitudeBlocks(sights, series),
    ...series.map((each) =>
      block(said.seriesTitle(each), said.seriesFigures(each), said.strayText(each)),
    ),
    scoreBlock(scored),
    warnings.map((each) => `Warning: ${warningText(each)}`).join('\n'),
  ];
  console.log(blocks.filter(Boolean).join('\n\n'));
}

export const sightsCommand = logCommand(
  'sights',
  'each sight worked by itself: its line, its latitude and its error',
)
  .addOption(new Option('--tables <WHICH>', 'also work it by Pub. 229 or Pub. 249').choices(TABLES))
  .option('--truth <LAT,LON|FILE.gpx>', 'where you really were, for each sight’s error')
  .action(run);
