import type { Box } from '../../paint/labels';
import { enlargementAt, limitOf } from '../marks';
import { SMALL, type Scene } from '../scene';
import { dotRadius } from '../star-field';
import { steps } from './grids';

const TITLE = 'Magnitude';

function layoutOf({ request, view, scale, fontSize }: Scene) {
  const faintest = Math.max(1, Math.floor(limitOf(request, view)));
  const enlargement = enlargementAt(scale);
  const largest = enlargement * dotRadius(0);
  const size = fontSize - 2;
  const pitch = Math.max(2 * largest + 4, scale < SMALL ? 11 : 17);
  const magnitudes = steps(0, faintest, 1);
  const [width, height] = [
    Math.max(pitch * magnitudes.length, 5.4 * size),
    2 * largest + 2.4 * size + 6,
  ];
  const bottom = request.viewport.height - 4;
  const box: Box = { left: 4, right: width + 12, top: bottom - height - 4, bottom };
  return { box, magnitudes, enlargement, largest, pitch, size };
}

export const keyBox = (scene: Scene): Box => layoutOf(scene).box;

/** A star of each magnitude that the chart shows, at the size that it has there. */
export function drawKey(scene: Scene): void {
  const { painter, theme } = scene;
  const { box, magnitudes, enlargement, largest, pitch, size } = layoutOf(scene);
  const { left, right, top, bottom } = box;
  const style = { size, colour: theme.inkSoft };
  // prettier-ignore
  painter.lines([[[left, top], [right, top], [right, bottom], [left, bottom]]], { fill: theme.page });
  painter.text(
    TITLE,
    [left + 6 + painter.textWidth(TITLE, style) / 2, top + 2 + 0.6 * size],
    style,
  );
  const xOf = (magnitude: number) => left + 4 + pitch * (magnitude + 0.5);
  const y = top + 5 + 1.2 * size + largest;
  painter.discs(
    magnitudes.flatMap((each) => [xOf(each), y, enlargement * dotRadius(each)]),
    theme.ink,
  );
  for (const each of magnitudes)
    painter.text(String(each), [xOf(each), bottom - 2 - 0.6 * size], style);
}
