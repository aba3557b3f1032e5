/** @import { Capture, Lane } from "./data.js" */
/** @import { Plot } from "./plot.js" */
import { isCheck } from "./data.js";
import { keyOfLine } from "./picker.js";

export const RULER_HEIGHT = 26;
export const CHECK_HEIGHT = 32;
const LINE_HEIGHT = 34;
const LANE_HEIGHT = 23;
const HEADING_HEIGHT = 20;
const MOST_CHECK_ROWS = 2;
/** The curves share this height, each within the two bounds that follow. */
const PLOTS_HEIGHT = 170;
const LOWEST_PLOT = 38;
const HIGHEST_PLOT = 110;

/**
 * A row of the waveform: a heading, a line, a lane or a plot.
 * @typedef {{top: number, height: number, name: string, role?: string, line?: number, lane?: Lane, plot?: Plot}} Row
 * @typedef {Omit<Row, "top">} LooseRow
 */

/**
 * The devices come first, so that they are in view. Then the other channels, the buses with their lines and lanes,
 * and the checks, which point up at the edges.
 * @param {Capture} capture
 * @param {Set<string>} shown the keys of the plots and other channels to show
 */
export function layOut(capture, shown) {
  /** @type {Row[]} */
  const rows = [];
  let top = RULER_HEIGHT;
  /**
   * @param {string} name
   * @param {LooseRow[]} own
   */
  const addGroup = (name, own) => {
    for (const row of own.length > 0 ? [{ height: HEADING_HEIGHT, name }, ...own] : []) {
      rows.push({ ...row, top });
      top += row.height;
    }
  };
  const { buses, devices, lines } = capture.summary;
  const plots = capture.plots.filter((plot) => shown.has(plot.key));
  const share = Math.round(PLOTS_HEIGHT / plots.filter((plot) => plot.isCurve).length);
  const plotHeight = Math.max(LOWEST_PLOT, Math.min(HIGHEST_PLOT, share));
  for (const chain of new Set(devices.map((device) => device.chain))) {
    const names = devices.filter((device) => device.chain === chain).map((device) => device.name);
    const isOwn = (/** @type {{group: string}} */ { group }) => names.includes(group);
    // The side panel draws a chain's displays together, which says more than a lane for each.
    const lanes = names.length > 1 ? capture.lanesOf("registers") : capture.lanesOf("registers", "display");
    addGroup(chain, [
      ...plots.filter(isOwn).map((plot) => ({
        height: plot.isFlag ? LANE_HEIGHT : plot.isCurve ? plotHeight : LOWEST_PLOT,
        name: nameOf(plot, chain),
        plot,
      })),
      ...laneRows(lanes.filter(isOwn), chain),
    ]);
  }
  addGroup(
    "channels",
    capture.otherLines
      .filter((line) => shown.has(keyOfLine(line)))
      .map((line) => ({ height: LANE_HEIGHT + 3, name: lines[line], line })),
  );
  const hasChip = (/** @type {{name: string}} */ { name }) => Number(devices.some((device) => device.bus === name));
  for (const bus of [...buses].sort((one, other) => hasChip(other) - hasChip(one))) {
    // Most display drivers have nothing on MISO, and two lanes of FF would only take room.
    const isSilent = capture.lines[bus.lines.miso]?.size === 1 && !capture.lacksEdges(bus.lines.miso);
    const lanes = capture
      .lanesOf("bits", "words", "transfers")
      .filter((lane) => lane.group === bus.name && !(isSilent && lane.name.startsWith("MISO")));
    addGroup(bus.name, [
      ...Object.entries(bus.lines)
        .filter(([, line]) => line >= 0)
        .map(([role, line]) => ({ height: LINE_HEIGHT, name: lines[line], role, line })),
      ...laneRows(lanes, bus.name),
    ]);
  }
  addGroup("checks", laneRows(capture.lanes.filter(isCheck), "checks"));
  return { rows, height: top + 6 };
}

/**
 * @param {Lane[]} lanes
 * @param {string} group
 * @returns {LooseRow[]}
 */
function laneRows(lanes, group) {
  return lanes
    .filter((lane) => lane.track.size > 0)
    .map((lane) => ({
      height: isCheck(lane) ? CHECK_HEIGHT * Math.min(lane.track.size, MOST_CHECK_ROWS) : LANE_HEIGHT,
      name: nameOf(lane, group),
      lane,
    }));
}

/**
 * @param {Lane | Plot} own
 * @param {string} group
 */
function nameOf(own, group) {
  return `${own.group.slice(group.length)} ${own.name}`.trim();
}
