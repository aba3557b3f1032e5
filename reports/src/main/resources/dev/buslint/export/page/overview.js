/** @import { Tone } from "./data.js" */
/** @import { State } from "./state.js" */
/** @import { Theme } from "./theme.js" */
import { isCheck } from "./data.js";
import { find, prepare } from "./dom.js";
import { SEVERITIES, duration, signOf } from "./format.js";
import { GUTTER } from "./scene.js";

const MARGIN = 8;
const SIGN_WIDTH = 10;

/** The whole capture in a strip: how busy it is, where its findings are, and what the view holds. */
export class Overview {
  /**
   * @param {State} state
   * @param {Theme} theme
   */
  constructor(state, theme) {
    this.state = state;
    this.theme = theme;
    this.canvas = find("overview", HTMLCanvasElement);
    const { lines, busLines } = state.capture;
    /** What shows activity: the buses' edges, or in a table, which has none, the transfers. */
    this.tracks =
      busLines.length > 0
        ? busLines.map((line) => lines[line])
        : state.capture.lanesOf("transfers").map((lane) => lane.track);
    this.width = 0;
    /** @type {number[]} from 0 to 1 for each pixel */
    this.activity = [];
    /** @type {Map<number, Tone>} the worst finding of each stretch */
    this.signs = new Map();
    let grip = 0.5;
    this.canvas.addEventListener("pointerdown", (event) => {
      this.canvas.setPointerCapture(event.pointerId);
      const tick = this.tick(event.offsetX);
      grip = state.sees(tick) ? (tick - state.start) / state.span : 0.5;
      state.show(state.sees(tick) ? tick : this.nearestEdge(tick), state.span, grip);
    });
    this.canvas.addEventListener("pointermove", (event) => {
      if (this.canvas.hasPointerCapture(event.pointerId)) state.show(this.tick(event.offsetX), state.span, grip);
    });
    state.painters.push(() => this.paint());
  }

  /** @param {number} x */
  tick(x) {
    return ((x - GUTTER) / this.width) * this.state.length;
  }

  /** @param {number} tick */
  x(tick) {
    return GUTTER + Math.floor((tick / this.state.length) * this.width);
  }

  /**
   * A pixel here can be far wider than the view, so a click on a burst must not land in the idle time beside it.
   * @param {number} tick
   */
  nearestEdge(tick) {
    const edges = this.tracks.flatMap((line) => [line.starts[line.at(tick)], line.starts[line.at(tick) + 1]]);
    const near = edges.filter((edge) => Math.abs(this.x(edge) - this.x(tick)) <= MARGIN);
    return near.sort((one, other) => Math.abs(one - tick) - Math.abs(other - tick))[0] ?? tick;
  }

  survey() {
    const { capture } = this.state;
    const edgesBefore = (/** @type {number} */ x) =>
      this.tracks.reduce((sum, line) => sum + line.at(this.tick(GUTTER + x)), 0);
    const counts = Array.from({ length: this.width }, (_, x) => edgesBefore(x + 1) - edgesBefore(x));
    const most = Math.max(1, ...counts);
    this.activity = counts.map((edges) => (edges > 0 ? 0.35 + (0.65 * edges) / most : 0));
    // A gap is busy, though its edges cannot be counted.
    for (const { start, end } of capture.summary.leftOut.folded ? capture.summary.leftOut.gaps : []) {
      for (let x = this.x(start); x <= this.x(end); x++) this.activity[x - GUTTER] ||= 0.2;
    }
    this.signs.clear();
    for (const lane of capture.lanes.filter(isCheck)) {
      for (let index = 0; index < lane.track.size; index++) {
        const slot = Math.floor(Math.max(0, this.x(lane.track.starts[index]) - GUTTER) / SIGN_WIDTH);
        const { tone } = capture.note(lane, index);
        if (SEVERITIES.indexOf(tone) >= SEVERITIES.indexOf(this.signs.get(slot) ?? "info")) this.signs.set(slot, tone);
      }
    }
  }

  paint() {
    const { state, canvas } = this;
    const { colours } = this.theme;
    const width = Math.max(1, canvas.clientWidth - GUTTER - MARGIN);
    if (width !== this.width) {
      this.width = width;
      this.survey();
    }
    const pen = prepare(canvas);
    const height = canvas.clientHeight;
    pen.font = this.theme.font;
    pen.textAlign = "left";
    pen.fillStyle = colours.faint;
    pen.fillText(`all ${duration(state.capture.summary, state.length)}`, 12, height / 2);
    pen.fillStyle = colours.plain;
    pen.globalAlpha = 0.6;
    this.activity.forEach(
      (share, x) => share && pen.fillRect(GUTTER + x, height, 2, -Math.round(share * (height - 14))),
    );
    const left = Math.max(GUTTER, this.x(state.start));
    const viewWidth = Math.max(3, Math.min(GUTTER + width, this.x(state.end)) - left);
    pen.fillStyle = pen.strokeStyle = colours.cursor;
    pen.globalAlpha = 0.14;
    pen.fillRect(left, 0, viewWidth, height);
    pen.globalAlpha = 1;
    pen.strokeRect(left + 0.5, 0.5, viewWidth, height - 1);
    pen.fillRect(this.x(state.a) - 1, height - 7, 3, 7);
    pen.textAlign = "center";
    for (const [slot, tone] of this.signs) {
      pen.fillStyle = colours[tone];
      pen.fillText(signOf(tone), GUTTER + (slot + 0.5) * SIGN_WIDTH, 8);
    }
  }
}
