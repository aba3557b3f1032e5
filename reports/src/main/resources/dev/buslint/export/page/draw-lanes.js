// Whatever is narrower than a pixel is skipped by search, so a frame's cost depends on the width and not on the data.
/** @import { Lane } from "./data.js" */
/** @import { Row } from "./layout.js" */
/** @import { Scene } from "./scene.js" */
import { GUTTER } from "./scene.js";
import { firstAbove } from "./track.js";

const UNDRIVEN = ["x (unknown)", "z (floating)"];
/** Marks narrower than this merge into a band. */
const NARROWEST = 4;

/**
 * @param {Scene} scene
 * @param {Row} row
 * @param {number} line
 */
export function drawLine(scene, row, line) {
  const { starts, values, size } = scene.capture.lines[line];
  const { signal, warning, ink } = scene.colours;
  const top = row.top + 5;
  const height = row.height - 11;
  const edgeAt = (/** @type {number} */ index) => scene.x(index < size ? starts[index] : scene.state.length);
  let index = Math.max(0, firstAbove(starts, scene.state.start) - 1);
  while (index < size && edgeAt(index) <= scene.width) {
    const left = edgeAt(index);
    let right = left;
    const first = index;
    // Edges in neighbouring pixels become one block.
    while (index + 1 < size && right <= scene.width && edgeAt(index + 1) <= right + 1) {
      right = edgeAt(index + 1);
      index = Math.max(index + 1, firstAbove(starts, scene.tick(right + 0.49), index) - 1);
    }
    if (index > 0) scene.fill(signal, left, top, right - left + 1, height + 1, index > first ? 0.7 : 1);
    const width = edgeAt(index + 1) - right;
    const level = values[index++];
    if (level > 1) {
      scene.fill(warning, right, top, width, height + 1, 0.18);
      scene.fill(warning, right, top + (height >> 1), width, 1);
      const label = UNDRIVEN[level - 2];
      const from = Math.max(right, GUTTER);
      scene.write(ink, scene.fitting([label, label[0]], right + width - from - 4), from + 4, top + 5);
    } else {
      if (level === 1) scene.fill(signal, right, top, width, height, 0.1);
      scene.fill(signal, right, level === 1 ? top : top + height, width, 1);
    }
  }
}

/**
 * @param {Scene} scene
 * @param {Row} row
 * @param {Lane} lane
 */
export function drawMarks(scene, row, lane) {
  const { starts, ends, size } = lane.track;
  const top = row.top + 2;
  const height = row.height - 4;
  let index = lane.track.from(scene.state.start);
  while (index < size && starts[index] <= scene.state.end) {
    const left = scene.x(starts[index]);
    let right = scene.x(ends[index]);
    const note = scene.capture.note(lane, index);
    const colour = scene.colours[note.tone];
    if (right - left >= NARROWEST && note.times) {
      // The events of a loop are folded each by itself, over the same span.
      const notes = [note];
      for (let end = ends[index++]; index < size && starts[index] < end; end = Math.max(end, ends[index++])) {
        notes.push(scene.capture.note(lane, index));
        right = Math.max(right, scene.x(ends[index]));
      }
      const labels = notes.length === 1 ? note.labels : [notes.map((each) => each.labels[0]).join("; ")];
      drawBox(scene, colour, labels, left, right, top, height);
      continue;
    }
    if (right - left >= NARROWEST) {
      // A chain's answer to a read and its next write share one frame.
      const twin =
        starts[index + 1] === starts[index] && ends[index + 1] === ends[index]
          ? scene.capture.note(lane, ++index)
          : null;
      const labels = twin ? note.labels.map((label, i) => `${label}; ${twin.labels[i] ?? ""}`) : note.labels;
      drawBox(scene, colour, labels, left, right, top, height);
      index++;
      continue;
    }
    const isNarrow = (/** @type {number} */ at) => scene.x(ends[at]) - scene.x(starts[at]) < NARROWEST;
    const first = index++;
    while (index < size && right <= scene.width && scene.x(starts[index]) <= right + 1 && isNarrow(index)) {
      const last = Math.max(index, firstAbove(starts, scene.tick(right + 2), index) - 1);
      index = isNarrow(last) ? last + 1 : last;
      right = Math.max(right, scene.x(ends[index - 1]));
    }
    // A band looks like a box, or it would seem to be a pattern in the data. Only a sliver needs more ink to be seen.
    const shade = index > first + 1 ? scene.colours.plain : colour;
    if (right - left > 2) drawBox(scene, shade, [""], left, right, top, height);
    else scene.fill(shade, left, top, Math.max(1, right - left), height, 0.5);
  }
}

/**
 * Covers the stretches in which rows lack their edges, bits or words, so that none reads as idle.
 * @param {Scene} scene
 * @param {Row[]} rows
 */
export function drawGaps(scene, rows) {
  const { capture, state } = scene;
  const { ground, plain, faint } = scene.colours;
  const lacking = rows.filter(({ line, lane }) =>
    line === undefined
      ? capture.summary.leftOut.folded && (lane?.kind === "bits" || lane?.kind === "words")
      : capture.lacksEdges(line),
  );
  for (const { start, end } of lacking.length > 0 ? capture.gapsIn(state.start, state.end) : []) {
    const left = Math.max(GUTTER, scene.x(start));
    const width = Math.min(scene.width, scene.x(end) + 1) - left;
    for (const { top, height, line } of width > 1 ? lacking : []) {
      scene.fill(ground, left + 1, top + 1, width - 1, height - 2);
      scene.fill(plain, left + 1, top + 1, width - 1, height - 2, 0.12);
      const label = line === undefined || width < 70 ? "" : scene.fitting(["edges left out", "left out"], width - 8);
      scene.write(faint, label, left + width / 2, top + height / 2, "center");
    }
  }
}

/**
 * @param {Scene} scene
 * @param {string} colour
 * @param {string[]} labels
 * @param {number} left
 * @param {number} right
 * @param {number} top
 * @param {number} height
 */
function drawBox(scene, colour, labels, left, right, top, height) {
  scene.fill(colour, left + 1, top, right - left - 1, height, 0.17);
  scene.fill(colour, left + 1, top + height - 1, right - left - 1, 1, 0.85);
  const from = Math.max(left + 1, GUTTER);
  const to = Math.min(right, scene.width);
  const label = scene.fitting(labels, to - from);
  if (label) scene.write(scene.colours.ink, label, (from + to) / 2, top + height / 2 + 0.5, "center");
}
