// Words in a title, a note or an unused column that speak of a setting which the table lacks.
import { quoted } from '#base/words';
import type { Row, Table, Unread } from '../cells';
import { CONDITIONS, ZONES, type Column } from '../columns';
import { ZONE_ABBREVIATION } from './titles';
import { stampOf, valueOf } from '../values';

interface Claim {
  words: RegExp[];
  /** Whether the table is read against them. */
  isUnmet: (table: Table) => boolean;
  cause: string;
}

const has = ({ titles }: Table, columns: readonly Column[]) =>
  columns.some((column) => column in titles);

/** The first rows show how a table is kept. */
const someRow = ({ rows }: Table, test: (cells: Row['cells']) => unknown) =>
  rows.slice(0, 200).some(({ cells }) => test(cells));

const hasOwnZone = (table: Table) => someRow(table, ({ time }) => stampOf(time)?.zone);
const keepsZoneTime = (table: Table) =>
  someRow(table, (cells) =>
    ZONES.some((column) => valueOf(column, cells[column] ?? 'UTC') !== 'UTC'),
  );

const lacking = (columns: readonly Column[], name: string, words: RegExp): Claim => ({
  words: [words],
  isUnmet: (table) =>
    !has(table, columns) && (columns === CONDITIONS.watchError || has(table, ['hs'])),
  cause: `speaks of ${name}, which is not applied. Give it a column or a line of its own.`,
});

const untitled = (columns: readonly Column[], words: RegExp): Claim => ({
  words: [words],
  isUnmet: (table) =>
    someRow(table, (cells) =>
      columns.some((column) => /^\d[^a-z]*($|at )/i.test(cells[column] ?? '')),
    ),
  cause: 'is not applied. Say it in the column’s title, or beside each figure.',
});

/** `EST` is a zone wherever it stands, but `WEST` and `LAST` only after the word "time". */
const LOCAL_TIMES = [
  /\b([ECMPAH][SD]T|A[ECWK][SD]T|NZ[SD]T|[BJ]ST|[CEW]ET|[CE]EST|BRT|[LZ]T(?! [A-Z][a-z]))\b/,
  new RegExp(`\\b([Tt]imes?|TIMES?)\\W{1,3}((are|is|in) ){0,2}${ZONE_ABBREVIATION.source}`),
  /\btimes?\W{1,3}((are|is|in) ){0,2}(local|zone|ships?)\b|^local$/i,
  /\b(local|zone|ship'?s|daylight|standard|summer) times?\b/i,
  /\b(ZD( now)?|UTC|GMT) ?[+-] ?0?[1-9]|\b(add|subtract) \d\d? ?h\w* (for|to get) (UT|GMT)/i,
];

const CLAIMS: Claim[] = [
  {
    words: LOCAL_TIMES,
    isUnmet: (table) => !has(table, [...ZONES, 'utc', 'zone_time']) && !hasOwnZone(table),
    cause: 'says that the times are local, but with no ZD they are taken as UTC.',
  },
  {
    words: [
      /\bwatch (is )?(set to|set on|on|keeps|kept on) (UTC?|GMT)\b(?! ?[+-])/i,
      /^#.{0,20}\btimes? (are )?(in )?(UTC?|GMT)\b(?! ?[+-])/i,
    ],
    isUnmet: (table) =>
      keepsZoneTime(table) &&
      !hasOwnZone(table) &&
      !has(table, ['utc', 'chronometer', 'zone_time']),
    cause: 'says that the watch keeps UTC, but with a ZD its times are taken as zone time.',
  },
  untitled(['eye_height_m'], /\b(eye|heights?|HoE)\b.{0,12} in feet\b/i),
  untitled(['lat', 'lon'], /\b(latitudes (are )?south|longitudes (are )?west)\b/i),
  untitled(['course'], /\bcourses (are )?(magnetic|(by )?compass)\b/i),
  untitled(['hs'], /\baltitudes (are )?(already )?corrected\b/i),
  lacking(
    CONDITIONS.horizon,
    'another horizon',
    /(?<!\b(no|not|without) (an? )?)\b(artificial|bubble) (horizon|sextant)|^(artificial|bubble)$/i,
  ),
  lacking(
    CONDITIONS.indexError,
    'an index error',
    /\b(I[EC]|[Ii]ndex ([Ee]rr|[Cc]orr)\w*)\W{1,4}[0.,]{0,3}[1-9]|\b[Ss]extant (reads|is) [\d.,]+\D{0,12}\b(high|low)\b/,
  ),
  lacking(CONDITIONS.eyeHeightM, 'a height of eye', /\b(HoE|height of eye|eye height)\W{1,4}\d/i),
  lacking(
    CONDITIONS.watchError,
    'a watch’s error',
    /\d ?(s|secs?|seconds|min\w*) (fast|slow)\b|\bwatch error\W{1,4}[1-9]/i,
  ),
];

/** So much of each text is searched. */
const LONGEST = 600;

/** Gathers the claims, since only the whole file shows whether one is met. */
export class Claims {
  private readonly made = new Map<Claim, string>();

  hear(place: string, text: string): void {
    const start = text.slice(0, LONGEST).trim();
    for (const claim of CLAIMS)
      if (!this.made.has(claim) && claim.words.some((words) => words.test(start)))
        this.made.set(claim, `${place}, ${quoted(start)}, ${claim.cause}`);
  }

  tell(table: Table, unread: Unread): void {
    for (const [claim, finding] of this.made) if (claim.isUnmet(table)) unread.add(finding);
  }
}
