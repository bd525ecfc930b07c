import { Command, Option } from 'commander';
import type { LatLon } from '#base/units';
import { compassCautions, compassSteps } from '#formats/compass';
import { parseEyeHeight } from '#formats/log/fields';
import { parseLongitude } from '#formats/parse-angle';
import { parseCompassBearing } from '#formats/parse-bearing';
import { parseTime } from '#formats/parse-time';
import { checkCompass } from '#nav/compass';
import { AMPLITUDE_HORIZONS, type CompassBearing } from '#nav/checks';
import { openSky } from './files';
import { atOption, jsonOption, readWith } from './options';
import { caution, printJson, table } from './output';

interface Flags extends Omit<CompassBearing, keyof LatLon | 'eyeHeightM'> {
  at: LatLon;
  eyeHeight?: number;
  json?: boolean;
}

async function compass({ at, eyeHeight, json, ...flags }: Flags): Promise<void> {
  const sky = await openSky('all');
  const taken = { ...flags, ...at, body: sky.catalogue.resolve(flags.body), eyeHeightM: eyeHeight };
  const check = checkCompass(sky, taken);
  compassCautions(check).forEach(caution);
  const { zn, error, variation, deviation = null } = check;
  if (json)
    printJson({ zn, compass_error: error, variation: variation.degrees ?? null, deviation });
  else console.log(table(compassSteps(taken, check)));
}

export const compassCommand = new Command('compass')
  .description('the compass’s error and deviation, from a body’s bearing')
  .addOption(atOption().makeOptionMandatory())
  .requiredOption('--time <T>', 'when, in UTC unless it has a zone', readWith(parseTime))
  .requiredOption('--body <NAME>', 'the Sun, the Moon, a planet or a star')
  .requiredOption('--bearing <B>', 'its bearing by the compass', readWith(parseCompassBearing))
  .option(
    '--variation <V>',
    'the chart’s, as 8W or -8; the model’s unless given',
    readWith(parseLongitude),
  )
  .addOption(
    new Option('--horizon <WHICH>', 'for an amplitude: the horizon that its centre was on').choices(
      AMPLITUDE_HORIZONS,
    ),
  )
  .option(
    '--eye-height <M>',
    'for the visible horizon; 12.5 m unless given',
    readWith(parseEyeHeight),
  )
  .option('--head <C>', 'the ship’s head by the compass', readWith(parseCompassBearing))
  .addOption(jsonOption())
  .action(compass);
