import { stat, writeFile } from 'node:fs/promises';
import { InvalidArgumentError, Option } from 'commander';
import { InputError } from '#base/input-error';
import { causeOf } from './files';

function fileName(text: string): string {
  if (text.startsWith('--')) throw new InvalidArgumentError('A file’s name must come first.');
  return text;
}

export const gpxOption = (what: string): Option =>
  new Option('--gpx <FILE>', `also write ${what} for a chartplotter`).argParser(fileName);

/** It never writes over the log that it was made from, under any name. */
export async function saveGpx(path: string, text: string, logPath: string): Promise<void> {
  const [there, log] = await Promise.all(
    [path, logPath].map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  );
  if (there?.isFile() && there.ino === log?.ino && there.dev === log.dev)
    throw new InputError(`--gpx would write over the log, ${logPath}. Give another name.`);
  await writeFile(path, text).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'ENOENT' ? 'there is no such folder' : causeOf(error);
    throw new InputError(`Cannot write ${path}: ${cause}.`);
  });
}
