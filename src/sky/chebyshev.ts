import type { Tt } from './time-scales';

/** Bounds the memory while time is played: a full cache is emptied. */
const MAX_SEGMENTS = 512;

export interface Fitting {
  segmentDays: number;
  /** An even number. */
  nodes: number;
  /** The components are followed by their changes in a day. */
  hasRates?: boolean;
}

/**
 * A fast stand-in for a slow, smooth function of time. Each segment is fitted to the function when
 * first needed. Segments lie on a fixed grid, so no result depends on what was asked before.
 */
export class ChebyshevCache {
  /** The coefficients of each component in turn. */
  private readonly segments = new Map<number, Float64Array>();
  private current: Float64Array = new Float64Array();
  private currentIndex = NaN;

  /** `exact` gives the components of one or more vectors. */
  constructor(
    private readonly exact: (tt: Tt) => readonly number[],
    private readonly fitting: Fitting,
  ) {}

  /**
   * Fills `into` with as many vectors as it holds, by Clenshaw's recurrence: three components at once, and two
   * orders a turn. That also makes it too long for the compiler to copy into each caller, which slows a first table.
   */
  write(into: Float64Array, tt: Tt): void {
    const { nodes, segmentDays } = this.fitting;
    const index = Math.floor(tt / segmentDays);
    if (index !== this.currentIndex) {
      this.current = this.segments.get(index) ?? this.fit(index);
      this.currentIndex = index;
    }
    const series = this.current;
    if (into.length * nodes > series.length)
      throw new RangeError(
        `A segment has ${series.length / nodes} components, not ${into.length}.`,
      );
    const t = 2 * (tt / segmentDays - index) - 1;
    for (let part = 0; part < into.length; part += 3) {
      // prettier-ignore
      let xOdd = 0, yOdd = 0, zOdd = 0, xEven = 0, yEven = 0, zEven = 0;
      for (let at = (part + 1) * nodes - 2; at >= part * nodes; at -= 2) {
        xOdd = 2 * t * xEven + (series[at + 1] - xOdd);
        yOdd = 2 * t * yEven + (series[at + 1 + nodes] - yOdd);
        zOdd = 2 * t * zEven + (series[at + 1 + 2 * nodes] - zOdd);
        xEven = 2 * t * xOdd + (series[at] - xEven);
        yEven = 2 * t * yOdd + (series[at + nodes] - yEven);
        zEven = 2 * t * zOdd + (series[at + 2 * nodes] - zEven);
      }
      into[part] = xEven - t * xOdd;
      into[part + 1] = yEven - t * yOdd;
      into[part + 2] = zEven - t * zOdd;
    }
  }

  private fit(index: number): Float64Array {
    const { nodes, segmentDays, hasRates } = this.fitting;
    let series = new Float64Array();
    for (let node = 0; node < nodes; node++) {
      const angle = (Math.PI * (node + 0.5)) / nodes;
      const values = this.exact((index + (Math.cos(angle) + 1) / 2) * segmentDays);
      if (node === 0) series = new Float64Array((hasRates ? 2 : 1) * values.length * nodes);
      addNode(series, nodes, angle, values);
    }
    if (hasRates) writeRates(series, this.fitting);
    if (this.segments.size >= MAX_SEGMENTS) this.segments.clear();
    this.segments.set(index, series);
    return series;
  }
}

/** One node's share in each coefficient. */
function addNode(series: Float64Array, nodes: number, angle: number, values: readonly number[]) {
  for (let order = 0; order < nodes; order++) {
    const weight = ((order === 0 ? 1 : 2) / nodes) * Math.cos(order * angle);
    for (let part = 0; part < values.length; part++)
      series[part * nodes + order] += weight * values[part];
  }
}

/** Fills the second half with the derivatives of the first, by c′ₖ₋₁ = c′ₖ₊₁ + 2k cₖ. */
function writeRates(series: Float64Array, { nodes, segmentDays }: Fitting): void {
  const half = series.length / 2;
  for (let first = 0; first < half; first += nodes) {
    const rates = series.subarray(half + first, half + first + nodes);
    for (let k = nodes - 1; k > 0; k--)
      rates[k - 1] = (rates[k + 1] ?? 0) + (4 * k * series[first + k]) / segmentDays;
    rates[0] /= 2;
  }
}
