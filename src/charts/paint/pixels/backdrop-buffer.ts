// Writes backdrops straight into pixels, which is many times faster than a canvas call for each disc.
import type { Backdrop, Surround } from '../painter';
import { cellFor, rasterFiller } from './raster';
import { dotsByStrip } from './dots';
import { fillOutside, newSurface, packHex, setOutline, type Surface } from './surface';
import { hairlinesByStrip } from './hairlines';
import { innerRimOf, rimPainter, type InnerRim } from './inner-rim';
import { STRIP } from './strips';

/** The pixels of one size of chart. Those outside the outline are kept while the surround is the same. */
export class BackdropBuffer {
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
  /** If not, only the page's colour is there, and the surround must be drawn over the buffer. */
  hasSurround = false;
  private readonly surface: Surface;
  private surround?: Surround;
  private rim?: InnerRim;

  /** `ratio` is the buffer's pixels to a CSS pixel. */
  constructor(
    readonly width: number,
    readonly height: number,
    ratio: number,
  ) {
    this.surface = newSurface(width, height, ratio);
    this.bytes = new Uint8ClampedArray(this.surface.pixels.buffer, 0, 4 * width * height);
  }

  /** `pixelsOf` is slow, so it is not asked until a surround comes twice: each frame of a zoom has a new one. */
  paint(
    { surround, skyRaster, hairlines, dots }: Backdrop,
    pixelsOf: (surround: Surround) => Uint8ClampedArray | undefined,
  ): void {
    const { surface } = this;
    if (surround !== this.surround) {
      setOutline(surface, surround.outline);
      fillOutside(surface, packHex(surround.page));
      [this.surround, this.hasSurround] = [surround, false];
    } else if (!this.hasSurround) {
      const pixels = pixelsOf(surround);
      if (pixels) this.bytes.set(pixels);
      this.hasSurround = pixels !== undefined;
      this.rim = pixels && innerRimOf(surface, surround);
    }
    const fill = rasterFiller(surface, skyRaster(cellFor(surface)));
    const lines = hairlinesByStrip(surface, hairlines);
    const paintDots = dotsByStrip(surface, dots);
    const rim = this.hasSurround && this.rim ? rimPainter(surface, this.rim) : undefined;
    // Each strip is finished while its pixels are still at hand.
    for (let strip = 0; strip * STRIP < this.height; strip++) {
      fill(Math.max((strip + 1) * STRIP, lines.reach[strip]));
      lines.stroke(strip);
      rim?.((strip + 1) * STRIP);
      paintDots(strip);
    }
  }
}
