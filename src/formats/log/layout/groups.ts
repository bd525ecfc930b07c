// Which columns of the file belong together, and what each group is.
import { attempt } from '../cells';
import { CLOCKS, CONDITIONS, isAmong, ZONES, type Column } from '../columns';
import { parseLimb, saysFastOrSlow } from '../fields';
import { isFigure } from './header';
import { isWhole, joined, kindOf, PARTS_OF, type Field, type Piece } from './join';
import { EITHER, keyOf, readTitle, type Part } from './titles';
import { fits } from '../values';

/** What a part stands for if no column before it takes it. */
const ALONE: Partial<Record<Part, Column>> = {
  deg: 'hs',
  hour: 'time',
  day: 'date',
  month: 'date',
  year: 'date',
};

const whole = (spellings: string) => new RegExp(`^(${spellings})$`);

const WORD_TITLES: [RegExp, readonly Column[]][] = [
  [whole(EITHER.northSouth), ['lat', 'position']],
  [whole(EITHER.eastWest), ['lon', 'position', 'variation', 'deviation', 'zd']],
  [whole(EITHER.onOff), CONDITIONS.indexError],
  [whole(EITHER.fastSlow), CONDITIONS.watchError],
  [whole(EITHER.amPm), ['time', ...CLOCKS]],
];

const ownersOf = (title: string) =>
  WORD_TITLES.find(([spellings]) => spellings.test(keyOf(title)))?.[1];

const isUntitled = (text: string) =>
  /^(unnamed\d*|column\d+|field\d+|x\d*)?$/.test(keyOf(text)) && !readTitle(text);

/** `D`, `M` and `Day` are parts of a date where a year or a month stands near them. */
function piecesOf(titles: string[]): Piece[] {
  const pieces = titles.map((text, index): Piece => ({ ...readTitle(text), index, text }));
  const dated = pieces.filter(({ part }) => part === 'year' || part === 'month');
  const has = (part: Part) => pieces.some((piece) => piece.part === part);
  for (const [part, spellings] of [
    ['day', /^(dd?|day)$/],
    ['month', /^mm?$/],
  ] as const) {
    const isNear = ({ index }: Piece) => dated.some((other) => Math.abs(other.index - index) <= 2);
    const found = pieces.find((piece) => isNear(piece) && spellings.test(keyOf(piece.text)));
    if (found && !has(part)) Object.assign(found, { column: undefined, part });
  }
  return pieces;
}

class Grouping {
  readonly fields: Field[] = [];
  /** The field that the column on the left belongs to. */
  private before?: Field;

  constructor(private readonly rows: string[][]) {}

  cellsOf({ index }: Piece): string[] {
    return this.rows.flatMap((cells) => cells.at(index) || []);
  }

  add(written: Piece): void {
    const { before } = this;
    if (before && this.isMark(before, written)) return;
    const piece = before ? this.inContext(before, written) : written;
    const home = (before && this.follower(before, piece)) ?? this.sibling(piece);
    const column = piece.column ?? ownersOf(piece.text)?.[0] ?? (piece.part && ALONE[piece.part]);
    this.before = home?.field ?? (column && { column, pieces: [] });
    if (!this.before) return;
    this.before.pieces.push(home?.piece ?? piece);
    if (!home) this.fields.push(this.before);
  }

  /** A printed form gives the ° of an angle, or the colon of a time, a column of its own. */
  private isMark({ column }: Field, piece: Piece): boolean {
    const cells = this.cellsOf(piece);
    const isSplittable = kindOf(column) !== 'single' && isUntitled(piece.text);
    return isSplittable && cells.length > 0 && cells.every((cell) => /^[°º'′’:]$/.test(cell));
  }

  /** Beside a clock, a plain `Error` that is fast or slow is that clock's. */
  private inContext({ column }: Field, piece: Piece): Piece {
    const isOfClock =
      /^(err|corr)/i.test(piece.text) &&
      isAmong(CLOCKS, column) &&
      this.cellsOf(piece).some(saysFastOrSlow);
    return isOfClock ? { ...piece, ...readTitle(`watch ${piece.text}`) } : piece;
  }

  /** The share of the rows with a cell in this piece whose field can be read. */
  shareThatFits(field: Field, { index }: Piece): number {
    const rows = this.rows.filter((cells) => cells.at(index));
    const fitting = rows.filter((cells) => {
      const text = attempt(() => joined(field, cells));
      return text !== undefined && fits(field.column, text);
    });
    return fitting.length / rows.length;
  }

  /** A position, or a date in three columns, can be read only when its last piece is in. */
  private isUnfinished(field: Field): boolean {
    const [first] = field.pieces;
    if (kindOf(field.column) === 'date')
      return (
        field.pieces.length < 3 && this.cellsOf(first).every((cell) => /^(\d\d?|\d{4})$/.test(cell))
      );
    if (field.column !== 'position') return false;
    const texts = this.rows.flatMap((cells) =>
      cells.at(first.index) ? (joined(field, cells) ?? []) : [],
    );
    // Two bare numbers are a position in decimals, and also the degrees and minutes of a latitude.
    return !texts.some((text) => /[EW]|\.\d+\D+\d+\./i.test(text) && fits('position', text));
  }

  /** The rest of the field on its left: under a part's title, under the same title, or under none. */
  private follower(field: Field, piece: Piece) {
    const [first] = field.pieces;
    const cells = this.cellsOf(piece);
    if (piece.part && !piece.column) return this.takes(field, piece) ? { field, piece } : undefined;
    // A title that is centred over its parts stands over the second of them.
    if (
      piece.column &&
      !first.column &&
      field.pieces.length === 1 &&
      piece.part === 'min' &&
      kindOf(piece.column) === kindOf(field.column)
    ) {
      field.column = piece.column;
      return { field, piece };
    }
    const isRepeat = keyOf(piece.text).replace(/\d$/, '') === keyOf(first.text);
    if (field.column === 'note' || cells.length === 0 || !(isUntitled(piece.text) || isRepeat))
      return undefined;
    const kind = kindOf(field.column);
    const isWord = kind !== 'date' && !cells.some(isFigure);
    if (kind === 'single' && !isWord) return undefined;
    if (field.column === 'body' && !cells.every((cell) => attempt(() => parseLimb(cell))))
      return undefined;
    const rest: Piece = { index: piece.index, text: '', part: isWord ? 'word' : undefined };
    const trial = {
      ...field,
      pieces: [...field.pieces, { ...rest, part: rest.part ?? 'sec' } as const],
    };
    return this.isUnfinished(field) || this.shareThatFits(trial, rest) >= 0.5
      ? { field, piece: rest }
      : undefined;
  }

  /** The field is whole as it is, and this column only has a title that a part of it might have. */
  private spoils(field: Field, piece: Piece): boolean {
    const cells = this.cellsOf(field.pieces[0]);
    return (
      !ownersOf(piece.text) &&
      cells.length > 0 &&
      cells.every(isWhole) &&
      this.shareThatFits({ ...field, pieces: [...field.pieces, piece] }, piece) === 0
    );
  }

  private takes(field: Field, piece: Piece): boolean {
    const { part, text } = piece;
    const { column, pieces } = field;
    const kind = kindOf(column);
    if (!part || !PARTS_OF[kind].includes(part) || column === 'note') return false;
    if (kind === 'position') return this.isUnfinished(field);
    if (part === 'deg' || part === 'hour' || pieces.some((each) => each.part === part))
      return false;
    if (this.spoils(field, piece)) return false;
    const owners = ownersOf(text);
    return (
      !owners ||
      isAmong(owners, column) ||
      (kind === 'angle' && !pieces[0].column && isAmong(owners, 'position'))
    );
  }

  /** Another part of a field that began further left, or a second column of notes. */
  private sibling(piece: Piece) {
    const { part, text } = piece;
    const column =
      piece.column ?? ownersOf(text)?.[0] ?? (part === 'deg' ? undefined : part && ALONE[part]);
    const hasRoom = (field: Field) => {
      const parts = field.pieces.map((each) => each.part);
      // With no part named it is the first, or else the whole value once more.
      const isOpen = part
        ? !parts.includes(part)
        : parts.every((each) => each && each !== 'deg' && each !== 'hour');
      return isOpen && !this.spoils(field, piece);
    };
    const field = this.fields.findLast(
      (each) => each.column === column && (isAmong(['note', 'position'], column) || hasRoom(each)),
    );
    return field && { field, piece };
  }

  /** Degrees and minutes under no name are a latitude or a longitude if a hemisphere goes with them. */
  named(field: Field): Field {
    const word = field.pieces.find(({ part }) => part === 'word');
    if (field.column !== 'hs' || field.pieces[0].column || !word) return field;
    return {
      ...field,
      column: this.cellsOf(word).some((cell) => /^[ns]/i.test(cell)) ? 'lat' : 'lon',
    };
  }
}

/** The fields that the titles and the cells under them make out. Two may have the same column. */
export function fieldsOf(titles: string[], rows: string[][]): Field[] {
  const grouping = new Grouping(rows);
  for (const piece of piecesOf(titles)) grouping.add(piece);
  return grouping.fields
    .map((field) => grouping.named(field))
    .filter((field) => {
      const { column, pieces } = field;
      // To pass over a zone that cannot be read would be to take its times for UTC.
      const isSure = isAmong(['hs', ...ZONES], column) || pieces.some((piece) => piece.isSure);
      return isSure || grouping.shareThatFits(field, pieces[0]) !== 0;
    });
}
