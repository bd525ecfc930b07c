import { InputError } from '#base/input-error';
import type { Sky } from '#sky/sky';
import { checkSize, decodeText, isZip } from './decode';
import { filledDown } from './gaps';
import type { Retitled, Understood } from './layout/layout';
import { layOut } from './layout/table';
import { readRows, type ReadRows } from './rows';

/** A file as text. */
export interface Source {
  text: string;
  /** What the text lacks of the file: a workbook's other sheets, and which of its rows are hidden. */
  leftOut?: string[];
}

/** What the user has said about a file. */
export interface Choices {
  columns?: Retitled;
  /** An empty setting is the one above it, and not the default. */
  fillDown?: boolean;
}

export interface ReadLog extends ReadRows {
  /** What was passed over, and is no fault. */
  remarks: string[];
  columns: Understood[];
  /** Those that were read from outside the table. */
  settings: string[];
}

/** The table cannot be read until the user says what one of its columns is. */
export class LayoutError extends InputError {
  constructor(
    message: string,
    readonly columns: Understood[],
  ) {
    super(message);
  }
}

/** Decodes a file. The reader of workbooks is loaded only for a workbook. */
export async function sourceOf(content: Uint8Array | string): Promise<Source> {
  checkSize(content.length);
  if (typeof content === 'string') return { text: content };
  return isZip(content)
    ? (await import('./xlsx')).readWorkbook(content)
    : { text: decodeText(content) };
}

/** Reads a table or OpenCPN's Sights.xml, whose reader is loaded only for it. */
export async function readLog(source: Source, sky: Sky, choices?: Choices): Promise<ReadLog> {
  const start = source.text.trimStart();
  if (!start.startsWith('<')) return readTable(source, sky, choices);
  checkSize(source.text.length);
  const { readOpenCpn } = await import('./read-opencpn');
  const read = readOpenCpn(start, sky);
  if (Object.keys(choices?.columns ?? {}).length > 0)
    read.remarks.push('Sights.xml has no columns, so what you said of them is not used.');
  return { ...read, columns: [], settings: [] };
}

/** A fault of the whole file throws; a bad row is listed. */
export function readTable(
  { text, leftOut = [] }: Source,
  sky: Sky,
  choices: Choices = {},
): ReadLog {
  checkSize(text.length);
  const { table, refusal = '', unread, ...told } = layOut(text, choices.columns);
  if (!table) throw new LayoutError(refusal, told.columns);
  for (const finding of leftOut) unread.add(finding);
  const rows = choices.fillDown ? filledDown(table.rows) : table.rows;
  return { ...readRows({ ...table, rows }, sky, unread), ...told };
}
