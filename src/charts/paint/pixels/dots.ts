import type { Dots } from '../painter';
import { Strips } from './strips';
import { mixed, packHex, type Surface } from './surface';

/** Gives the painter of the dots that end in a strip. */
export function dotsByStrip(surface: Surface, { spots, inks }: Dots): (strip: number) => void {
  const colours = Int32Array.from(inks, ({ colour }) => packHex(colour));
  const strengths = Int32Array.from(inks, ({ opacity }) => 256 * opacity);
  const strips = new Strips(surface.height, spots.length / 4);
  for (let i = spots.length - 4; i >= 0; i -= 4)
    strips.add(i >> 2, (spots[i + 1] + spots[i + 2]) * surface.ratio + 2);
  return (strip) => paintStrip(surface, spots, colours, strengths, strips, strip);
}

/** `value`, held between 0 and 256 with no branch for the processor to guess wrong. */
function clampShare(value: number): number {
  const over = ((value & ~(value >> 31)) - 256) | 0;
  return (256 + (over & (over >> 31))) | 0;
}

/** Each pixel is worked out afresh. A table of ready discs is slower. */
function paintStrip(
  { pixels, width, height, ratio, from, to }: Surface,
  spots: Float32Array,
  colours: Int32Array,
  strengths: Int32Array,
  { first, next }: Strips,
  strip: number,
): void {
  for (let dot = first[strip]; dot >= 0; dot = next[dot]) {
    const i = 4 * dot;
    const x0 = spots[i] * ratio - 0.5;
    const y0 = spots[i + 1] * ratio - 0.5;
    const radius = spots[i + 2] * ratio;
    const ink = colours[spots[i + 3] | 0];
    // The edge fades over one pixel. That adds to a small disc's light, which is taken back here.
    const core = Math.max(radius, 0.5);
    const reach = core + 0.5;
    const dimming = Math.min(1, (radius * radius) / (core * core + 1 / 12));
    const strength = (strengths[spots[i + 3] | 0] * dimming + 0.5) | 0;
    const left = Math.ceil(x0 - reach) | 0;
    const right = Math.ceil(x0 + reach) | 0;
    const bottom = Math.min(height, Math.ceil(y0 + reach) | 0);
    for (let y = Math.max(0, Math.ceil(y0 - reach) | 0); y < bottom; y++) {
      const row = Math.imul(y, width);
      const down = (y - y0) * (y - y0);
      for (let x = Math.max(left, from[y]), end = Math.min(right, to[y]); x < end; x++) {
        const depth = reach - Math.sqrt((x - x0) * (x - x0) + down);
        const share = (Math.imul(clampShare((256 * depth + 0.5) | 0), strength) + 128) >> 8;
        const at = (row + x) | 0;
        pixels[at] = mixed(pixels[at], ink, share);
      }
    }
  }
}
