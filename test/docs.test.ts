// The manual's examples, run as they are written.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { LAYERS } from '#charts/sky/request';
import { parseTime } from '#formats/parse-time';
import { loadSky } from '#sky/data-files';
import { computedAltitude } from '#sky/horizon';
import { almucantar } from './support/cli';
import { reduce } from './support/logs';
import { readData } from './support/sky';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const blocks = (language, pages = PAGES) =>
  pages.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
      (match) => match[1],
    ),
  );

test.each(blocks('console').map((block) => [block.split('\n')[0], block]))(
  '%s',
  (command, block) => {
    const { stdout, status } = almucantar(...command.split(' ').slice(2));
    expect([status, `${command}\n${stdout}`]).toEqual([0, block]);
  },
);

test.each(blocks('csv'))('a log in the manual gives a fix', (text) =>
  expect(reduce(text).fix).toBeDefined(),
);

test('the engine’s example gives the altitude that the almanac command shows', async () => {
  const [code] = blocks('ts', ['docs/architecture.md']);
  const run = new Function(
    'loadSky',
    'readText',
    'parseTime',
    'computedAltitude',
    `return (async () => {${code} return hc;})()`,
  );
  const { stdout } = almucantar(
    'almanac',
    '--time',
    '1995-04-10T23:00Z',
    '--body',
    'Capella',
    '--at',
    '47.6,-52.17',
    '--json',
  );
  expect(await run(loadSky, readData, parseTime, computedAltitude)).toBeCloseTo(
    JSON.parse(stdout)[0].bodies[0].hc,
    6,
  );
});

test('every layer’s key is documented', () => {
  expect(
    Object.keys(LAYERS).filter((key) => !textOf('docs/charts.md').includes(`\`${key}\``)),
  ).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(PAGES)('each row of a table in %s has as many cells as its head', (page) => {
  const cells = (row) => row.split(/(?<!\\)\|/).length;
  const uneven = (textOf(page).match(/(^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const rows = table.trimEnd().split('\n');
    return rows.filter((row) => cells(row) !== cells(rows[0]));
  });
  expect(uneven).toEqual([]);
});

test('the log file’s example gives a fix with no warning', () => {
  const [, text] = /```csv\n([^]*?)```/.exec(readFileSync('docs/log-format.md', 'utf8'));
  expect(reduce(text)).toMatchObject({ fix: expect.anything(), warnings: [] });
});
