/** @import { PlotName } from "./data.js" */
import { firstAbove } from "./track.js";

const IN_DOUBT = 1;
const WRITTEN = 2;
/** A setting changes once or twice, and says little as a plot. */
const CHANGES_OF_A_LIVELY_PLOT = 4;

/** One number of a chip over time. Each reading holds from its tick to the next one's. */
export class Plot {
  /**
   * @param {PlotName} named
   * @param {number} index
   * @param {number} capacity
   */
  constructor({ group, name, unit, readings, changes }, index, capacity) {
    this.group = group;
    this.name = name;
    this.unit = unit;
    this.readings = readings;
    this.changes = changes;
    /** What stands for it in the URL and in the set of shown rows. */
    this.key = `plot${index}`;
    this.size = 0;
    this.ticks = new Float64Array(capacity);
    this.values = new Float64Array(capacity);
    this.flags = new Uint8Array(capacity);
    this.min = Infinity;
    this.max = -Infinity;
  }

  /**
   * @param {number} tick
   * @param {number} value
   * @param {number} flags
   */
  add(tick, value, flags) {
    this.ticks[this.size] = tick;
    this.values[this.size] = value;
    this.flags[this.size++] = flags;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  /**
   * The reading in force at a tick, or -1.
   * @param {number} tick
   */
  at(tick) {
    return firstAbove(this.ticks, tick) - 1;
  }

  get isFlag() {
    return !this.unit && [this.min, this.max].every((value) => value === 0 || value === 1);
  }

  get isLively() {
    return this.changes >= CHANGES_OF_A_LIVELY_PLOT;
  }

  /** Whether it is a quantity, or a number from the chip, that keeps changing. */
  get isCurve() {
    return this.isLively && !this.isFlag && (this.unit !== "" || this.access(this.size - 1) === "read");
  }

  /** @param {number} value */
  text(value) {
    return `${value}${this.unit && !this.unit.startsWith("/") ? " " : ""}${this.unit}`;
  }

  /** @param {number} index */
  reading(index) {
    return this.text(this.values[index]) + (this.isInDoubt(index) ? " ?" : "");
  }

  /** @param {number} index */
  isInDoubt(index) {
    return (this.flags[index] & IN_DOUBT) !== 0;
  }

  /** @param {number} index */
  access(index) {
    return this.flags[index] & WRITTEN ? "write" : "read";
  }

  get range() {
    return (this.min < this.max ? `${this.min} to ` : "") + this.text(this.max);
  }
}
