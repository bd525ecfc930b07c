import { basename } from 'node:path';
import { Option } from 'commander';
import { accountText } from '#formats/account';
import { writeGpx } from '#formats/log/write-gpx';
import { parseLatitude } from '#formats/parse-angle';
import { parseTime } from '#formats/parse-time';
import { reduceLog } from '#nav/reduce';
import { InputError } from '#base/input-error';
import { fixJson, fixText } from './fix-report';
import { gpxOption, saveGpx } from './gpx-file';
import { logCommand, openLog, type LogFlags } from './log-file';
import { readWith } from './options';
import { printJson } from './output';

async function fix(path: string, flags: LogFlags): Promise<void> {
  const { sky, log, options } = await openLog(path, flags);
  const reduction = reduceLog(sky, log, options);
  if (!reduction.fix) throw new InputError(accountText(reduction.account));
  if (flags.gpx) await saveGpx(flags.gpx, writeGpx(basename(path), reduction), path);
  if (flags.json) printJson(fixJson(reduction, reduction.fix));
  else console.log(fixText(reduction, reduction.fix));
}

export const fixCommand = logCommand('fix', 'the position from a log of sights')
  .option('--time <T>', 'the time of the fix; the last sight’s unless given', readWith(parseTime))
  .addOption(
    new Option('--solve <WHAT>', 'motion solves for course and speed too').choices([
      'position',
      'motion',
    ]),
  )
  .option('--bias', 'solve for an error common to all altitudes')
  .option(
    '--latitude <LAT>',
    'a known latitude, so that one sight gives the longitude',
    readWith(parseLatitude),
  )
  .addOption(gpxOption('the fix and its lines'))
  .action(fix);
