import { basename } from 'node:path';
import { accountText } from '#formats/account';
import { formatBearing, formatPosition } from '#formats/angle';
import { formatEllipse, steadyErrorText } from '#formats/errors';
import { formatCurrent } from '#formats/fix';
import { writePassageGpx } from '#formats/log/write-gpx';
import { formatMiles } from '#formats/number';
import { parsePosition } from '#formats/parse-angle';
import { parseTime } from '#formats/parse-time';
import { formatDateTime, formatIso } from '#formats/time';
import { warningText } from '#formats/warnings';
import { wayFigures } from '#formats/waypoint';
import { endOf, type Passage, type PassageFix } from '#nav/passage/passage';
import { reckoningAt, type Reckoning } from '#nav/passage/reckoning';
import { WorkedLog } from '#nav/reduce';
import { Track } from '#nav/track';
import { waysTo, type Ways } from '#nav/waypoint';
import { InputError } from '#base/input-error';
import type { LatLon } from '#base/units';
import { counted } from '#base/words';
import { ellipseJson, steadyErrorJson, warningJson } from './fix-report';
import { gpxOption, saveGpx } from './gpx-file';
import { logCommand, openLog, type LogFlags } from './log-file';
import { readWith } from './options';
import { caution, printJson, table } from './output';

const toJson = ({ fixes, days, steadyError, warnings }: Passage, now?: Reckoning) => ({
  fixes: fixes.map((fix) => ({
    time: formatIso(fix.time),
    ...fix.position,
    ellipse: ellipseJson(fix.ellipse),
    set: fix.current?.set ?? null,
    drift: fix.current?.drift ?? null,
    ...(fix.isAmbiguous && { alternatives: fix.alternatives }),
    sights: fix.sights,
    warnings: fix.warnings.map(warningJson),
  })),
  now: now
    ? { time: formatIso(now.time), ...now.position, ellipse: ellipseJson(now.ellipse) }
    : null,
  days: days.map(({ time, position, course, distance }) => ({
    time: formatIso(time),
    ...position,
    course,
    distance_nm: distance,
  })),
  steady_error: steadyErrorJson(steadyError),
  warnings: warnings.map(warningJson),
});

const waysJson = ({ greatCircle, rhumb }: Ways) => ({
  great_circle: { course: greatCircle.course, distance_nm: greatCircle.distance },
  rhumb: { course: rhumb.course, distance_nm: rhumb.distance },
});

const kindOf = ({ isAmbiguous, isRunning, sights }: PassageFix) =>
  isAmbiguous ? 'ambiguous' : `${counted(sights.length, 'sight')}${isRunning ? ', running' : ''}`;

function toText({ fixes, days, steadyError, warnings }: Passage, now?: Reckoning): string {
  const fixRows = fixes.flatMap((fix) => [
    [
      formatDateTime(fix.time),
      formatPosition(fix.position),
      kindOf(fix),
      `±${formatMiles(fix.ellipse.major)}`,
      fix.current ? formatCurrent(fix.current) : '',
      fix.warnings.length > 0 ? '!' : '',
    ],
    ...fix.alternatives.map((place) => ['or', formatPosition(place), '', '', '', '']),
  ]);
  const dayRows = days.map(({ time, position, course, distance }) => [
    formatDateTime(time),
    formatPosition(position),
    formatBearing(course),
    formatMiles(distance),
  ]);
  const said = [
    ...fixes.flatMap(({ time, warnings: some }) =>
      some.map((each) => `Warning, ${formatDateTime(time)}: ${warningText(each)}`),
    ),
    ...warnings.map((each) => `Warning, since the last fix: ${warningText(each)}`),
  ];
  return [
    fixRows.length > 0 && table([['UTC', 'Fix', 'From', '95%', 'Set, drift', ''], ...fixRows], 3),
    dayRows.length > 0 && table([['Noon, UTC', 'Position', 'Course', 'Day’s run'], ...dayRows], 2),
    now &&
      `Reckoning at ${formatDateTime(now.time)} UTC: ${formatPosition(now.position)}\n95% ellipse: ${formatEllipse(now.ellipse)}`,
    steadyError && steadyErrorText(steadyError),
    said.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

async function passage(
  path: string,
  { time, to, ...flags }: LogFlags & { to?: LatLon },
): Promise<void> {
  const { sky, log, options } = await openLog(path, flags);
  const worked = new WorkedLog(sky, log, options);
  const found = worked.passage();
  const { fixes } = found;
  const run = { track: new Track(log.legs), model: found.model };
  const now = reckoningAt(run, found.starts, time ?? endOf(log));
  if (!now && fixes.length === 0) throw new InputError(accountText(worked.reduction().account));
  if (flags.gpx) await saveGpx(flags.gpx, writePassageGpx(basename(path), fixes, now), path);
  if (to && !now) caution('--to is not used, because there is no reckoning to start from.');
  if (flags.dr && time !== undefined)
    caution('--dr is for the time of the last sight, and not for --time.');
  const ways = to && now && waysTo(now.position, to);
  if (flags.json) printJson({ ...toJson(found, now), ...(ways && { to: waysJson(ways) }) });
  else console.log(toText(found, now) + (ways ? `\n\n${table(wayFigures(ways))}` : ''));
}

export const passageCommand = logCommand('passage', 'every fix of a log, and the reckoning')
  .option(
    '--time <T>',
    'the time of the reckoning; the last row’s unless given',
    readWith(parseTime),
  )
  .option(
    '--to <LAT,LON>',
    'a waypoint, for the course and distance to it',
    readWith(parsePosition),
  )
  .addOption(gpxOption('the fixes and their track'))
  .action(passage);
