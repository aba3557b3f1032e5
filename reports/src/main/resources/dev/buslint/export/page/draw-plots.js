/** @import { Row } from "./layout.js" */
/** @import { Plot } from "./plot.js" */
/** @import { Scene } from "./scene.js" */
import { GUTTER } from "./scene.js";
import { firstAbove } from "./track.js";

/** A reading gets a dot if the one before is at least so many pixels away. The dot is hollow if it is in doubt. */
const ROOM_FOR_DOT = 6;

/**
 * A plot as steps, on the scale of its whole range. A pixel that holds several readings spans their lowest and highest.
 * @param {Scene} scene
 * @param {Row} row
 * @param {Plot} plot
 */
export function drawPlot(scene, row, plot) {
  const { ticks, values, size, min, max } = plot;
  const { grid, ground, faint } = scene.colours;
  const top = row.top + 5;
  const height = row.height - 11;
  const y = (/** @type {number} */ value) => Math.round(top + (max > min ? (max - value) / (max - min) : 0.5) * height);
  for (const level of [top, top + height]) scene.fill(grid, GUTTER, level, scene.width, 1);
  let before = -Infinity;
  for (let index = Math.max(0, plot.at(scene.state.start)); index < size && scene.x(ticks[index]) <= scene.width;) {
    const left = scene.x(ticks[index]);
    const next = Math.max(index + 1, firstAbove(ticks, scene.tick(left + 0.49), index));
    let low = values[Math.max(0, index - 1)];
    let high = low;
    for (; index < next; index++) {
      low = Math.min(low, values[index]);
      high = Math.max(high, values[index]);
    }
    const level = y(values[next - 1]);
    const width = scene.x(next < size ? ticks[next] : scene.state.length) - left;
    const colour = scene.colours[plot.access(next - 1)];
    scene.fill(colour, left, level, width, top + height - level, 0.1);
    scene.fill(colour, left, y(high), 1, y(low) - y(high) + 1);
    scene.fill(colour, left, level, width, 1.5);
    if (left - before >= ROOM_FOR_DOT) {
      scene.fill(colour, left - 2, level - 2, 5, 5);
      if (plot.isInDoubt(next - 1)) scene.fill(ground, left - 1, level - 1, 3, 3);
    }
    before = left;
  }
  if (plot.isFlag) return;
  scene.overlays.push(() => {
    for (const value of new Set([max, min])) {
      const text = plot.text(value);
      const middle = Math.max(top + 5, Math.min(top + height - 9, y(value)));
      scene.fill(ground, GUTTER + 1, middle - 6, text.length * scene.characterWidth + 6, 12, 0.8);
      scene.write(faint, text, GUTTER + 4, middle);
    }
  });
}
