// People often fill in a setting on the first row alone, and expect it to carry down.
import { quoted } from '#base/words';
import { DEFAULT_CONDITIONS, type Sight } from '#nav/log';
import { isSight, type Cells, type Row } from './cells';
import { CONDITIONS, type Column } from './columns';
import { isChangedBy } from './values';

type Condition = keyof typeof CONDITIONS;

const TAKEN_AS: Record<Condition, string> = {
  indexError: '0',
  eyeHeightM: '0',
  temperatureC: `${DEFAULT_CONDITIONS.temperatureC} °C`,
  pressureHpa: `${DEFAULT_CONDITIONS.pressureHpa} hPa`,
  watchError: '0',
  horizon: 'the sea horizon',
  shoreNm: 'open sea',
};

const matters = (condition: Condition, { isCorrected, horizon }: Sight) =>
  condition === 'watchError' || (!isCorrected && (condition !== 'eyeHeightM' || horizon === 'sea'));

interface ReadRow {
  cells: Cells;
  sight?: Sight;
}

function checkGap(condition: Condition, read: ReadRow[]): boolean {
  const columns = CONDITIONS[condition];
  const columnIn = ({ cells }: ReadRow) => columns.find((column) => cells.has(column));
  const isUnusual = ({ cells, sight }: ReadRow) =>
    sight
      ? sight[condition] !== DEFAULT_CONDITIONS[condition]
      : columns.some((column) => /[1-9]/.test(cells.row.cells[column] ?? ''));
  const given = read.filter((row) => columnIn(row) && isUnusual(row));
  const column = given.length > 0 && columnIn(given[0]);
  // A horizon does change from sight to sight, and is then left empty for the sea.
  const isOwn = condition === 'horizon' || condition === 'shoreNm';
  const isOnFirstOnly = given.length === 1 && given[0] === read.find(({ sight }) => sight);
  if (!column || (isOwn && !isOnFirstOnly)) return false;
  const gaps = read.filter((row) => row.sight && !columnIn(row) && matters(condition, row.sight));
  const giver = given[0].cells.row.place.replace(/^./, (first) => first.toLowerCase());
  for (const { cells } of gaps)
    cells.doubt(
      column,
      `It is empty, and is taken as ${TAKEN_AS[condition]}, though ${giver} gives it.`,
    );
  return gaps.length > 0;
}

/** Tells of each setting that some sights have and others lack. Gives whether there is one. */
export const checkGaps = (read: ReadRow[]): boolean =>
  (Object.keys(CONDITIONS) as Condition[]).filter((each) => checkGap(each, read)).length > 0;

const WORDED: Column[] = [
  ...Object.values(CONDITIONS).flat(),
  'lat',
  'lon',
  'variation',
  'deviation',
];

/** Tells of a bare `9` under `9 ft`, and of `45 25.0` under `45 24.0 S`. */
export function checkBareFigures(rows: Cells[]): void {
  for (const column of WORDED) {
    let word: string | undefined;
    for (const cells of rows) {
      const text = cells.row.cells[column] ?? '';
      if (/[a-z]/i.test(text))
        [word] =
          /\b[a-z]{2,}|(?<![a-z])[EFNSW](?![a-z])/i.exec(
            text.replace(/\d ?(s|sec|m|min|deg)\b/g, ''),
          ) ?? [];
      else if (word && /^\d/.test(text) && isChangedBy(column, text, word))
        cells.doubt(column, `It is taken without the ${quoted(word)} that a row above has.`);
    }
  }
}

/** Each empty setting takes the one above it. */
export function filledDown(rows: Row[]): Row[] {
  const above = new Map<Condition, Row['cells']>();
  return rows.map((row) => {
    for (const [condition, columns] of Object.entries(CONDITIONS)) {
      const given = columns.filter((column) => column in row.cells);
      if (given.length > 0)
        above.set(
          condition as Condition,
          Object.fromEntries(given.map((column) => [column, row.cells[column]])),
        );
    }
    return isSight(row)
      ? { ...row, cells: Object.assign({}, ...above.values(), row.cells) as Row['cells'] }
      : row;
  });
}
