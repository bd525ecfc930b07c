import { Command, Option } from 'commander';
import { formatAngle, formatBearing } from '#formats/angle';
import { formatChance, parseRoughAltitude, verdictOn } from '#formats/identify';
import { formatNumber } from '#formats/number';
import { requireZero } from '#formats/bearing-lack';
import { parseBearing } from '#formats/parse-angle';
import { parseTime } from '#formats/parse-time';
import { BEARING_TYPES, trueBearing, zeroOf, type BearingType } from '#nav/identify/bearing';
import { identify, type Candidate, type Glimpse } from '#nav/identify/rank';
import { isVisible } from '#nav/identify/sighted';
import { variationAt } from '#nav/magnetic';
import type { Utc } from '#sky/calendar';
import { isSolarSystemReliable, UNRELIABLE_NOTICE } from '#sky/sky';
import type { Degrees, LatLon } from '#base/units';
import { openSky } from './files';
import { atOption, jsonOption, readWith } from './options';
import { caution, printJson, table } from './output';

interface Options extends Glimpse {
  at: LatLon;
  time: Utc;
  bearingType: BearingType;
  course?: Degrees;
  json?: boolean;
}

function entry(candidate: Candidate) {
  const { name, magnitude, hc, zn, separation, probability } = candidate;
  return { name, magnitude, hc, zn, separation, probability, visible: isVisible(candidate) };
}

function report(candidates: Candidate[], glimpse: Glimpse): string {
  const { headline, cautions, confusion } = verdictOn(candidates, glimpse);
  const rows = candidates.map((each) => [
    each.name,
    formatChance(each.probability),
    formatNumber(each.magnitude, 1),
    formatAngle(each.hc),
    formatBearing(each.zn),
    `${each.separation.toFixed(1)}°`,
    isVisible(each) ? 'yes' : 'no',
  ]);
  return [
    [`${headline}.`, ...cautions].join('\n'),
    table([['Body', 'Chance', 'Mag', 'Hc', 'Zn', 'Off by', 'Visible'], ...rows]),
    ...(confusion ? [[confusion.title, ...confusion.hints].join('\n')] : []),
  ].join('\n\n');
}

async function run(options: Options): Promise<void> {
  const { at, time, altitude, bearing, bearingType, course } = options;
  if (course !== undefined && bearingType !== 'relative')
    caution(`--course is not used, because the bearing is ${bearingType} and not relative.`);
  const zero = zeroOf(bearingType, variationAt(at, time), course);
  const glimpse = {
    altitude,
    bearing: bearing === undefined ? bearing : trueBearing(bearing, requireZero(zero)),
  };
  const candidates = identify((await openSky()).at(time), at, glimpse);
  if (!isSolarSystemReliable(time)) caution(UNRELIABLE_NOTICE);
  if (options.json) printJson(candidates.map(entry));
  else console.log(report(candidates, glimpse));
}

export const identifyCommand = new Command('identify')
  .description('name a star or planet from its rough altitude and bearing')
  .addOption(atOption().makeOptionMandatory())
  .requiredOption(
    '--time <T>',
    'when it was seen, in UTC unless it has a zone',
    readWith(parseTime),
  )
  .requiredOption('--altitude <H>', 'its altitude in degrees', readWith(parseRoughAltitude))
  .option('--bearing <B>', 'its bearing, however rough', readWith(parseBearing))
  .addOption(
    new Option('--bearing-type <TYPE>', 'what the bearing is counted from')
      .choices(BEARING_TYPES)
      .default('true'),
  )
  .option('--course <C>', 'the ship’s true course, for a relative bearing', readWith(parseBearing))
  .addOption(jsonOption())
  .action(run);
