// Which line of a file is its header, and whether that takes two lines.
import { CLOCKS, DATES, isAmong } from '../columns';
import { isBareZone, readTitle } from './titles';

/** A title, settings and empty rows may stand above the header, up to this many lines. */
export const HEADER_WITHIN = 50;

export interface Header {
  /** The index of its first line, and of the line after its last. */
  from: number;
  to: number;
  titles: string[];
  score: number;
}

/** It is a number, an angle or a time, with at most a word or two. */
export const isFigure = (cell: string): boolean =>
  /^\W{0,3}([NSEW] ?)?\d/i.test(cell.trim()) ||
  (/\d/.test(cell) && !/\p{L}{3}.*\p{L}{3}|\p{L}{5}/u.test(cell) && !readTitle(cell));

const isKnown = (title: string) => readTitle(title) !== undefined;

const NOT_THE_VESSEL = /^((true|apparent) )?(wind|current|tide|stream|swell)$/i;

/** A title that is merged over several columns is saved in the first of them. */
function stacked(upper: string[], lower: string[]): { titles: string[]; understood: number } {
  let [over, understood] = ['', 0];
  const titles = Array.from({ length: Math.max(upper.length, lower.length) }, (_, i) => {
    const [own, under] = [upper.at(i)?.trim() ?? '', lower.at(i)?.trim() ?? ''];
    over = own || over;
    const both = [`${over} ${under}`, `${under} ${over}`].find(
      (title) => over && under && readTitle(title)?.column,
    );
    if (both) {
      understood += own ? 2 : 1.5;
      return both;
    }
    // The wind has a direction and a speed too.
    if (under && NOT_THE_VESSEL.test(own || (lower[i - 1] ? (upper[i - 1] ?? '').trim() : ''))) {
      understood += 1.5;
      return `${over} ${under}`;
    }
    const standsAlone = readTitle(under)?.column ?? (!isKnown(own) && isKnown(under));
    const title = standsAlone ? under : `${own} ${under}`.trim();
    if (isKnown(title)) understood++;
    return title;
  });
  return { titles, understood };
}

/** What an altitude among its titles adds to a header's score. */
export const WITH_ALTITUDE = 100;

/** A line of labels over a form's settings has no altitude among them, and a table has. */
function scoreOf(titles: string[], understood: number): number {
  const read = titles.flatMap((title) => readTitle(title) ?? []);
  const known = understood - titles.filter(isFigure).length;
  const hasAltitude = read.some(({ column, part }) =>
    column ? column === 'hs' || column === 'ho' : part === 'deg',
  );
  const hasTime = read.some(({ column }) => isAmong([...CLOCKS, ...DATES], column));
  if (known < (hasTime ? 1 : 2)) return 0;
  return (
    known +
    (hasAltitude ? WITH_ALTITUDE : 0) +
    (read.some(({ column }) => column === 'body') ? 50 : 0)
  );
}

/** Titles that are all unknown, over a row of figures: the user can still say what they are. */
function looksLikeHeader(cells: string[], below: string[] = []): boolean {
  const given = cells.filter((cell) => cell.trim() !== '');
  return given.length >= 3 && !given.some(isFigure) && below.filter(isFigure).length >= 2;
}

/**
 * As half of the header, a setting such as `Height of eye: 2.5` would be lost. `ZD +3` is a setting
 * too, unless it is in a line of titles and stands right over a time that can keep a zone.
 */
function hasSetting(cells: string[], below: string[]): boolean {
  const given = cells.filter((cell) => cell.trim() !== '');
  const headsTime = (i: number) =>
    given.length > 1 &&
    given.every(isKnown) &&
    isAmong(['time', 'zone_time'], readTitle(below.at(i) ?? '')?.column ?? 'time');
  return cells.some((cell, i) =>
    isBareZone(cell) ? !headsTime(i) : /\d/.test(cell) && !isKnown(cell),
  );
}

/** Alone at the start of the line under the titles, `ZD +3` is a setting, and `(ZD +3)` part of a title. */
const setsZone = ([first = '', ...rest]: string[]) =>
  /^\s*\w/.test(first) && isBareZone(first) && rest.every((cell) => cell.trim() === '');

/** The line, or the two lines, with the most known titles. */
export function findHeader(lines: string[][]): Header | undefined {
  const trials = lines.flatMap((cells, from): Header[] => {
    const score = scoreOf(cells, cells.filter(isKnown).length);
    const below = lines.at(from + 1);
    const single = {
      from,
      to: from + 1,
      titles: cells,
      score: score || (looksLikeHeader(cells, below) ? 0.5 : 0),
    };
    if (
      !below ||
      hasSetting(cells, below) ||
      setsZone(below) ||
      [...cells, ...below].some(isFigure)
    )
      return [single];
    const { titles, understood } = stacked(cells, below);
    // Of equals, one line is the better.
    return [single, { from, to: from + 2, titles, score: scoreOf(titles, understood) - 0.25 }];
  });
  const best = trials.toSorted((a, b) => b.score - a.score).at(0);
  return best && best.score > 0 ? best : undefined;
}
