import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { almucantar, file, folder } from '../support/cli';

test('serve compresses, answers a backward range with the whole file, and has nothing but the app', async () => {
  const server = spawn(process.execPath, ['bin/almucantar.js', 'serve', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  const get = (path, headers = {}) => fetch(address + path, { headers });
  const page = readFileSync('dist/app/index.html', 'utf8');

  expect(await (await get('', { Range: 'bytes=50-10' })).text()).toBe(page);
  const { headers } = await get('data/ephemeris.json', { 'Accept-Encoding': 'br;q=0, gzip' });
  expect(headers.get('Content-Encoding')).toBe('gzip');
  expect((await get('data/ephemeris.json', { 'If-None-Match': headers.get('ETag') })).status).toBe(
    304,
  );
  expect((await get('..%2f..%2fpackage.json')).status).toBe(404);
});

test('export writes the whole app, with its licences, and over nothing but an earlier export', () => {
  const site = join(folder, 'site');
  expect([1, 2].map(() => almucantar('export', site).status)).toEqual([0, 0]);
  const textOf = (name) => readFileSync(join(site, name), 'utf8');
  for (const name of JSON.parse(textOf('files.json')))
    expect(textOf('sw.js')).toContain(`"${name}"`);
  // The page's own library, a worker's, one inside another, a font, and the stars' two sets of terms.
  for (const name of [
    'svelte',
    'papaparse',
    'saxen',
    'OPEN FONT LICENSE',
    'CC BY-NC 3.0 IGO',
    'GNU GENERAL PUBLIC',
  ])
    expect(textOf('licences.html')).toContain(name);
  expect(almucantar('export', dirname(file('index.html', 'mine'))).stderr).toContain('other files');
});

test('export follows a link, passes over a host’s own files, and finishes what was cut short', () => {
  const [real, link] = [join(folder, 'real'), join(folder, 'public_html')];
  mkdirSync(real);
  symlinkSync(real, link, 'junction');
  writeFileSync(join(real, 'CNAME'), 'stars.example');
  expect(almucantar('export', link).status).toBe(0);
  rmSync(join(real, 'sw.js'));
  expect(almucantar('export', link).status).toBe(0);
  expect(readFileSync(join(real, 'sw.js'), 'utf8')).toContain('index.html');
  expect(almucantar('export', join(real, 'CNAME')).stderr).toContain('it is a file');
});

test('the service worker checks every script, style, font and data file against its hash', () => {
  const worker = readFileSync('dist/app/sw.js', 'utf8');
  const names = JSON.parse(readFileSync('dist/app/files.json', 'utf8'));
  for (const name of names.filter((each) => !/\.(html|svg|png)$/.test(each))) {
    const hash = createHash('sha256')
      .update(readFileSync(`dist/app/${name}`))
      .digest('base64');
    expect(worker.includes(`"sha256-${hash}"`), name).toBe(true);
  }
});

test('the command carries the terms of its own libraries', () =>
  expect(readFileSync('dist/cli/licences.txt', 'utf8')).toMatch(
    /Apache License[^]*# jpeg-js[^]*notmasteryet[^]*Adobe[^]*# pngjs/,
  ));
