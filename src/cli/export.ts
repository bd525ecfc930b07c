import { cp, mkdir, readdir, readFile, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { Command } from 'commander';
import { InputError } from '#base/input-error';
import { quoted } from '#base/words';
import { APP_FOLDER, causeOf } from './files';

/** What hosts and file systems put in a folder that is otherwise empty. */
const HOUSEKEEPING =
  /^(\..*|CNAME|cgi-bin|desktop\.ini|lost\+found|robots\.txt|Thumbs\.db|_headers)$/;
/** It marks a folder as an export, even one that was cut short. */
const FIRST = 'licences.html';
/** They ask for the rest, which a live host must have by then. */
const LAST = ['index.html', 'sw.js'];

async function strangerIn(folder: string): Promise<string | undefined> {
  const mark = await readFile(join(folder, FIRST), 'utf8').catch(() => '');
  if (mark.includes('<title>Almucantar')) return undefined;
  return (await readdir(folder)).find((name) => !HOUSEKEEPING.test(name));
}

/** Files of an earlier export are left, since a page that is still open may ask for them. */
async function exportApp(given: string): Promise<void> {
  try {
    await mkdir(given, { recursive: true });
    const folder = await realpath(given);
    const stranger = await strangerIn(folder);
    if (stranger)
      throw new Error(
        `it has other files in it, such as ${quoted(stranger)}. Give an empty folder, or an earlier export`,
      );
    const rest = (await readdir(APP_FOLDER)).filter((name) => ![FIRST, ...LAST].includes(name));
    for (const name of [FIRST, ...rest, ...LAST])
      await cp(join(APP_FOLDER, name), join(folder, name), { recursive: true });
  } catch (error) {
    throw new InputError(`Cannot export to ${given}: ${causeOf(error)}.`);
  }
  console.log(`The app is in ${given}. Put that folder on any host that has HTTPS.`);
}

export const exportCommand = new Command('export')
  .description('copy the app to a folder, for a static host')
  .argument('<FOLDER>', 'a new or empty folder, or an earlier export')
  .action(exportApp);
