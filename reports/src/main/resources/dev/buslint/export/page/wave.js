/** @import { Mark } from "./data.js" */
/** @import { Row } from "./layout.js" */
/** @import { State } from "./state.js" */
/** @import { Theme } from "./theme.js" */
import { isCheck, spanOf } from "./data.js";
import { byId, find, prepare } from "./dom.js";
import { drawChecks } from "./draw-checks.js";
import { drawGaps, drawLine, drawMarks } from "./draw-lanes.js";
import { drawPlot } from "./draw-plots.js";
import { duration, timeText } from "./format.js";
import { CHECK_HEIGHT, layOut, RULER_HEIGHT } from "./layout.js";
import { GUTTER, Scene } from "./scene.js";

/** How near, in pixels, the pointer must be to an edge or a thin mark. */
export const GRIP = 6;

/** The waveforms and lanes, with the ruler and the cursors. */
export class Wave {
  /**
   * @param {State} state
   * @param {Theme} theme
   */
  constructor(state, theme) {
    this.state = state;
    this.theme = theme;
    this.canvas = find("wave", HTMLCanvasElement);
    this.scroller = byId("lanes");
    this.laidOut = state.shown;
    /** @type {Row[]} */
    this.rows = [];
    this.height = 0;
    this.layOut();
    this.scene = new Scene(prepare(this.canvas), state, theme);
    /** @type {Mark | null} */
    this.revealed = null;
    this.scroller.addEventListener("scroll", () => state.changed());
    new ResizeObserver(() => state.changed()).observe(this.scroller);
    state.painters.push(() => this.paint());
  }

  layOut() {
    this.laidOut = this.state.shown;
    Object.assign(this, layOut(this.state.capture, this.laidOut));
    this.scroller.style.height = `${this.height}px`;
  }

  paint() {
    if (this.laidOut !== this.state.shown) this.layOut();
    const visible = this.scroller.clientHeight;
    byId("lanes-height").style.height = `${this.height - visible}px`;
    this.revealSelected(visible);
    const scene = (this.scene = new Scene(prepare(this.canvas), this.state, this.theme));
    const scrolled = this.scroller.scrollTop;
    const shown = this.rows.filter((row) => row.top + row.height > scrolled && row.top < scrolled + visible);
    const marks = this.rulerMarks();
    for (const { x } of marks) scene.fill(scene.colours.grid, x, 0, 1, visible);
    scene.pen.translate(0, -scrolled);
    this.shadeSelected();
    for (const row of shown) {
      if (row.line !== undefined) drawLine(scene, row, row.line);
      else if (row.plot) drawPlot(scene, row, row.plot);
      else if (!row.lane) scene.fill(scene.colours.rule, 0, row.top + (row.height >> 1), scene.width, 1, 0.6);
      else if (isCheck(row.lane)) drawChecks(scene, row, row.lane, this.rows);
      else drawMarks(scene, row, row.lane);
    }
    drawGaps(scene, shown);
    this.drawCursorLines();
    for (const draw of scene.overlays) draw();
    this.drawNames(shown);
    scene.pen.translate(0, scrolled);
    this.drawRuler(marks);
    this.drawCursorFlags();
  }

  /** @param {number} visible */
  revealSelected(visible) {
    const { selected } = this.state;
    const row = selected === this.revealed ? null : this.rows.find((other) => other.lane === selected?.lane);
    this.revealed = selected;
    if (!row?.lane) return;
    const least = row.top + Math.min(row.height, CHECK_HEIGHT) - visible;
    this.scroller.scrollTop = Math.max(least, Math.min(this.scroller.scrollTop, row.top - RULER_HEIGHT));
  }

  shadeSelected() {
    const { scene, state } = this;
    if (!state.selected) return;
    const { start, end } = spanOf(state.selected);
    const left = scene.x(start);
    const width = Math.max(1, scene.x(end) - left);
    scene.fill(scene.colours.cursor, left, 0, width, this.height, 0.07);
    const row = this.rows.find((other) => other.lane === state.selected?.lane);
    if (row && !isCheck(state.selected.lane)) {
      scene.pen.strokeStyle = scene.colours.cursor;
      scene.pen.lineWidth = 2;
      scene.pen.strokeRect(left + 1, row.top + 2, width - 1, row.height - 4);
    }
  }

  /** @param {Row[]} rows */
  drawNames(rows) {
    const { scene } = this;
    const { panel, rule, ink, faint, cursor } = scene.colours;
    scene.fill(panel, 0, 0, GUTTER, this.height);
    scene.fill(rule, GUTTER - 1, 0, 1, this.height);
    for (const { top, height, name, role, lane, line, plot } of rows) {
      const y = top + Math.min(height, lane ? CHECK_HEIGHT : height) / 2;
      const text = scene.fitting(plot ? [name, name.replace(/.*\./, "…")] : [name], GUTTER - 20);
      if (plot && !plot.isFlag) {
        const index = plot.at(this.state.a);
        scene.write(ink, text, GUTTER - 9, y - 7, "right");
        const value = index < 0 ? plot.unit : plot.reading(index);
        scene.write(index < 0 ? faint : cursor, scene.fitting([value], GUTTER - 12), GUTTER - 9, y + 7, "right");
      } else if (line === undefined && !lane && !plot) {
        scene.pen.font = `bold ${this.theme.font}`;
        scene.write(ink, text, 12, y + 1);
        scene.pen.font = this.theme.font;
      } else if (role && role !== name.toLowerCase()) {
        scene.write(ink, text, GUTTER - 9, y - 6, "right");
        scene.write(faint, role, GUTTER - 9, y + 7, "right");
      } else {
        scene.write(lane ? faint : ink, text, GUTTER - 9, y, "right");
      }
    }
  }

  /** Round times, as far apart as their labels need. */
  rulerMarks() {
    const { scene, state } = this;
    const { origin, tick } = state.capture.summary;
    const from = (origin + state.start) * tick;
    const to = (origin + state.end) * tick;
    const size = Math.max(Math.abs(from), Math.abs(to));
    const room = timeText(size, (to - from) / 20).length * scene.characterWidth + 36;
    const least = (room / scene.scale) * tick;
    const decade = 10 ** Math.floor(Math.log10(least));
    const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
    return Array.from({ length: Math.ceil((to - from) / step) + 1 }, (_, i) => {
      const seconds = (Math.floor(from / step) + i) * step;
      return { x: scene.x(seconds / tick - origin), text: timeText(seconds, step, size) };
    }).filter(({ x }) => x >= GUTTER);
  }

  /** @param {{x: number, text: string}[]} marks */
  drawRuler(marks) {
    const { scene } = this;
    const { panel, rule, faint } = scene.colours;
    scene.fill(panel, 0, 0, scene.width, RULER_HEIGHT);
    scene.fill(rule, 0, RULER_HEIGHT - 1, scene.width, 1);
    for (const { x, text } of marks) {
      scene.fill(faint, x, RULER_HEIGHT - 7, 1, 6);
      scene.write(faint, text, x + 4, 12);
    }
    scene.write(faint, `↔ ${duration(scene.capture.summary, Number(this.state.span.toPrecision(3)))}`, 12, 12);
  }

  drawCursorLines() {
    const { scene, state } = this;
    if (state.b !== null) scene.dashes(scene.colours.second, scene.x(state.b), 0, this.height);
    scene.fill(scene.colours.cursor, scene.x(state.a), 0, 1, this.height);
  }

  drawCursorFlags() {
    const { scene, state } = this;
    const { cursor, second, ground } = scene.colours;
    if (state.b !== null) {
      const [one, other] = [state.a, state.b].map((tick) => Math.max(GUTTER, scene.x(tick)));
      scene.fill(second, one, RULER_HEIGHT - 3, other - one, 3);
    }
    for (const { tick, name, colour } of [
      { tick: state.b, name: "B", colour: second },
      { tick: state.a, name: "A", colour: cursor },
    ]) {
      if (tick === null || !state.sees(tick)) continue;
      const x = scene.x(tick);
      scene.fill(colour, x, 3, 1, RULER_HEIGHT - 3);
      scene.fill(colour, x - 8, 3, 17, 17);
      scene.write(ground, name, x + 0.5, 12, "center");
    }
  }

  /** @param {number} y on the canvas */
  rowAt(y) {
    const down = y + this.scroller.scrollTop;
    return y < RULER_HEIGHT ? undefined : this.rows.find((row) => down >= row.top && down < row.top + row.height);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @returns {Mark | undefined}
   */
  markAt(x, y) {
    const lane = this.rowAt(y)?.lane;
    if (!lane || x < GUTTER) return undefined;
    const down = y + this.scroller.scrollTop;
    const placed = this.scene.placed.find(
      ({ left, right, top }) => x >= left && x <= right && down >= top && down < top + CHECK_HEIGHT,
    );
    if (placed) return placed.mark;
    const { starts, ends } = lane.track;
    const before = lane.track.at(this.scene.tick(x));
    const distance = (/** @type {number} */ index) =>
      Math.max(this.scene.x(starts[index]) - x, x - this.scene.x(ends[index]));
    const index = [before, before + 1, lane.track.from(this.scene.tick(x))].find((near) => distance(near) <= GRIP / 2);
    return index === undefined ? undefined : { lane, index };
  }

  /**
   * The tick at a point, or that of an edge close by: on the line under the point, or else on any.
   * @param {number} x
   * @param {number} y
   */
  snap(x, y) {
    const { lines } = this.state.capture;
    const line = this.rowAt(y)?.line;
    const tick = this.scene.tick(x);
    const away = (/** @type {number} */ edge) => Math.abs(edge - tick) * this.scene.scale;
    const edges = (line === undefined ? this.state.lines : [lines[line]]).flatMap((track) => {
      const index = track.at(tick);
      return [track.starts[index], track.starts[index + 1]];
    });
    return edges.filter((edge) => away(edge) <= GRIP).sort((one, other) => away(one) - away(other))[0] ?? tick;
  }
}
