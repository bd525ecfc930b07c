import { Command } from 'commander';
import { formatAngle, formatBearing, formatPosition } from '#formats/angle';
import { formatMiles, formatNumber } from '#formats/number';
import { parseIndexError } from '#formats/parse-angle';
import { parseBearing } from '#formats/parse-bearing';
import { parseTime } from '#formats/parse-time';
import * as words from '#formats/plan';
import { formatClock, formatDateTime, formatIso } from '#formats/time';
import { formatOffset, nauticalZone, toWallClock } from '#formats/zone';
import { ERROR_MODELS, type ErrorModel } from '#nav/errors/model';
import { expectedEllipse } from '#nav/plan/geometry';
import { makePlan, type Plan } from '#nav/plan/plan';
import type { Pointing } from '#nav/plan/pointing';
import { NO_WISHES, USUAL_CONDITIONS } from '#nav/plan/request';
import type { Utc } from '#sky/calendar';
import { InputError } from '#base/input-error';
import type { LatLon } from '#base/units';
import { openSky } from './files';
import { errorChoiceOf, errorsOption, type LogFlags } from './log-file';
import { atOption, jsonOption, numberIn, readWith } from './options';
import { printJson, table } from './output';

interface Options {
  at: LatLon;
  time: Utc;
  course?: number;
  speed?: number;
  eyeHeight: number;
  indexError: number;
  errors?: LogFlags['errors'];
  json?: boolean;
}

const entry = ({ body, limb, time, hc, zn, hs, magnitude, rate, magnetic }: Pointing) => ({
  body,
  limb,
  time: formatIso(time),
  hc,
  zn,
  hs,
  magnitude,
  rate,
  magnetic: magnetic ?? null,
});

function toJson({ window, sights, dayLines }: Plan) {
  const spares = new Map(sights.flatMap(({ spare }) => (spare ? [[spare.body, spare]] : [])));
  return {
    twilight: window?.kind ?? null,
    start: window ? formatIso(window.from) : null,
    end: window ? formatIso(window.to) : null,
    sights: sights.map((sight) => ({
      ...entry(sight),
      best_three: sight.isBestThree,
      spare: sight.spare?.body ?? null,
    })),
    spares: [...spares.values()]
      .sort((a, b) => a.time - b.time)
      .map((spare) => ({ ...entry(spare), best_three: false, spare: null })),
    lines: dayLines.map(({ cut, sights }) => ({ cut, sights: sights.map(entry) })),
  };
}

const COLUMNS = ['UTC', 'Mag', 'Preset', 'Change', 'True', 'Magnetic', 'Relative'];

const figures = (sight: Pointing, hasCourse: boolean) => [
  formatClock(sight.time),
  formatNumber(sight.magnitude, 1),
  formatAngle(sight.hs),
  words.formatRate(sight),
  formatBearing(sight.zn),
  sight.magnetic === undefined ? '-' : formatBearing(sight.magnetic),
  hasCourse ? formatBearing(sight.relative) : '-',
];

function timesTable(plan: Plan): string {
  const zone = nauticalZone(plan.position.lon);
  const rows = words
    .planTimes(plan)
    .map(({ name, time }) => [name, formatDateTime(time), formatDateTime(toWallClock(time, zone))]);
  return table([['', 'UTC', `Ship (${formatOffset(zone, plan.referenceTime)})`], ...rows]);
}

function roundTable({ sights, position }: Plan, model: ErrorModel, hasCourse: boolean): string {
  const rows = sights.map((sight) => [
    `${sight.isBestThree ? '*' : ' '} ${sight.body}`,
    sight.spare?.body ?? '',
    ...figures(sight, hasCourse),
  ]);
  const ellipse = expectedEllipse(sights, model, position.lat);
  const promise = ellipse && ` The round should fix within ${formatMiles(ellipse.major)} (95%).`;
  return `${table([['  Body', 'Spare', ...COLUMNS], ...rows], 2)}\n\n* The best three.${promise ?? ''}`;
}

function toText(plan: Plan, model: ErrorModel, hasCourse: boolean): string {
  const { window, sights, dayLines } = plan;
  const lines = dayLines.map((each) => {
    const rows = each.sights.map((sight) => [words.sightName(sight), ...figures(sight, hasCourse)]);
    const heading = `${words.describeLines(each)}, from ${formatDateTime(each.sights[0].time)} UTC`;
    return `${heading}\n${table([['Body', ...COLUMNS], ...rows])}`;
  });
  return [
    `${words.planTitle(plan)} at ${formatPosition(plan.position)}. ${words.describeVariation(plan.variation)}`,
    words.twilightRemark(plan),
    window && timesTable(plan),
    sights.length > 0 && roundTable(plan, model, hasCourse),
    words.shortfalls(plan).join('\n'),
    ...lines,
    !window && lines.length === 0 && words.NO_DAY_LINES,
  ]
    .filter(Boolean)
    .join('\n\n');
}

async function plan({ at, time, course, speed, eyeHeight, indexError, errors, json }: Options) {
  if (speed && course === undefined) throw new InputError('--speed needs a --course.');
  const made = makePlan(await openSky(), {
    ...NO_WISHES,
    dr: { ...at, time },
    course: course ?? 0,
    speed: speed ?? 0,
    conditions: { ...USUAL_CONDITIONS, eyeHeightM: eyeHeight, indexError },
  });
  if (json) printJson(toJson(made));
  else console.log(toText(made, ERROR_MODELS[errorChoiceOf(errors)], course !== undefined));
}

export const planCommand = new Command('plan')
  .description('The next twilight, and the stars to shoot in it, in order')
  .addOption(atOption().makeOptionMandatory())
  .requiredOption('--time <T>', 'when the vessel is at that place', readWith(parseTime))
  .option('--course <C>', 'true, in degrees', readWith(parseBearing))
  .option('--speed <S>', 'in knots', numberIn(0, 1000))
  .option('--eye-height <M>', 'in metres', numberIn(0, 10_000), USUAL_CONDITIONS.eyeHeightM)
  .option('--index-error <ARCMIN>', 'positive on the arc', readWith(parseIndexError), 0)
  .addOption(errorsOption())
  .addOption(jsonOption())
  .action(plan);
