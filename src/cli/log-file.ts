// What `fix` and `passage` share: the file, and the flags that say how to work it.
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { checkSize } from '#formats/log/decode';
import type { Entries } from '#formats/log/entries';
import { parseSigma, parseSpeed } from '#formats/log/fields';
import type { Retitled } from '#formats/log/layout/layout';
import { readLog, sourceOf } from '#formats/log/read';
import { parsePosition } from '#formats/parse-angle';
import { parseBearing } from '#formats/parse-bearing';
import { ERROR_CHOICES, type ErrorChoice, type ErrorOptions } from '#nav/errors/model';
import type { FixOptions } from '#nav/fix/result';
import { lastSightTime } from '#nav/fix/task';
import type { Log } from '#nav/log';
import { legsByLog } from '#nav/log-readings';
import { InputError } from '#base/input-error';
import type { Sky } from '#sky/sky';
import type { LatLon } from '#base/units';
import { causeOf, openSky } from './files';
import { dut1Option, jsonOption, readWith } from './options';
import { caution } from './output';

export interface LogFlags extends Omit<FixOptions, 'errors'> {
  errors?: ErrorChoice | 'sea';
  dr?: LatLon;
  course?: number;
  speed?: number;
  column?: Retitled;
  fillDown?: boolean;
  gpx?: string;
  json?: boolean;
}

export const errorsOption = (): Option =>
  new Option(
    '--errors <WHICH>',
    'sea is a small boat’s, and the default; plain is the textbook’s',
  ).choices(['sea', ...ERROR_CHOICES]);

export const errorChoiceOf = (errors: LogFlags['errors']): ErrorChoice =>
  errors === undefined || errors === 'sea' ? 'boat' : errors;

function retitling(text: string, earlier: Retitled = {}): Retitled {
  const [, title, name] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!title) throw new InvalidArgumentError('Write it as Corr=index_error or Wind=ignore.');
  return { ...earlier, [title]: name.trim() };
}

export const logCommand = (name: string, description: string): Command =>
  new Command(name)
    .description(description)
    .argument('<FILE>', 'a log as CSV, text or .xlsx, or OpenCPN’s Sights.xml')
    .addOption(errorsOption())
    .option(
      '--sigma <ARCMIN>',
      'one sight’s own error; 1.5′ at sea and 1′ plain',
      readWith(parseSigma),
    )
    .option('--keep-all', 'set no sight aside')
    .option(
      '--dr <LAT,LON>',
      'the DR at the fix’s time, for a file that has none',
      readWith(parsePosition),
    )
    .option('--course <C>', 'the true course, for a file that has none', readWith(parseBearing))
    .option('--speed <S>', 'the speed in knots, for a file that has none', readWith(parseSpeed))
    .addOption(dut1Option())
    .option(
      '--column <TITLE=NAME>',
      'read a column, by its title or letter, as hs, index_error and so on, or ignore it',
      retitling,
    )
    .option('--fill-down', 'an empty setting is the one above it')
    .addOption(jsonOption());

export async function readBytes(path: string, check = checkSize): Promise<Uint8Array> {
  try {
    check((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}`);
  }
}

/** The flags stand in for what the file lacks. They never override it. */
function completed(
  log: Log,
  { dr, course, speed, time = lastSightTime(log.sights) ?? 0 }: LogFlags,
): Log {
  if ((course === undefined) !== (speed === undefined) && speed !== 0) {
    throw new InputError('--course and --speed must be given together.');
  }
  if (dr && log.positions.length > 0) caution('--dr is not used, because the file has its own DR.');
  if (speed !== undefined && log.legs.length > 0)
    caution('--course and --speed are not used, because the file has its own.');
  return {
    ...log,
    positions: dr && log.positions.length === 0 ? [{ ...dr, time }] : log.positions,
    legs:
      speed !== undefined && log.legs.length === 0
        ? [{ time, course: course ?? 0, speed }]
        : log.legs,
  };
}

export interface OpenedLog {
  sky: Sky;
  log: Log;
  options: FixOptions;
  entries: Entries;
}

export async function openLog(path: string, flags: LogFlags): Promise<OpenedLog> {
  const [bytes, sky] = [await readBytes(path), await openSky('all', flags.dut1)];
  const { log, readings, options, entries, problems, remarks } = await readLog(
    await sourceOf(bytes),
    sky,
    {
      columns: flags.column,
      fillDown: flags.fillDown,
    },
  );
  if (problems.length > 0) {
    const more = problems.length > 1 ? ` (and ${problems.length - 1} more with faults)` : '';
    throw new InputError(`${basename(path)}: ${problems[0].message}${more}`);
  }
  remarks.forEach(caution);
  // Errors that are chosen here replace the file's, with all of its figures.
  const { errors, sigma, shared }: ErrorOptions = flags.errors
    ? { errors: errorChoiceOf(flags.errors) }
    : options;
  return {
    sky,
    entries,
    log: completed({ ...log, legs: legsByLog(log.legs, readings) }, flags),
    options: { ...flags, errors, shared, sigma: flags.sigma ?? sigma },
  };
}
