// The parts of a workbook that its sheets depend on: its styles, its epoch and its list of sheets.
import type { Utc } from '#sky/calendar';
import { EPOCHS, readFormat, type Format } from './xlsx-shown';

/** Some writers put a prefix on the name of every tag. */
export const unprefixed = (xml: string): string => xml.replace(/<(\/?)\w+:/g, '<$1');

export const tagsIn = (xml: string, name: string) =>
  xml.matchAll(new RegExp(`<(${name})(?=[\\s/>])[^<>]*>`, 'g'));

const ENTITIES: Partial<Record<string, string>> = {
  quot: '"',
  apos: "'",
  amp: '&',
  lt: '<',
  gt: '>',
};

const unescaped = (text: string) =>
  text.replace(
    /&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi,
    (whole, code: string | undefined, name: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );

export function attribute(tag: string, name: string): string | undefined {
  const text = new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
  return text && unescaped(text);
}

/** Excel writes 1, and LibreOffice true. */
export const isSet = (tag: string, name: string): boolean =>
  /^(1|true)$/.test(attribute(tag, name) ?? '');

export interface Style {
  format?: Format;
  isStruck: boolean;
}

export interface Book {
  styles: Style[];
  epoch: Utc;
  /** In the workbook's order. */
  sheets: { fileName: string; isHidden: boolean }[];
}

/** The times among the formats that a file names only by number. */
const BUILT_IN = Object.entries({ 'h:mm': [18, 20], 'h:mm:ss': [19, 21, 45, 46, 47] }).flatMap(
  ([code, ids]) => ids.map((id) => [String(id), code]),
);

function stylesIn(xml: string): Style[] {
  const own = [...tagsIn(xml, 'numFmt')].map(([tag]) =>
    ['numFmtId', 'formatCode'].map((name) => attribute(tag, name) ?? ''),
  );
  const formats = new Map([...BUILT_IN, ...own].map(([id, code]) => [id, readFormat(code)]));
  const inside = (name: string) => xml.split(new RegExp(`</?${name}\\b`), 2).at(1) ?? '';
  const [, ...fonts] = inside('fonts').split(/<font\b/);
  const struck = fonts.map((font) => /<strike\b(?![^<>]*["'](0|false)["'])/.test(font));
  return [...tagsIn(inside('cellXfs'), 'xf')].map(([tag]) => ({
    format: formats.get(attribute(tag, 'numFmtId') ?? ''),
    isStruck: struck.at(Number(attribute(tag, 'fontId') ?? 0)) ?? false,
  }));
}

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** `read` gives the text of a file, by its name. */
export function bookOf(read: (fileName: string) => string): Book {
  const [styles, book, links] = ['styles.xml', 'workbook.xml', 'workbook.xml.rels'].map((name) =>
    unprefixed(read(name)),
  );
  const targets = new Map(
    [...tagsIn(links, 'Relationship')].map(([tag]) => [
      attribute(tag, 'Id'),
      attribute(tag, 'Target'),
    ]),
  );
  const is1904 = [...tagsIn(book, 'workbookPr')].some(([tag]) => isSet(tag, 'date1904'));
  return {
    styles: stylesIn(styles),
    epoch: EPOCHS[is1904 ? 1904 : 1900],
    sheets: [...tagsIn(book, 'sheet')].map(([tag]) => ({
      fileName: fileNameOf(targets.get(attribute(tag, '\\w+:id')) ?? ''),
      isHidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
    })),
  };
}
