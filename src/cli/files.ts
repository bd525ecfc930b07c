import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadSky, withDut1For, type ReadText } from '#sky/data-files';
import type { Sky } from '#sky/sky';
import type { Dut1 } from '#sky/time-scales';

/** The built app lies beside the built command, and they share its data. */
export const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));

const readData: ReadText = (fileName) => readFile(join(APP_FOLDER, 'data', fileName), 'utf8');

export const openSky = async (stars?: 'all', dut1?: Dut1): Promise<Sky> =>
  withDut1For(await loadSky(readData, stars), readData, dut1);

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EEXIST: 'it is a file',
  ENOTDIR: 'a part of its path is a file',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Why a file or a folder could not be used, in plain words where there are some. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
