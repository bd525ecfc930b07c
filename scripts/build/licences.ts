// The credits and licence texts of all that the built app holds, as one page of it, and those of the command.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { escapeXml } from '../../src/formats/xml.ts';

/** The packages that data and fonts are made from. No code of theirs is bundled. */
const SOURCES = [
  'astronomia',
  'city-timezones',
  'd3-celestial',
  'sea-ports',
  'world-atlas',
  'inter-ui',
  '@fontsource/newsreader',
];
/** The service worker is built apart, from these. */
const OF_SERVICE_WORKER = [
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
];
/** Packages whose own files hold copies of others. */
const COPIED_INTO: Partial<Record<string, string[]>> = {
  'ml-matrix': ['is-any-array', 'ml-array-max', 'ml-array-min', 'ml-array-rescale'],
  'read-excel-file': ['saxen'],
};
/** Files that have terms of their own, in their first comments. */
const WITH_OWN_TERMS: Partial<Record<string, string[]>> = {
  'jpeg-js': ['lib/decoder.js', 'lib/encoder.js'],
};
const TEXTS = 'scripts/build/licence-texts';

const folderOf = (name: string) => join('node_modules', name);
const bundled = new Set<string>();

/** Each worker is a build of its own, so each of them needs this too. */
export const noteLibraries = (): Plugin => ({
  name: 'note-libraries',
  apply: 'build',
  renderChunk(_, { moduleIds }) {
    for (const id of moduleIds) {
      const [folder, name = ''] =
        /^[^\0]*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/')) ?? [];
      if (folder && existsSync(folder)) bundled.add(folder);
      for (const copied of COPIED_INTO[name] ?? []) bundled.add(folderOf(copied));
    }
  },
});

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

type Section = [title: string, text: string];

const OWN_LICENCE = readFileSync('LICENSE', 'utf8');
const MIT_TERMS = OWN_LICENCE.slice(OWN_LICENCE.indexOf('Permission is hereby granted'));

const termsIn = (path: string) =>
  /\/\*\s*(Copyright[^]*?)\*\//.exec(readFileSync(path, 'utf8'))?.[1].trim() ?? [];

function noticeOf(folder: string): Section {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const by = typeof author === 'object' ? author.name : author?.replace(/ [<(].*/, '');
  if (texts.length === 0) {
    if (license !== 'MIT' || !by) throw new Error(`${name} has no text of its licence.`);
    texts.push(`MIT License\n\nCopyright (c) ${by}\n\n${MIT_TERMS}`);
  }
  const ofFiles = (WITH_OWN_TERMS[name] ?? []).flatMap((file) => termsIn(join(folder, file)));
  return [`${name} ${version}`, [...texts, ...ofFiles].join('\n\n')];
}

const noticesOf = (folders: string[]): Section[] => [...new Map(folders.map(noticeOf).sort())];

/** The head of docs/data.md, where the data's credits are kept, with its table as lines. */
function dataCredits(): string {
  const [, ...lines] = readFileSync('docs/data.md', 'utf8').split('\n## ')[0].split('\n');
  const cellsOf = (line: string) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  const rows = lines
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map(cellsOf);
  const after = lines.slice(lines.findLastIndex((line) => line.startsWith('|')) + 1);
  const credits = rows.map(
    ([file, holds, credit, from, licence]) =>
      `${file && `\n${file}\n`}  ${holds}. Credit: ${credit}. Taken from ${from}. Terms: ${licence}.`,
  );
  return [credits.join('\n').trim(), after.join('\n').trim()].join('\n\n').replaceAll('`', '');
}

const section = ([title, text]: Section) =>
  `<h2>${escapeXml(title)}</h2>\n<pre>${escapeXml(text)}</pre>`;

export const licences = (): Plugin => ({
  ...noteLibraries(),
  name: 'licences',
  generateBundle() {
    const sections: Section[] = [
      ['Almucantar', OWN_LICENCE],
      ['Data and fonts', dataCredits()],
      ...noticesOf([...bundled, ...[...SOURCES, ...OF_SERVICE_WORKER].map(folderOf)]),
      ...readdirSync(TEXTS).map((file): Section => [
        file.replace('.txt', ''),
        readFileSync(join(TEXTS, file), 'utf8'),
      ]),
    ];
    const source = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Almucantar: credits and licences</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="licences.css">
<script src="theme.js"></script>
<main>
<h1>Credits and licences</h1>
<p><a href="./">Back to Almucantar</a></p>
${sections.map(section).join('\n')}
</main>
</html>
`;
    this.emitFile({ type: 'asset', fileName: 'licences.html', source });
  },
});

/** The command reads the app's data files, so only its libraries are listed here. */
export const commandLicences = (): Plugin => ({
  ...noteLibraries(),
  name: 'command-licences',
  generateBundle() {
    const source = noticesOf([...bundled])
      .map(([title, text]) => `# ${title}\n\n${text}\n`)
      .join('\n');
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
  },
});
