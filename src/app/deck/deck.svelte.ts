import { InputError } from '#base/input-error';
import type { Degrees } from '#base/units';
import { folded } from '#nav/corrections';
import { knownCourse, UNKNOWN_BODY, type Conditions, type Limb } from '#nav/log';
import type { Aloft } from '#nav/plan/aloft';
import type { Pointing } from '#nav/plan/pointing';
import { positionAt, type Vessel } from '#nav/plan/request';
import { NEAR_WINDOW } from '#nav/plan/window';
import { hasLimb, type BodyName } from '#sky/bodies';
import { MINUTE, SECOND, type Utc } from '#sky/calendar';
import { validateSight } from '../sights/sight-text';
import type { Mark } from '../vessel/marks';
import type { Session } from '../vessel/session.svelte';
import { messageOf, Query } from '../workers/query.svelte';
import type { Brief } from './brief';
import { readingOf, textOf, typed, type Key } from './keypad';
import { questionOf } from './question';

type Aboard = Vessel & { conditions: Conditions };

export interface Planner {
  pointing(vessel: Aboard, target: Pick<Pointing, 'body' | 'time' | 'limb'>): Promise<Pointing>;
  aloft(vessel: Aboard, time: Utc): Promise<Aloft>;
}

export interface Target {
  body: BodyName;
  limb?: Limb;
}

/** A reading this far from its preset shows that the place in view is not where the observer is. */
const FAR_FROM_DR: Degrees = 2;
/** Only a high body is within the arc's reach from the opposite horizon. */
const LONGEST_ARC: Degrees = 140;

/** Sights as they are being taken. What has been done is read from the log. */
export class DeckState {
  /** The reading, as far as it is typed. */
  text = $derived.by(() => (this.given === undefined ? '' : textOf(this.given)));
  /** Why the reading was not saved. */
  problem = $state<string>();
  /** The last mark that was dealt with, for Undo, and the sight that it became. */
  last = $state.raw<{ mark: Mark; text: string; entryId?: string }>();
  private questioned = $state<string>();
  private step = $state<number>();
  private other = $state.raw<Target>();
  private isSaving = false;

  private readonly live = new Query(
    () => {
      const { target, aboard, time } = this;
      return aboard && target.body !== UNKNOWN_BODY ? { aboard, ...target, time } : undefined;
    },
    ({ aboard, ...asked }) => this.planner.pointing(aboard, asked),
  );
  readonly aloft = new Query(
    () => {
      const time = this.mark ? this.time : this.minute;
      const aboard = this.aboardAt(time);
      return aboard && { aboard, time };
    },
    ({ aboard, time }) => this.planner.aloft(aboard, time),
  );

  constructor(
    private readonly session: Session,
    readonly brief: Brief,
    private readonly planner: Planner,
    first?: BodyName,
  ) {
    if (first) this.other = { body: first };
  }

  readonly mark = $derived.by(() => this.session.marks.all.at(0));
  private readonly given = $derived(this.mark?.altitude);
  private readonly watchMinute = $derived.by(
    () => Math.ceil(this.session.library.clock.now / MINUTE) * MINUTE,
  );
  private readonly conditions = $derived.by(() =>
    this.session.conditionsAt(this.mark?.time ?? this.watchMinute),
  );
  private readonly watchError = $derived(Math.round(this.conditions.watchError * SECOND));
  private readonly shift = $derived.by(() => this.brief.rehearsal?.shift ?? 0);
  /** True UTC, or the rehearsal's. */
  readonly now = $derived.by(() => this.session.library.clock.now + this.shift - this.watchError);
  private readonly minute = $derived(Math.floor(this.now / MINUTE) * MINUTE);
  private readonly time = $derived(this.mark ? this.mark.time - this.watchError : this.now);

  /** The mark is of a sight from another day's log, so nothing is known of its sky. */
  readonly isFromPaper = $derived.by(
    () => this.mark?.logId !== undefined && this.mark.logId !== this.brief.rehearsal?.logId,
  );
  private readonly isOnVessel = $derived.by(
    () => !this.brief.rehearsal && this.session.vessel.isUnderWay,
  );
  /** Where the sights are taken, if they go into a log that says so. */
  private readonly knownPlace = $derived.by(() => {
    const { book } = this.session;
    return this.logId === book.id ? book.truth.place : undefined;
  });
  readonly aboard = $derived.by(() => this.aboardAt(this.time));
  readonly assumed = $derived.by(() =>
    this.isOnVessel || this.knownPlace ? undefined : this.brief.assumed,
  );
  readonly course = $derived.by(() =>
    this.isOnVessel
      ? knownCourse(this.session.vessel.legAt(this.minute))
      : this.brief.hasCourse
        ? this.brief.scene.course
        : undefined,
  );

  /** The log that the next sight will go into. */
  readonly logId = $derived.by(() =>
    this.session.destinationOf(
      this.mark ?? { time: this.minute, logId: this.brief.rehearsal?.logId },
    ),
  );
  readonly taken = $derived.by(() => {
    const { book } = this.session;
    const since = Math.min(this.brief.planned.at(0)?.time ?? Infinity, this.minute) - NEAR_WINDOW;
    return book.id === this.logId ? book.sights.filter(({ value }) => value.time >= since) : [];
  });
  /** Each sight in the log answers for one of the plan, so a running fix needs two of its body. */
  readonly done = $derived.by(() => {
    const unclaimed = this.taken.map(({ value }) => value.body);
    const claim = (body = '') => {
      const at = unclaimed.indexOf(body);
      if (at >= 0) unclaimed.splice(at, 1);
      return at >= 0;
    };
    return this.brief.planned.map(({ body, spare }) => claim(body) || claim(spare));
  });
  readonly index = $derived(
    this.step ?? (this.done.includes(false) ? this.done.indexOf(false) : this.done.length - 1),
  );
  readonly planned = $derived.by(() => this.brief.planned.at(this.index));

  readonly isDay = $derived(this.aloft.value && this.aloft.value.darkUntil === undefined);
  private readonly wanted = $derived<Target>(
    (this.mark?.body ? { body: this.mark.body, limb: this.mark.limb } : undefined) ??
      this.other ??
      this.planned ?? { body: this.isDay ? 'Sun' : UNKNOWN_BODY },
  );
  readonly body = $derived(this.wanted.body);
  private readonly chosenLimb = $derived.by(() =>
    this.body === 'Sun'
      ? this.session.settings.sunLimb.value
      : hasLimb(this.body)
        ? this.wanted.limb
        : undefined,
  );
  readonly target = $derived<Target>({ body: this.body, limb: this.chosenLimb });
  /** Another body's figures are never shown under this one's name. */
  readonly pointing = $derived(this.live.value?.body === this.body ? this.live.value : undefined);
  /** The Moon's is the lit one unless another is chosen. */
  readonly limb = $derived(
    hasLimb(this.body) ? (this.chosenLimb ?? this.pointing?.limb ?? 'lower') : undefined,
  );
  private readonly highest = $derived.by(() => {
    const { horizon } = this.conditions;
    if (horizon === 'artificial') return 180;
    const mayBeHigh = this.isFromPaper || (this.pointing?.hs ?? 0) > 180 - LONGEST_ARC;
    return horizon === 'sea' && mayBeHigh ? LONGEST_ARC : undefined;
  });
  readonly reading = $derived(readingOf(this.text));
  readonly isQuestioned = $derived(this.questioned === `${this.body} ${this.text}`);

  turn(by: number): void {
    const { length } = this.done;
    [this.step, this.other] = [(this.index + by + length) % length, undefined];
  }

  /** For the mark that waits, or else for the next. */
  choose({ body, limb }: Target): void {
    if (body === 'Sun' && limb) this.session.settings.sunLimb.value = limb;
    this.problem = undefined;
    if (this.mark) this.session.marks.change(this.mark, { body, limb });
    else this.other = { body, limb };
  }

  takeTime(): void {
    const time = Math.round(this.session.library.clock.read() + this.shift);
    const target = this.mark ? {} : { body: this.body, limb: this.limb };
    this.session.marks.add({ time, ...target, logId: this.brief.rehearsal?.logId });
  }

  type(key: Key): void {
    this.text = typed(this.text, key, this.highest);
    this.problem = undefined;
  }

  discard(): void {
    if (!this.mark) return;
    this.last = { mark: this.mark, text: this.text };
    this.session.marks.remove(this.mark);
    [this.text, this.problem] = ['', undefined];
  }

  /** Takes the last sight out of the log, or the last mark out of the bin. Its time waits again. */
  undo(): void {
    const { last, session } = this;
    if (!last) return;
    const entry = session.book.entry(last.entryId);
    if (entry) session.book.remove(entry);
    session.marks.restore(last.mark);
    [this.last, this.step, this.text] = [undefined, undefined, last.text];
  }

  /** Whether it was saved. An odd reading is questioned once. */
  async save(): Promise<boolean> {
    if (!this.mark || this.isSaving) return false;
    this.isSaving = true;
    try {
      await this.live.settled();
      await this.record(this.mark);
      return true;
    } catch (error) {
      this.problem = messageOf(error);
      return false;
    } finally {
      this.isSaving = false;
    }
  }

  private async record(mark: Mark): Promise<void> {
    const { session, brief, body, limb, text, reading: altitude } = this;
    if (altitude === undefined)
      throw new InputError('Give the degrees, and two figures of minutes.');
    const { horizon } = this.conditions;
    const facing = horizon === 'sea' ? folded(altitude) : altitude;
    const preset = this.assumed ? undefined : this.pointing?.hs;
    const question = questionOf({ text, facing, horizon }, preset);
    if (question && !this.isQuestioned) {
      this.questioned = `${body} ${text}`;
      throw new InputError(question);
    }
    const { time, bearing } = mark;
    const sight = validateSight({
      ...{ ...this.conditions, time, body, limb, altitude, bearing },
      ...{ isCorrected: false, use: true, note: '' },
    });
    // The place in view becomes a DR only when a sight bears it out.
    const dr =
      preset !== undefined && Math.abs(facing - preset) < FAR_FROM_DR
        ? { ...positionAt(brief.scene, time), time }
        : undefined;
    const legs = brief.hasCourse
      ? [{ time, course: brief.scene.course, speed: brief.scene.speed }]
      : [];
    const shot = this.index;
    const entry = await session.record(
      mark,
      sight,
      this.isFromPaper ? {} : { positions: dr ? [dr] : [], legs },
    );
    const planned = brief.planned.map((each) => each.body);
    if (planned.length > 1 && String(planned) !== String(session.book.record?.planned))
      session.book.note({ planned });
    const later = this.done.indexOf(false, shot);
    this.last = { mark: { ...mark, body, limb }, text, entryId: entry.id };
    this.step = later < 0 ? undefined : later;
    this.other = hasLimb(body) && !this.planned ? { body, limb } : undefined;
    [this.text, this.problem] = ['', undefined];
  }

  private aboardAt(time: Utc): Aboard | undefined {
    if (this.isFromPaper) return undefined;
    const { conditions, session, knownPlace } = this;
    if (knownPlace) return { dr: { ...knownPlace, time }, course: 0, speed: 0, conditions };
    const position = this.isOnVessel ? session.vessel.at(time)?.position : undefined;
    if (!position) return { ...this.brief.scene, conditions };
    const { course = 0, speed = 0 } = session.vessel.legAt(time) ?? {};
    return { dr: { ...position, time }, course, speed, conditions };
  }
}
