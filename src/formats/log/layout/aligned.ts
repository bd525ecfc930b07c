// Tables that are lined up with spaces.
import { beginsWithLabel } from './labels';
import { readTitle } from './titles';

interface Span {
  text: string;
  from: number;
  to: number;
}

const spansOf = (line: string, pattern: RegExp, offset = 0): Span[] =>
  [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
    text,
    from: offset + index,
    to: offset + index + text.length,
  }));

const wordsOf = ({ text, from }: Span) => spansOf(text, /\S+/g, from);
/** One space may stand inside a cell, as in `49 11.4`. Two part it from the next. */
const chunksOf = (line: string) => spansOf(line, /\S+( \S+)*/g);

/** Titles may be only one space apart. Each is the longest run of words that is known. */
function titlesIn(chunk: Span): Span[] {
  const words = wordsOf(chunk);
  const titles: Span[] = [];
  for (let at = 0; at < words.length;) {
    const runs = words.slice(at, at + 5).map(({ to }): Span => {
      const { from } = words[at];
      return { text: chunk.text.slice(from - chunk.from, to - chunk.from), from, to };
    });
    const last = runs.findLastIndex(({ text }) => readTitle(text));
    titles.push(runs[Math.max(0, last)]);
    at += Math.max(0, last) + 1;
  }
  const known = titles.filter(({ text }) => readTitle(text)).length;
  return known >= 2 && known > titles.length / 2 ? titles : [chunk];
}

const titlesOf = (line: string) => chunksOf(line).flatMap(titlesIn);

/** The cells of a line, if it were the header. */
export const splitAtGaps = (line: string): string[] => titlesOf(line).map(({ text }) => text);

const overlap = (a: Span, b: Span) => Math.min(a.to, b.to) - Math.max(a.from, b.from);

/** The indices of the titles that stand over a piece, the one with most of it first. */
function titlesOver(piece: Span, titles: Span[]): number[] {
  const over: number[] = [];
  for (let i = 0; i < titles.length && titles[i].from < piece.to; i++)
    if (titles[i].to > piece.from) over.push(i);
  return over.sort((a, b) => overlap(titles[b], piece) - overlap(titles[a], piece));
}

/** No word runs on past the end of a title, and some begin before their titles do. */
function isFlushRight(rows: string[], titles: Span[]): boolean {
  const words = rows.flatMap((line) => spansOf(line, /\S+/g));
  const end = titles.at(-1)?.to ?? 0;
  const runsOn = ({ from, to }: Span) =>
    to > end || titles.some((title) => from < title.to && to > title.to);
  const beginsBefore = ({ from, to }: Span) =>
    titles.some((title) => to === title.to && from < title.from);
  return !words.some(runsOn) && words.some(beginsBefore);
}

/** For each title, the pieces of the line that stand under it. */
function underTitles(line: string, titles: Span[], isRight: boolean): string[][] {
  const cells = titles.map((): Span[] => []);
  const pieces = chunksOf(line).flatMap((chunk) =>
    titlesOver(chunk, titles).length > 1 ? wordsOf(chunk) : chunk,
  );
  for (const piece of pieces) {
    // What is under no title is the rest of the cell on its left, or the start of one that is flush right.
    const index =
      titlesOver(piece, titles).at(0) ??
      titles.findLastIndex(({ from }) => from <= piece.from) + Number(isRight);
    const cell = cells[Math.max(0, index)];
    const last = cell.at(-1);
    if (last && last.to + 1 === piece.from)
      Object.assign(last, { text: `${last.text} ${piece.text}`, to: piece.to });
    else cell.push(piece);
  }
  return cells.map((own) => own.map(({ text }) => text));
}

/** Most titles begin or end where a word of the line does, and no word is under two of them. */
function standsUnder(line: string, titles: Span[]): boolean {
  const words = spansOf(line, /\S+/g);
  const flush = titles.filter((title) =>
    words.some(({ from, to }) => from === title.from || to === title.to),
  );
  const straddles = (word: Span) => titlesOver(word, titles).length > 1;
  return flush.length >= 0.75 * titles.length && !words.some(straddles);
}

/** A title over several pieces gets a column for each, as a merged title has in a spreadsheet. */
function spread(placed: string[][][], isRow: (index: number) => boolean): string[][] {
  const rows = placed.filter((_, i) => isRow(i));
  const widths = placed[0].map((_, title) =>
    rows.reduce((most, cells) => Math.max(most, cells[title].length), 1),
  );
  return placed.map((cells) =>
    cells.flatMap((pieces, title) =>
      Array.from({ length: widths[title] }, (_, i) =>
        i < widths[title] - 1 ? (pieces.at(i) ?? '') : pieces.slice(i).join(' '),
      ),
    ),
  );
}

/** Each line's cells, by where they stand under the header, or by their order if they do not line up. */
export function splitUnder(header: string, lines: string[]): string[][] {
  const titles = titlesOf(header);
  const hasDateTime = titles.some(({ text }) => /^date time$/i.test(text));
  const inOrder = (line: string) => {
    if (line === header) return splitAtGaps(line);
    const chunks = chunksOf(line);
    const words = spansOf(line, hasDateTime ? /\S+( \d\d?:\S+)?/g : /\S+/g);
    return (chunks.length === 1 && /\d:\d/.test(line) ? words : chunks).map(({ text }) => text);
  };
  const rows = lines.map((line) => line !== header && /\d/.test(line) && !beginsWithLabel([line]));
  const isRight = isFlushRight(
    lines.filter((_, i) => rows[i]),
    titles,
  );
  const placed = lines.map((line, i) =>
    line.trim() ? underTitles(line, titles, isRight && rows[i]) : [],
  );
  const full = placed.filter((_, i) => rows[i] && inOrder(lines[i]).length === titles.length);
  const agreeing = full.filter((cells) => cells.every((pieces) => pieces.length > 0));
  const isLinedUp =
    standsUnder(lines[rows.indexOf(true)] ?? '', titles) ||
    (chunksOf(header).length > 1 && agreeing.length >= full.length / 2);
  return isLinedUp ? spread(placed, (i) => rows[i]) : lines.map(inOrder);
}
