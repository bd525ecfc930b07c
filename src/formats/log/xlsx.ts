// An Excel workbook, as the CSV that it would be saved as if no digit were lost.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import readSheets, { type Sheet } from 'read-excel-file/universal';
import { InputError } from '#base/input-error';
import { quoted } from '#base/words';
import type { Utc } from '#sky/calendar';
import { headerScore } from './layout/grid';
import { WITH_ALTITUDE } from './layout/header';
import type { Source } from './read';
import { bookOf, fileNameOf } from './xlsx-book';
import { plainSheet } from './xlsx-sheet';
import { epochOf, roundedTime, stepOf, timeText } from './xlsx-shown';

const MAX_UNPACKED = 20 * 2 ** 20;
const NOT_A_WORKBOOK =
  'This is not an .xlsx workbook, or it is damaged. Save the sheet as CSV, and open that.';

function unpacked(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  return unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      total += Math.max(size, originalSize);
      if (total > MAX_UNPACKED)
        throw new InputError('The workbook unpacks to more than the limit of 20 MB.');
      return true;
    },
  });
}

async function sheetsIn(files: Record<string, Uint8Array>) {
  const texts = new Map(Object.keys(files).map((path) => [path, strFromU8(files[path])]));
  const book = bookOf((name) => [...texts].find(([path]) => fileNameOf(path) === name)?.[1] ?? '');
  const doubts = new Map<string | undefined, string[]>();
  for (const [path, xml] of texts) {
    if (/<(\w+:)?sheetData\b/.test(xml)) {
      const plain = plainSheet(xml, book);
      files[path] = strToU8(plain.xml);
      doubts.set(fileNameOf(path), plain.doubts);
    } else if (fileNameOf(path) === 'workbook.xml') {
      // The library knows this setting only as Excel writes it.
      files[path] = strToU8(xml.replace(/date1904\s*=\s*["']true["']/, 'date1904="1"'));
    }
  }
  // Stored as they are, they need no worker to unpack them again.
  const sheets = await readSheets(zipSync(files, { level: 0 }).slice().buffer, { trim: false });
  return sheets.map((sheet, index) => {
    const { fileName, isHidden } = book.sheets.at(index) ?? {};
    return { name: sheet.sheet, text: csvOf(sheet), isHidden, doubts: doubts.get(fileName) ?? [] };
  });
}

type Cell = Sheet['data'][number][number];

const timeIn = (cell: Cell): Utc | undefined =>
  typeof cell === 'object' && cell !== null ? roundedTime(Number(cell)) : undefined;

/** A column of times that are all whole minutes has no seconds, whatever its format shows. */
function csvOf({ data }: Sheet): string {
  const isDated = (time: Utc) => epochOf(time) === undefined;
  const steps = (data.at(0) ?? []).map((_, column) => {
    const times = data.flatMap((row) => timeIn(row[column]) ?? []);
    return { dated: stepOf(times.filter(isDated)), undated: stepOf(times) };
  });
  const rows = data.map((row) =>
    row.map((cell, column) => {
      const time = timeIn(cell);
      if (time === undefined) return String(cell ?? '');
      return timeText(time, steps[column][isDated(time) ? 'dated' : 'undated']);
    }),
  );
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
}

/** The sheet that looks most like a log. A hidden one gives way to any other that has altitudes. */
export async function readWorkbook(bytes: Uint8Array): Promise<Source> {
  let sheets: Awaited<ReturnType<typeof sheetsIn>>;
  try {
    sheets = await sheetsIn(unpacked(bytes));
  } catch (cause) {
    throw cause instanceof InputError ? cause : new InputError(NOT_A_WORKBOOK, { cause });
  }
  if (sheets.length === 0) throw new InputError(NOT_A_WORKBOOK);
  const [best, ...others] = sheets
    .map((sheet) => ({
      ...sheet,
      score: Math.min(headerScore(sheet.text), sheet.isHidden ? WITH_ALTITUDE - 1 : Infinity),
    }))
    .sort((a, b) => b.score - a.score);
  const unused = others
    .filter(({ text }) => /\d/.test(text))
    .map(
      ({ name }) =>
        `The sheet ${quoted(name)} has figures that were not used. Only ${quoted(best.name)} was read.`,
    );
  return { text: best.text, leftOut: [...best.doubts, ...unused] };
}
