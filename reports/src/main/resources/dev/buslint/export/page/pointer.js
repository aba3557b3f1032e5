/** @import { Wave } from "./wave.js" */
import { spanOf } from "./data.js";
import { byId, element } from "./dom.js";
import { duration, frequency, instant, measurement } from "./format.js";
import { RULER_HEIGHT } from "./layout.js";
import { GUTTER } from "./scene.js";
import { clamp } from "./state.js";
import { GRIP } from "./wave.js";

/** How far the pointer may slip in a click. */
const SLACK = 3;
const LONGEST_TIP = 400;
const LEVELS = ["low", "high", "unknown", "floating"];

/**
 * Wheel, drag, pinch and click on the waveform.
 * @param {Wave} wave
 */
export function attachPointer(wave) {
  const { canvas, state } = wave;
  /** @type {{cursor: "a" | "b" | null, x: number, y: number, start: number, scrolled: number, moved: boolean} | null} */
  let drag = null;
  /** @type {Map<number, number>} where each finger is */
  const fingers = new Map();

  /** @param {PointerEvent} event */
  const cursorFor = ({ offsetX, offsetY, shiftKey }) => {
    const isNear = (/** @type {number | null} */ tick) =>
      tick !== null && Math.abs(wave.scene.x(tick) - offsetX) <= GRIP;
    if (offsetX < GUTTER) return null;
    if (shiftKey || isNear(state.b)) return "b";
    return offsetY < RULER_HEIGHT || (isNear(state.a) && !wave.markAt(offsetX, offsetY)) ? "a" : null;
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    const { offsetX: x, offsetY: y } = event;
    fingers.set(event.pointerId, x);
    drag =
      fingers.size > 1
        ? null
        : { cursor: cursorFor(event), x, y, start: state.start, scrolled: wave.scroller.scrollTop, moved: false };
    if (drag?.cursor) state.place(drag.cursor, wave.snap(x, y));
  });

  canvas.addEventListener("pointermove", (event) => {
    const { offsetX: x, offsetY: y } = event;
    const before = fingers.get(event.pointerId);
    if (before !== undefined) fingers.set(event.pointerId, x);
    showTip(before === undefined ? describe(wave, x, y) : [], event);
    const still = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    if (before !== undefined && still !== undefined) {
      state.zoom(
        Math.max(GRIP, Math.abs(before - still)) / Math.max(GRIP, Math.abs(x - still)),
        wave.scene.tick(still),
      );
    } else if (!drag) {
      canvas.style.cursor = cursorFor(event) ? "ew-resize" : wave.markAt(x, y) ? "pointer" : "";
    } else if (drag.cursor) {
      state.place(drag.cursor, wave.snap(clamp(x, GUTTER, wave.scene.width), y));
    } else if ((drag.moved ||= Math.hypot(x - drag.x, y - drag.y) > SLACK)) {
      canvas.style.cursor = "grabbing";
      state.show(drag.start - (x - drag.x) / wave.scene.scale, state.span);
      wave.scroller.scrollTop = drag.scrolled - (y - drag.y);
    }
  });

  canvas.addEventListener("pointerup", ({ offsetX, offsetY }) => {
    if (!drag || drag.cursor || drag.moved || offsetX < GUTTER) return;
    const mark = wave.markAt(offsetX, offsetY);
    if (mark) state.select(mark);
    else state.place("a", wave.snap(offsetX, offsetY));
  });

  canvas.addEventListener("lostpointercapture", (event) => {
    fingers.delete(event.pointerId);
    drag = null;
    canvas.style.cursor = "";
  });

  canvas.addEventListener("pointerleave", (event) => showTip([], event));

  canvas.addEventListener("dblclick", ({ offsetX, offsetY }) => {
    const mark = wave.markAt(offsetX, offsetY);
    const span = mark && spanOf(mark);
    if (span && span.end > span.start) state.fit(span.start, span.end);
    else state.zoom(0.25, wave.scene.tick(offsetX));
  });

  canvas.addEventListener("wheel", (event) => turnWheel(wave, event), { passive: false });
}

/**
 * @param {Wave} wave
 * @param {WheelEvent} event
 */
function turnWheel({ state, scene }, event) {
  // Over the names, the wheel scrolls the lanes.
  if (event.offsetX < GUTTER) return;
  event.preventDefault();
  showTip([], event);
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
  if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    state.pan(((event.deltaX || event.deltaY) * pixels) / scene.width);
  } else {
    // A touchpad's pinch comes as small turns with Ctrl held.
    const turn = clamp(event.deltaY * pixels * (event.ctrlKey ? 0.01 : 0.003), -1, 1);
    state.zoom(Math.exp(turn), state.start + ((event.offsetX - GUTTER) / (scene.width - GUTTER)) * state.span);
  }
}

/**
 * What lies under a point, as a main line and a lesser one.
 * @param {Wave} wave
 * @param {number} x
 * @param {number} y
 */
function describe(wave, x, y) {
  const { capture } = wave.state;
  const { summary } = capture;
  const row = wave.rowAt(y);
  if (x < GUTTER) return row ? [row.name] : [];
  const mark = wave.markAt(x, y);
  if (mark) {
    const { start, end } = spanOf(mark);
    const text = capture.note(mark.lane, mark.index).labels[0];
    return [
      text.length > LONGEST_TIP ? `${text.slice(0, LONGEST_TIP)}…` : text,
      `at ${instant(summary, start)} for ${duration(summary, end - start)}`,
    ];
  }
  if (row?.plot) {
    const { plot } = row;
    const index = plot.at(wave.scene.tick(x + GRIP / 2));
    const range = `${plot.range} in all`;
    return index < 0
      ? []
      : [
          `${plot.access(index)} ${plot.name} = ${plot.reading(index)}`,
          `at ${instant(summary, plot.ticks[index])}; ${range}`,
        ];
  }
  if (row?.line === undefined) return [];
  const track = capture.lines[row.line];
  const index = track.at(wave.scene.tick(x));
  const [gap] = capture.lacksEdges(row.line)
    ? capture.gapsIn(track.starts[index], track.starts[Math.min(index + 2, track.size - 1)])
    : [];
  if (gap) return [`edges are left out from ${instant(summary, gap.start)} to ${instant(summary, gap.end)}`];
  // The first and last levels are cut by the capture, so their lengths mean nothing.
  if (index < 1 || index + 1 >= track.size) return [];
  const pulse = `${LEVELS[track.values[index]]} for ${measurement(summary, track.starts[index + 1] - track.starts[index])}`;
  const period = track.starts[index + 2] - track.starts[index];
  return period ? [pulse, `period ${duration(summary, period)}, ${frequency(summary, period)}`] : [pulse];
}

/**
 * @param {string[]} lines
 * @param {MouseEvent} event
 */
function showTip(lines, { clientX, clientY }) {
  const tip = byId("tip");
  tip.hidden = lines.length === 0;
  if (tip.hidden) return;
  tip.replaceChildren(...lines.map((line, i) => element("div", i > 0 ? "faint" : "", line)));
  tip.style.left = "0";
  tip.style.left = `${Math.max(0, Math.min(clientX + 14, innerWidth - tip.offsetWidth - 8))}px`;
  tip.style.top = `${clientY + 18}px`;
}
