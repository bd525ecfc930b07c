// A note is only text, so a turn, a change of speed or a sight struck out only there would be lost.
import { wrap180 } from '#base/units';
import type { Leg } from '#nav/log';
import { isSight, type Cells, type Row } from './cells';

/** Each figure is a short way from its word, and is not a clock time. */
const COURSE =
  /\b(?:course|c\/c|a\/c|co|hdg|heading|steer\w*|alter\w*|tacked|gybed|jibed|bore away)\b[^\d,;]{0,12}(\d{3})(?![\d:])/i;
const SPEED =
  /(?<!(?:wind|current|tide|stream) )\b(?:speed|slowed|making)\b[^\d,;]{0,12}(\d\d?(?:\.\d)?)(?![\d:])/i;

const STRUCK_OUT =
  /\b(do not|don['’]?t) use\b|(^|[;,.] | - )(not used|ignored?|discard(ed)?|reject(ed)?|exclude|omit|void|scratch(ed)?)( this( one| sight)?)?($|[;,.:!]| - )/i;

/** The minutes of an altitude, or the sense of a figure, fell into the next column. */
const isSpilt = ({ note = '', hs, ho }: Row['cells']) =>
  /^(off|slow|ft|[SW])(;|$)/.test(note) ||
  (/^\d\d?[.,]\d\b/.test(note) && /^\d+°?$/.test(hs ?? ho ?? ''));

export function checkNotes(rows: readonly Cells[], legs: readonly Leg[]): void {
  for (const cells of rows) {
    if (isSpilt(cells.row.cells))
      cells.doubt('note', 'It may be the rest of a figure on its left. A note is not used.');
    if (isSight(cells.row) && !cells.titles.use && STRUCK_OUT.test(cells.row.cells.note ?? ''))
      cells.doubt(
        'note',
        'It strikes the sight out, but the sight is used. Leave it out, or give it "no" under "use".',
      );
    const [course, speed] = [COURSE, SPEED].map(
      (each) => each.exec(cells.row.cells.note ?? '')?.[1],
    );
    const isLeg = (leg: Leg) =>
      (course === undefined || Math.abs(wrap180(leg.course - +course)) <= 1) &&
      (speed === undefined || Math.abs(leg.speed - +speed) <= 0.5);
    if ((course ?? speed) !== undefined && !legs.some(isLeg))
      cells.doubt('note', 'It gives a course or a speed that no leg has. A note is not used.');
  }
}
