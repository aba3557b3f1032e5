/** @import { Capture, Mark } from "./data.js" */
import { isCheck, spanOf } from "./data.js";
import { keyOfLine, shownAtFirst } from "./picker.js";

/** How many samples fill the view when it is zoomed in furthest. */
const FEWEST_SAMPLES = 8;
/** The share of the view that may lie beyond each end of the capture. */
const OVERHANG = 0.03;

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/** Where the reader is: the view, the cursors and the selection. Each part of the page draws itself from it. */
export class State {
  /** @param {Capture} capture */
  constructor(capture) {
    this.capture = capture;
    this.length = Math.max(1, capture.summary.length);
    this.start = 0;
    this.span = this.length;
    this.a = 0;
    /** @type {number | null} */
    this.b = null;
    /** @type {Mark | null} */
    this.selected = null;
    /** The keys of the plots and other channels that have a row. The set is replaced, never changed. */
    this.shown = shownAtFirst(capture);
    /** @type {(() => void)[]} */
    this.painters = [];
    this.isDue = false;
  }

  get end() {
    return this.start + this.span;
  }

  /** The tracks of the lines that have a row. */
  get lines() {
    const { lines, busLines } = this.capture;
    return lines.filter((_, line) => busLines.includes(line) || this.shown.has(keyOfLine(line)));
  }

  /** @param {string[]} keys */
  pick(keys) {
    this.shown = new Set(keys);
    this.changed();
  }

  /** Draws in the next frame, however often it is called before then. */
  changed() {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      for (const paint of this.painters) paint();
    });
  }

  /**
   * Sets the view, with a tick at a share of its width.
   * @param {number} tick
   * @param {number} span
   */
  show(tick, span, share = 0) {
    const widest = this.length / (1 - 2 * OVERHANG);
    this.span = Math.min(widest, Math.max(span, FEWEST_SAMPLES * (this.capture.summary.sample || 1)));
    const overhang = this.span * OVERHANG;
    this.start = clamp(tick - share * this.span, -overhang, this.length + overhang - this.span);
    this.changed();
  }

  /**
   * Widens the view by a factor, around cursor A if that is in sight.
   * @param {number} factor
   */
  zoom(factor, around = this.sees(this.a) ? this.a : this.start + this.span / 2) {
    this.show(around, this.span * factor, (around - this.start) / this.span);
  }

  /** @param {number} share of the view's width */
  pan(share) {
    this.show(this.start + share * this.span, this.span);
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  fit(start, end, room = 1.15) {
    this.show((start + end) / 2, Math.abs(end - start) * room, 0.5);
  }

  /** @param {number} tick */
  sees(tick) {
    return tick >= this.start && tick <= this.end;
  }

  /**
   * @param {"a" | "b"} cursor
   * @param {number} tick
   */
  place(cursor, tick) {
    this[cursor] = clamp(Math.round(tick), 0, this.length);
    this.changed();
  }

  /**
   * Moves cursor A, and turns the page if it leaves the view.
   * @param {number} tick
   */
  follow(tick) {
    this.place("a", tick);
    if (!this.sees(this.a)) this.show(this.a, this.span, this.a > this.end ? 0.25 : 0.75);
  }

  /**
   * Selects a mark, with cursor A where it has taken effect.
   * @param {Mark} mark
   */
  select(mark) {
    const { start, end } = spanOf(mark);
    this.selected = mark;
    this.place("a", mark.lane.kind === "display" ? start : end);
  }

  /**
   * Selects a mark and brings it into view, at a size that can be read.
   * @param {Mark} mark
   */
  visit(mark) {
    this.select(mark);
    const { start, end } = spanOf(mark);
    const length = mark.lane.kind === "display" ? 0 : end - start;
    const room = mark.lane.kind === "timing" ? 7 : isCheck(mark.lane) ? 2 : 3;
    if (length > 0 && (length > this.span * 0.95 || length < this.span / 20)) this.fit(start, end, room);
    else if (!this.sees(start) || !this.sees(start + length)) this.show(start + length / 2, this.span, 0.5);
  }

  /** Opens on the whole of a quantity that keeps changing, or else on the first transfers of a chip or a bus. */
  showOpening() {
    const plots = this.capture.plots.filter((plot) => plot.isCurve);
    if (plots.length === 0) {
      const [lane] = this.capture
        .lanesOf("registers")
        .filter(({ track }) => track.size > 0)
        .sort((one, other) => one.track.starts[0] - other.track.starts[0]);
      const bus = this.capture.summary.devices.find((device) => device.name === lane?.group)?.bus;
      this.showTraffic(bus, lane?.track.starts[0] ?? -Infinity);
      return;
    }
    const last = Math.max(...plots.map(({ ticks, size }) => ticks[size - 1]));
    this.fit(Math.min(...plots.map(({ ticks }) => ticks[0])), last, 1.06);
    this.place("a", last);
  }

  /**
   * Shows as many transfers as leave their words readable.
   * @param {string | undefined} bus by default the first with traffic
   * @param {number} from a tick in the first transfer to show
   */
  showTraffic(bus, from, wordsAcross = 20) {
    const lanes = this.capture
      .lanesOf("words")
      .filter((lane) => lane.track.size > 0 && lane.group === (bus ?? lane.group));
    const words = lanes.sort((one, other) => one.track.starts[0] - other.track.starts[0]).at(0);
    const transfers = this.capture.lanesOf("transfers").find((lane) => lane.group === words?.group);
    if (!words || !transfers) {
      const lines = this.lines.filter((line) => line.size > 1);
      const first = Math.min(this.length, ...lines.map((line) => line.starts[1]));
      const last = Math.max(0, ...lines.map((line) => line.starts[line.size - 1]));
      this.fit(first, last === first ? first + this.length : last);
      return;
    }
    const { starts, ends } = words.track;
    const lengths = ends
      .slice(0, 99)
      .map((end, i) => end - starts[i])
      .sort();
    const widest = wordsAcross * lengths[lengths.length >> 1];
    const first = Math.max(starts[0], from);
    const opening = Math.max(0, transfers.track.at(first));
    const start = Math.max(0, transfers.track.starts[opening], first - widest / 4);
    const last = transfers.track.from(start + widest) - 1;
    const end = last < opening ? start + widest : transfers.track.ends[last];
    this.fit(start, Math.min(end, this.length), 1.06);
    this.place("a", end);
  }
}
