// What the browser stores of a log. Fields and kinds of row may be added; any other change needs a new version and a migration.
import * as v from 'valibot';
import { ERROR_CHOICES } from '#nav/errors/model';
import { AMPLITUDE_HORIZONS, type CompassBearing, type LoggedLunar } from '#nav/checks';
import { LUNAR_LIMBS } from '#nav/lunar/lunar';
import { HORIZONS, LIMBS, type DeadReckoning, type Sight } from '#nav/log';
import { HALVES, type GivenLeg } from '#nav/given-legs';
import type { LogReading } from '#nav/log-readings';
import { EARLIEST, LATEST } from '#sky/calendar';

export const VERSION = 1;

const finite = v.pipe(v.number(), v.finite());
const within = (low: number, high: number) => v.pipe(v.number(), v.minValue(low), v.maxValue(high));
const size = within(0, 1e4);
export const time = within(EARLIEST, LATEST);

const place = v.object({ lat: within(-90, 90), lon: finite });
const timedPlace = v.object({ time, ...place.entries });

export const conditions = v.object({
  indexError: finite,
  eyeHeightM: within(0, 1e4),
  temperatureC: within(-100, 100),
  pressureHpa: finite,
  horizon: v.picklist(HORIZONS),
  shoreNm: v.optional(finite),
  watchError: finite,
  watchSigma: v.optional(v.pipe(finite, v.minValue(0))),
});

const sight = v.object({
  ...conditions.entries,
  time,
  body: v.string(),
  limb: v.optional(v.picklist(LIMBS)),
  altitude: finite,
  isCorrected: v.boolean(),
  sigma: v.optional(within(1e-6, 1e4)),
  timeSigma: v.optional(size),
  use: v.boolean(),
  bearing: v.optional(finite),
  note: v.string(),
});

const position = v.object({ ...timedPlace.entries, isStandIn: v.optional(v.boolean()) });

const leg = v.object({
  time,
  course: finite,
  speed: finite,
  lacksCourse: v.optional(v.boolean()),
  kept: v.optional(v.picklist(HALVES)),
});

const compass = v.object({
  ...timedPlace.entries,
  body: v.string(),
  bearing: finite,
  horizon: v.optional(v.picklist(AMPLITUDE_HORIZONS)),
  eyeHeightM: v.optional(size),
  variation: v.optional(finite),
  head: v.optional(finite),
});

const lunar = v.object({
  ...timedPlace.entries,
  ...v.pick(conditions, ['indexError', 'temperatureC', 'pressureHpa']).entries,
  body: v.string(),
  distance: finite,
  limb: v.picklist(LUNAR_LIMBS),
  altitudes: v.optional(
    v.object({
      moon: finite,
      body: finite,
      eyeHeightM: size,
      moonLimb: v.optional(v.picklist(LIMBS)),
      bodyLimb: v.optional(v.picklist(LIMBS)),
      horizon: v.optional(v.picklist(HORIZONS)),
    }),
  ),
});

/** A file and what was made of it, kept so that it can be read again with what the user says of it. */
const imported = v.object({
  source: v.object({ text: v.string(), leftOut: v.optional(v.array(v.string())) }),
  choices: v.object({
    columns: v.optional(v.record(v.string(), v.string())),
    fillDown: v.optional(v.boolean()),
  }),
  columns: v.array(
    v.object({
      letter: v.string(),
      title: v.string(),
      sample: v.string(),
      meaning: v.optional(v.string()),
      isUnread: v.boolean(),
    }),
  ),
  settings: v.array(v.string()),
  hasGaps: v.boolean(),
  refusal: v.optional(v.string()),
  /** The ids of the rows that came from it begin with this. */
  batch: v.string(),
});

export const logRecord = v.object({
  version: v.literal(VERSION),
  id: v.string(),
  name: v.string(),
  createdAt: finite,
  options: v.object({
    time: v.optional(time),
    solve: v.optional(v.picklist(['position', 'motion'])),
    sigma: v.optional(within(1e-6, 1e4)),
    errors: v.optional(v.picklist(ERROR_CHOICES)),
    shared: v.optional(
      v.partial(v.object({ common: size, horizon: size, watch: size, current: size })),
    ),
    bias: v.optional(v.boolean()),
    keepAll: v.optional(v.boolean()),
    latitude: v.optional(within(-90, 90)),
    /** When the latitude was known: at a time, or at the sight with this `order`. With neither, at the fix. */
    latitudeTime: v.optional(time),
    latitudeSight: v.optional(finite),
    dut1: v.optional(v.union([finite, v.literal('recorded')])),
  }),
  /** What an import could not read, with the rows themselves, until the user dismisses it. */
  problems: v.array(v.object({ message: v.string(), source: v.string() })),
  remarks: v.array(v.string()),
  needsTrack: v.optional(v.boolean()),
  /** What its file had that went unused, until the user has checked it. */
  unread: v.optional(v.array(v.string())),
  imported: v.optional(imported),
  /** The bodies of the plan that it was shot from, which keep their colours. */
  planned: v.optional(v.array(v.string())),
  /** The times of the fixes that the navigator has taken in spite of their warnings. */
  accepted: v.optional(v.array(time)),
  /** Where its sights are really taken, for practice. */
  knownPlace: v.optional(place),
  waypoint: v.optional(place),
});

const common = { version: v.literal(VERSION), id: v.string(), logId: v.string(), order: finite };

/** Each row is a record of its own, so two tabs never overwrite each other's, and damage costs one row. */
export const entryRecord = v.variant('kind', [
  v.object({ ...common, kind: v.literal('sight'), value: sight }),
  v.object({ ...common, kind: v.literal('position'), value: position }),
  v.object({ ...common, kind: v.literal('truth'), value: timedPlace }),
  v.object({ ...common, kind: v.literal('check'), value: compass }),
  v.object({ ...common, kind: v.literal('lunar'), value: lunar }),
  v.object({ ...common, kind: v.literal('leg'), value: leg }),
  v.object({ ...common, kind: v.literal('reading'), value: v.object({ time, miles: finite }) }),
]);

export type LogRecord = v.InferOutput<typeof logRecord>;

export interface GivenPosition extends DeadReckoning {
  /** It is only the place that was in view when the passage began. */
  isStandIn?: boolean;
}

interface Values {
  sight: Sight;
  position: GivenPosition;
  leg: GivenLeg;
  reading: LogReading;
  /** A GPS's position, which only scores the sights. */
  truth: DeadReckoning;
  check: CompassBearing;
  lunar: LoggedLunar;
}

export type Kind = keyof Values;
export type ValueOf<Of extends Kind> = Values[Of];

export interface Entry<Of extends Kind = Kind> {
  version: typeof VERSION;
  id: string;
  logId: string;
  order: number;
  kind: Of;
  value: Values[Of];
}

/** `randomUUID` exists only on secure pages. */
export const newId = (): string =>
  crypto.getRandomValues(new BigUint64Array(2)).reduce((id, part) => id + part.toString(36), '');

export const newEntry = <Of extends Kind>(
  logId: string,
  kind: Of,
  value: Values[Of],
  order: number,
  id = newId(),
): Entry<Of> => ({
  version: VERSION,
  id,
  logId,
  order,
  kind,
  value,
});

export type Rows = { [Of in Kind as `${Of}s`]?: Values[Of][] };

const KINDS = entryRecord.options.map(({ entries }) => entries.kind.literal);

export const entriesOf = (logId: string, rows: Rows, batch = newId()): Entry[] =>
  KINDS.flatMap((kind) =>
    (rows[`${kind}s`] ?? []).map((value, order) =>
      newEntry<Kind>(logId, kind, value, order, `${batch}-${kind}-${order}`),
    ),
  );

/** The kind of a log whose sights were not taken from any vessel. */
export const practiceKindOf = (id = ''): 'example' | 'rehearsal' | undefined =>
  (['example', 'rehearsal'] as const).find((kind) => id.startsWith(`${kind}-`));

/** One edit: records to write, and records to remove. */
export interface Change {
  logs?: LogRecord[];
  entries?: Entry[];
  goneLogs?: LogRecord[];
  goneEntries?: Entry[];
}

/** A list after a change to it. */
export function changed<Item extends { id: string }>(
  items: Item[],
  written: Item[] = [],
  gone: Item[] = [],
): Item[] {
  const replaced = new Set([...written, ...gone].map(({ id }) => id));
  return replaced.size === 0 ? items : [...items.filter(({ id }) => !replaced.has(id)), ...written];
}

/** The records that `written` replaces, and those of it that replace nothing. */
export function formerAndNew<Item extends { id: string }>(
  items: Item[],
  written: Item[],
): [Item[], Item[]] {
  const byId = new Map(items.map((item) => [item.id, item]));
  return [
    written.flatMap(({ id }) => byId.get(id) ?? []),
    written.filter(({ id }) => !byId.has(id)),
  ];
}
