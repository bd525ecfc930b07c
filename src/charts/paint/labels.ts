import { clamp } from '#base/units';
import {
  isInside,
  towards,
  type Ellipse,
  type Brush,
  type Point,
  type TextStyle,
  type Viewport,
} from './painter';
import { reusable } from '#base/reusable';

export interface Label {
  /** One line, or several. */
  text: string | string[];
  /** Shown instead, if `text` has no clear place. */
  short?: string;
  style: TextStyle;
  /** A higher priority is placed first. */
  priority: number;
  /** The points that it may stand at, best first. */
  anchors: readonly Point[];
  /** Stand beside the anchor, this far from it. Without it, the label is centred on the anchor. */
  clearance?: number;
  /** If it has no room at `clearance`, it may stand up to this far off, on a leader. */
  farthest?: number;
  /** Room to leave at each end, so that a figure does not read as part of the next. */
  gap?: number;
  /** The lines that it names, which must not run through it. */
  lines?: readonly (readonly Point[])[];
  /** A colour to lie on, in place of a halo. Such a label covers as few marks as it can, and no line shows through it. */
  plate?: string;
  /** Stay wholly inside this. */
  bounds?: Ellipse;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Spot {
  centre: Point;
  leader?: Point[];
  /** The side of its anchor that it stands on: 1 for the right, −1 for the left. */
  side: number;
}

const LEADER_STEP = 14;
const LINE_HEIGHT = 1.2;
const GAP = 2;
const DIAGONAL = 0.75;
/** Right, left, above, below, then the corners. */
// prettier-ignore
const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [1, 1], [-1, -1], [-1, 1]];
const CENTRED = [[0, 0]];

const boxAround = ([x, y]: Point, halfWidth: number, halfHeight: number): Box => ({
  left: x - halfWidth,
  right: x + halfWidth,
  top: y - halfHeight,
  bottom: y + halfHeight,
});

/** Asked thousands of times in a frame, where `&&` would be four branches. */
const overlaps = (a: Box, b: Box) =>
  (+(a.left < b.right) & +(b.left < a.right) & +(a.top < b.bottom) & +(b.top < a.bottom)) > 0;

function overlapsAny(box: Box, others: Box[]): boolean {
  for (let i = 0; i < others.length; i++) if (overlaps(box, others[i])) return true;
  return false;
}

function boxesAlong(lines: readonly (readonly Point[])[], spacing: number, half: number): Box[] {
  const boxes: Box[] = [];
  for (const line of lines) {
    let [x, y] = line[0];
    for (const [toX, toY] of line) {
      for (let left; (left = Math.sqrt((toX - x) ** 2 + (toY - y) ** 2)) >= spacing;) {
        x += ((toX - x) * spacing) / left;
        y += ((toY - y) * spacing) / left;
        boxes.push(boxAround([x, y], half, half));
      }
    }
  }
  return boxes;
}

/** A bright star or the Moon counts for more than a step of a line. */
const weightOf = ({ left, right }: Box) => Math.max(1, (right - left) / 4);

const PLATE_RADIUS = 4;

function roundedBox([x, y]: Point, [halfWidth, halfHeight]: Point): Point[] {
  const [across, down] = [halfWidth + GAP + 1 - PLATE_RADIUS, halfHeight + 1 - PLATE_RADIUS];
  // prettier-ignore
  const corners: Point[] = [[x + across, y - down], [x + across, y + down], [x - across, y + down], [x - across, y - down]];
  return corners.flatMap((corner, quarter) =>
    [0, 1, 2, 3].map((step) => towards(corner, ((quarter + step / 3) * Math.PI) / 2, PLATE_RADIUS)),
  );
}

const coverStore = reusable(Uint8Array);

/** Collects a chart's labels, then draws each where it covers nothing more important, or not at all. */
export class Labels {
  /** What is reserved, and what the labels as placed cover. */
  readonly taken: Box[] = [];
  private readonly waiting: Label[] = [];
  private readonly placed: (Spot & { lines: string[]; half: Point; label: Label })[] = [];
  private readonly marks: Box[] = [];

  constructor(
    private readonly painter: Brush,
    private readonly viewport: Viewport,
  ) {}

  add(label: Label): void {
    this.waiting.push(label);
  }

  /** Keeps every label out of an area, such as one that a button covers. */
  reserve(box: Box): void {
    this.taken.push(box);
  }

  /** Keeps labels off a mark. Only one that has nowhere else to go, and must be shown, may cover it. */
  avoid(at: Point, radius: number): void {
    this.marks.push(boxAround(at, radius, radius));
  }

  /** As `avoid`, for a mark that no label may cover. */
  keepClear(at: Point, radius: number): void {
    this.reserve(boxAround(at, radius, radius));
  }

  /** As `avoid`, along lines, with a mark every `spacing` pixels. */
  avoidLines(lines: readonly (readonly Point[])[], spacing = 10): void {
    for (const box of boxesAlong(lines, spacing, 1.5)) this.marks.push(box);
  }

  /** Finds each label its place. Those of `essential` priority would rather cover a mark than be left out. */
  private place(essential = Infinity): void {
    for (const label of this.waiting.splice(0).sort((a, b) => b.priority - a.priority)) {
      const marks = label.lines ? this.marks.concat(boxesAlong(label.lines, 6, 0)) : this.marks;
      const { text, short, priority } = label;
      const isPlaced =
        this.tryPlace(label, text, marks) ||
        (short !== undefined && this.tryPlace(label, short, marks));
      if (!isPlaced && priority >= essential) this.tryPlace(label, short ?? text, []);
    }
  }

  private tryPlace(label: Label, text: Label['text'], marks: Box[]): boolean {
    const lines = typeof text === 'string' ? [text] : text;
    const half: Point = [
      Math.max(...lines.map((line) => this.painter.textWidth(line, label.style))) / 2,
      (lines.length * LINE_HEIGHT * label.style.size) / 2,
    ];
    const found = this.freePlace(label, half, marks);
    if (!found) return false;
    this.taken.push(boxAround(found.centre, half[0] + (label.gap ?? GAP), half[1]));
    this.placed.push({ ...found, lines, half, label });
    return true;
  }

  /** A quick test, to 4 px, of whether the labels as placed cover a whole pixel of the page. */
  cover(): (x: number, y: number) => boolean {
    const [across, down] = [this.viewport.width, this.viewport.height].map(
      (side) => (side >> 2) + 1,
    );
    const cells = coverStore(across * down).fill(0);
    const cellAt = (length: number, most: number) => clamp(Math.round(length / 4), 0, most) | 0;
    for (const { left, top, right, bottom } of this.taken) {
      const from = cellAt(left, across);
      const to = cellAt(right, across);
      for (let row = cellAt(top, down), end = cellAt(bottom, down); row < end; row++)
        for (let column = from; column < to; column++) cells[row * across + column] = 1;
    }
    return (x, y) => cells[(y >> 2) * across + (x >> 2)] === 1;
  }

  /** Places the labels, and draws those that found room. */
  draw(essential?: number): void {
    this.place(essential);
    const { painter } = this;
    for (const { lines, half, label, centre, leader, side } of this.placed.splice(0)) {
      const { plate } = label;
      const style = plate ? { ...label.style, halo: undefined } : label.style;
      if (leader)
        painter.lines([leader], { stroke: style.colour, width: plate ? 1 : 0.7, opacity: 0.7 });
      if (plate) painter.lines([roundedBox(centre, half)], { fill: plate, opacity: 0.85 });
      lines.forEach((line, index) => {
        const drop = (index - (lines.length - 1) / 2) * LINE_HEIGHT * style.size;
        // Lines are ranged against their anchor.
        const slack = lines.length > 1 ? half[0] - painter.textWidth(line, style) / 2 : 0;
        painter.text(line, [centre[0] - side * slack, centre[1] + drop], style);
      });
    }
  }

  private freePlace(label: Label, [halfWidth, halfHeight]: Point, marks: Box[]): Spot | undefined {
    const { anchors, clearance, farthest = clearance ?? 0, bounds, plate } = label;
    let best: { spot: Spot; cost: number } | undefined;
    for (let distance = clearance ?? 0; distance <= farthest; distance += LEADER_STEP) {
      for (const [x, y] of anchors) {
        for (const [across, down] of clearance === undefined ? CENTRED : SIDES) {
          const out = across && down ? DIAGONAL : 1;
          const reach = out * (distance + GAP);
          const centre: Point = [x + across * (reach + halfWidth), y + down * (reach + halfHeight)];
          const box = boxAround(centre, halfWidth, halfHeight);
          if (!this.fits(box, bounds) || overlapsAny(box, this.taken)) continue;
          if (!plate && overlapsAny(box, marks)) continue;
          const ends = [Math.min(LEADER_STEP, clearance ?? 0), distance].map((length): Point => [
            x + across * out * length,
            y + down * out * length,
          ]);
          const isLed =
            label.farthest && distance > Math.max(LEADER_STEP + 1, plate ? (clearance ?? 0) : 0);
          const spot = { centre, side: across, leader: isLed ? ends : undefined };
          if (!plate) return spot;
          // To stand a step further off is as bad as to cover two more marks.
          const cost = marks
            .filter((mark) => overlaps(box, mark))
            .reduce((sum, mark) => sum + weightOf(mark), (2 * distance) / LEADER_STEP);
          if (!best || cost < best.cost) best = { spot, cost };
        }
      }
    }
    return best?.spot;
  }

  private fits({ left, top, right, bottom }: Box, bounds?: Ellipse): boolean {
    if (left < 0 || top < 0 || right > this.viewport.width || bottom > this.viewport.height)
      return false;
    return (
      !bounds || [left, right].every((x) => isInside(bounds, x, top) && isInside(bounds, x, bottom))
    );
  }
}
