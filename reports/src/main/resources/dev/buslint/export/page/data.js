// Reads what Records.java, PageJson.java and PictureJson.java wrote. Every time is a count of ticks from the range's start.
import { Plot } from "./plot.js";
import { Track } from "./track.js";

/**
 * @typedef {"plain" | "control" | "write" | "read" | "shown" | "info" | "inconclusive" | "warning" | "error"} Tone
 * @typedef {"bits" | "words" | "transfers" | "registers" | "display" | "findings" | "timing" | "state"} Kind
 * @typedef {{kind: Kind, group: string, name: string}} LaneName
 * @typedef {LaneName & {index: number, track: Track}} Lane
 * @typedef {{lane: Lane, index: number}} Mark
 * @typedef {{group: string, name: string, unit: string, readings: number, changes: number}} PlotName
 *
 * @typedef {object} LeftOut What the page lacks of a long capture.
 * @property {{start: number, end: number}[]} gaps where edges are left out
 * @property {number} lines a bit for each line that lacks them
 * @property {boolean} folded whether like events in a gap are one mark, and bits and words are left out there
 * @property {number} events how many have lost their text
 * @property {boolean} points whether plots keep only the extremes of neighbouring readings
 *
 * @typedef {{width: number, pixels: boolean, lights: string}} Grid a light for each dot, row by row
 * @typedef {{after: number, changes: [number, string][]}} GridChanges to the grid of an earlier note: places and lights
 * @typedef {{x: number, y: number, width: number, height: number, href: string}} Patch a rectangle of a colour screen
 * @typedef {{after?: number, patch?: Patch, earlier?: boolean}} Colours a patch over the picture of an earlier note, or over nothing
 * @typedef {{name: string, pin: string, sixteenths: number, light?: string}} Port
 *
 * @typedef {object} Display A light is one character: . dark, # lit, o held, ? unknown or * blinking.
 * @property {"on" | "shutdown" | "test" | "unknown"} mode
 * @property {string[]} details
 * @property {string[]} [digits] from the left, each as the lights of its segments g to a and of its point
 * @property {Grid | GridChanges} [dots]
 * @property {Colours} [colours]
 * @property {Port[]} [ports]
 *
 * @typedef {object} Note
 * @property {Tone} tone
 * @property {string[]} labels the fullest first
 * @property {number} [times] how many like events it stands for
 * @property {string} [rule]
 * @property {string} [device]
 * @property {string} [remedy]
 * @property {string} [source] where the datasheet states a limit
 * @property {number} [from] the line whose edge starts a violation
 * @property {number} [to] the line whose edge ends it
 * @property {number} [limit]
 * @property {number} [uncertainty] of its length
 * @property {Display} [display]
 *
 * @typedef {object} Device
 * @property {string} name
 * @property {string} chain
 * @property {string} bus
 * @property {string} description
 * @property {number} place in its chain, from the left
 * @property {string[]} addresses of its registers, in the order of their lanes
 *
 * @typedef {object} Summary
 * @property {string} title
 * @property {string} version
 * @property {"pass" | "fail" | "inconclusive"} verdict
 * @property {string} counts
 * @property {string} resolution
 * @property {boolean} timed whether any timing limit applied
 * @property {boolean} partial whether the page holds only a range of the capture
 * @property {number} tick in seconds
 * @property {number} sample the sample period; 0 for exact times
 * @property {number} origin the range's start in the capture's own ticks
 * @property {number} length
 * @property {string[]} remarks
 * @property {string[]} lines
 * @property {number} unasked how many of the last lines the user did not ask for
 * @property {PlotName[]} plots
 * @property {LeftOut} leftOut
 * @property {LaneName[]} lanes
 * @property {{name: string, lines: Record<string, number>}[]} buses
 * @property {Device[]} devices
 * @property {{rule: string, device: string, tone: Tone, reason: string}[]} waivers
 */

const NOTE = 0;
const MARK = 1;
const POINT = 4;
const LEVEL = 128;

/**
 * @param {Uint8Array} bytes
 * @param {(from: number, to: number) => void} onNote
 * @param {(lane: number, step: number, length: number, note: number) => void} onMark
 * @param {(line: number, level: number, step: number) => void} onLevel
 * @param {(plot: number, tick: number, value: number, flags: number) => void} onPoint
 */
function readRecords(bytes, onNote, onMark, onLevel, onPoint) {
  let at = 0;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const number = () => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = bytes[at++];
      value += (byte & 127) * weight;
      if (!(byte & 128)) return value;
    }
  };
  const signed = () => (bytes[at] & 1 ? -(number() + 1) / 2 : number() / 2);
  while (at < bytes.length) {
    const kind = bytes[at++];
    if (kind >= LEVEL) {
      onLevel((kind - LEVEL) >> 2, kind & 3, number());
    } else if (kind === NOTE) {
      const length = number();
      onNote(at, (at += length));
    } else if (kind === MARK) {
      onMark(number(), signed(), number(), number());
    } else {
      onPoint(number(), number(), view.getFloat64(at), kind - POINT);
      at += Float64Array.BYTES_PER_ELEMENT;
    }
  }
}

export class Capture {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    /** @type {number[]} where each note starts and ends */
    this.noteBounds = [];
    /** @type {Map<number, Note>} */
    this.notes = new Map();
    this.decoder = new TextDecoder();
    /** @type {number[]} */
    const marks = [];
    /** @type {number[]} */
    const levels = [];
    /** @type {number[]} */
    const points = [];
    readRecords(
      bytes,
      (from, to) => this.noteBounds.push(from, to),
      (lane) => (marks[lane] = (marks[lane] ?? 0) + 1),
      (line) => (levels[line] = (levels[line] ?? 0) + 1),
      (plot) => (points[plot] = (points[plot] ?? 0) + 1),
    );
    this.summary = /** @type {Summary} */ (this.parse(this.noteBounds.length / 2 - 1));
    this.lines = this.summary.lines.map((_, line) => new Track(levels[line], false));
    /** @type {Lane[]} */
    this.lanes = this.summary.lanes.map((lane, index) => ({ ...lane, index, track: new Track(marks[index] ?? 0) }));
    this.plots = this.summary.plots.map((plot, index) => new Plot(plot, index, points[index]));
    this.busLines = [...new Set(this.summary.buses.flatMap((bus) => Object.values(bus.lines)))].filter(
      (line) => line >= 0,
    );
    this.otherLines = [...this.lines.keys()].filter((line) => !this.busLines.includes(line));
    this.fill();
  }

  fill() {
    readRecords(
      this.bytes,
      () => {},
      (lane, step, length, note) => {
        const { track } = this.lanes[lane];
        const start = (track.size > 0 ? track.starts[track.size - 1] : 0) + step;
        track.starts[track.size] = start;
        track.ends[track.size] = start + length;
        track.values[track.size++] = note;
      },
      (line, level, step) => {
        const track = this.lines[line];
        track.starts[track.size] = (track.size > 0 ? track.starts[track.size - 1] : 0) + step;
        track.values[track.size++] = level;
      },
      (plot, tick, value, flags) => this.plots[plot].add(tick, value, flags),
    );
    for (const lane of this.lanes) lane.track.settle();
  }

  /**
   * @param {number} number
   * @returns {unknown}
   */
  parse(number) {
    return JSON.parse(
      this.decoder.decode(this.bytes.subarray(this.noteBounds[2 * number], this.noteBounds[2 * number + 1])),
    );
  }

  /**
   * @param {Lane} lane
   * @param {number} index
   */
  note(lane, index) {
    return this.numbered(lane.track.values[index]);
  }

  /**
   * @param {number} number
   * @returns {Note}
   */
  numbered(number) {
    let note = this.notes.get(number);
    if (!note) {
      const parsed = /** @type {Note | {of: number, times: number}} */ (this.parse(number));
      note = "of" in parsed ? folded(this.numbered(parsed.of), parsed.times) : parsed;
      this.notes.set(number, note);
    }
    return note;
  }

  /** @param {number} line */
  lacksEdges(line) {
    const { gaps, lines } = this.summary.leftOut;
    return gaps.length > 0 && ((lines >>> line) & 1) === 1;
  }

  /**
   * The gaps that touch a span.
   * @param {number} from
   * @param {number} to
   */
  gapsIn(from, to) {
    return this.summary.leftOut.gaps.filter(({ start, end }) => end >= from && start <= to);
  }

  /**
   * A display's dots, rebuilt from the last whole grid and the changes since.
   * @param {Display} display
   * @returns {Grid | undefined}
   */
  grid({ dots }) {
    const steps = [];
    for (; dots && "after" in dots; dots = this.numbered(dots.after).display?.dots) steps.push(dots.changes);
    if (!dots) return undefined;
    const lights = [...dots.lights];
    for (const [start, run] of steps.reverse().flat()) {
      for (let i = 0; i < run.length; i++) lights[start + i] = run[i];
    }
    return { ...dots, lights: lights.join("") };
  }

  /**
   * A colour screen's last whole picture, and the patches laid over it since.
   * @param {Display} display
   */
  patches({ colours }) {
    const patches = [];
    while (colours) {
      if (colours.patch) patches.unshift(colours.patch);
      colours = colours.after === undefined ? undefined : this.numbered(colours.after).display?.colours;
    }
    return patches;
  }

  /** @param {...Kind} kinds */
  lanesOf(...kinds) {
    return this.lanes.filter((lane) => kinds.includes(lane.kind));
  }
}

/**
 * The note of many like events. It spans them all, so it has no two edges to point at.
 * @param {Note} note
 * @param {number} times
 * @returns {Note}
 */
function folded({ tone, labels, rule, device, remedy, source }, times) {
  const counted = labels.map((label) => `${label} (${times.toLocaleString("en")} times)`);
  return { tone, labels: counted, times, rule, device, remedy, source };
}

/** @param {string} base64 */
export async function unpack(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Capture(new Uint8Array(await new Response(stream).arrayBuffer()));
}

/** @param {Mark} mark */
export function spanOf({ lane, index }) {
  return { start: lane.track.starts[index], end: lane.track.ends[index] };
}

/** @param {Lane} lane */
export function isCheck(lane) {
  return lane.kind === "findings" || lane.kind === "timing";
}
