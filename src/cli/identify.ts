import { Command, Option } from 'commander';
import { InputError } from '#base/input-error';
import { formatAngle, formatBearing } from '#formats/angle';
import { formatChance, parseRoughAltitude, verdictOn } from '#formats/identify';
import { formatNumber } from '#formats/number';
import { requireZero } from '#formats/bearing-lack';
import { parseBearing, parseMarkedBearing, type MarkedBearing } from '#formats/parse-bearing';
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

interface Options extends Pick<Glimpse, 'altitude'> {
  at: LatLon;
  time: Utc;
  bearing?: MarkedBearing<BearingType>;
  bearingType?: BearingType;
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
  const { at, time, altitude, bearing, course } = options;
  const bearingType = options.bearingType ?? bearing?.from ?? 'true';
  if (bearing?.from && bearing.from !== bearingType)
    throw new InputError(
      `--bearing is marked as ${bearing.from}, but --bearing-type is ${bearingType}.`,
    );
  if (course !== undefined && bearingType !== 'relative')
    caution(`--course is not used, because the bearing is ${bearingType} and not relative.`);
  const zero = zeroOf(bearingType, variationAt(at, time), course);
  const glimpse = {
    altitude,
    bearing: bearing && trueBearing(bearing.degrees, requireZero(zero)),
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
  .option(
    '--bearing <B>',
    'its bearing, however rough',
    readWith((text) => parseMarkedBearing(text, BEARING_TYPES)),
  )
  .addOption(
    new Option(
      '--bearing-type <TYPE>',
      'what the bearing is counted from: true, unless it is marked',
    ).choices(BEARING_TYPES),
  )
  .option('--course <C>', 'the ship’s true course, for a relative bearing', readWith(parseBearing))
  .addOption(jsonOption())
  .action(run);
