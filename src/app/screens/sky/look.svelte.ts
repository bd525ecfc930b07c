import type { Gesture } from '#charts/camera';
import {
  FIELDS,
  GAZE_ALTITUDES,
  gazeAt,
  perspectiveOf,
  turnGaze,
  type Gaze,
} from '#charts/horizon-view/gaze';
import type { Viewport } from '#charts/paint/painter';
import type { ChartShape, SkyChartRequest } from '#charts/sky/request';
import { parseNumber, rounded } from '#formats/number';
import { parseBearing } from '#formats/parse-bearing';
import type { Steering } from '../../chart/gestures';
import { Linked, type Codec } from '../../view/link.svelte';
import { view } from '../../view/view.svelte';
import { skyWorker } from '../../workers/sky';

/** The horizon lies about a sixth of the way up. */
const USUAL = { altitude: 26, field: 72 };

const within = (text: string, [min, max]: readonly number[]) => parseNumber(text, { min, max });

/** Azimuth, altitude and field, with commas between. */
const gaze: Codec<Gaze> = {
  parse(text) {
    const [azimuth, altitude = `${USUAL.altitude}`, field = `${USUAL.field}`] = text.split(',');
    return {
      azimuth: parseBearing(azimuth),
      altitude: within(altitude, GAZE_ALTITUDES),
      field: within(field, FIELDS),
    };
  },
  format: ({ azimuth, altitude, field }) =>
    [azimuth, altitude, field].map((angle) => rounded(angle, 3)).join(','),
};

/** Where the view towards the horizon faces: towards the equator, until it is turned. */
class Look implements Steering {
  private readonly linked = new Linked('look', gaze, undefined);

  get gaze(): Gaze {
    return this.linked.value ?? { ...USUAL, azimuth: view.place.lat < 0 ? 0 : 180 };
  }

  get shape(): ChartShape {
    return { kind: 'horizon', gaze: this.gaze, course: view.course };
  }

  get isMoved(): boolean {
    return this.linked.value !== undefined;
  }

  face(azimuth: number): void {
    this.linked.value = { ...this.gaze, azimuth };
  }

  move(gesture: Gesture, viewport: Viewport): void {
    this.linked.value = turnGaze(this.gaze, gesture, viewport);
  }

  reset(): void {
    this.linked.value = undefined;
  }

  async bringIntoView(name: string, { time, place, viewport }: SkyChartRequest): Promise<void> {
    const { seenAltitude: altitude, zn: azimuth } = await skyWorker.call((sky) =>
      sky.details(name, time, place),
    );
    const [x, y] = perspectiveOf(this.gaze, viewport)({ altitude, azimuth }) ?? [-1, -1];
    const isInView = x >= 0 && y >= 0 && x <= viewport.width && y <= viewport.height;
    if (altitude >= 0 && !isInView) this.linked.value = gazeAt({ altitude, azimuth });
  }
}

export const look = new Look();
