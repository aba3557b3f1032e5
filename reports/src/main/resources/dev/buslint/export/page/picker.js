/** @import { Capture } from "./data.js" */
/** @import { Plot } from "./plot.js" */
/** @import { State } from "./state.js" */
import { byId, element, find } from "./dom.js";
import { count } from "./format.js";

/** More than these would push the bus out of view at the opening. */
const MOST_PLOTS = 6;
const MOST_CHANNELS = 8;
/** What analyzers call a channel that was never given a name. */
const UNNAMED = /^(d|ch|channel|probe)?[ _]?\d+$/i;

/** @param {number} line */
export function keyOfLine(line) {
  return `line${line}`;
}

/**
 * Those that keep changing come first. Then quantities go before plain numbers, and those before flags.
 * @param {Plot} one
 * @param {Plot} other
 */
function byInterest(one, other) {
  const activity = (/** @type {Plot} */ plot) => (plot.isLively ? 0 : plot.changes > 0 ? 1 : 2);
  const kind = (/** @type {Plot} */ plot) => (plot.unit ? 0 : plot.isFlag ? 2 : 1);
  return activity(one) - activity(other) || kind(one) - kind(other);
}

/**
 * Whether it is a plain number of a chip that shows digits or a picture. Those say more than a plot of their rows.
 * @param {Capture} capture
 * @param {Plot} plot
 */
function isDrawn(capture, plot) {
  const lane = capture.lanes.find(({ kind, group }) => kind === "display" && group === plot.group);
  return !plot.unit && lane !== undefined && lane.track.size > 0 && !capture.note(lane, 0).display?.ports;
}

/**
 * The plots that change, and the other channels that were asked for, move or have a name.
 * @param {Capture} capture
 */
export function shownAtFirst(capture) {
  const { lines, unasked } = capture.summary;
  const plots = capture.plots.filter((plot) => plot.changes > 0 && !isDrawn(capture, plot)).sort(byInterest);
  const asked = capture.otherLines.filter((line) => line < lines.length - unasked);
  const edges = (/** @type {number} */ line) => capture.lines[line].size - 1 || Number.MAX_SAFE_INTEGER;
  const offered = capture.otherLines
    .filter((line) => !asked.includes(line) && (capture.lines[line].size > 1 || !UNNAMED.test(lines[line])))
    .sort((one, other) => edges(one) - edges(other));
  return new Set([
    ...plots.slice(0, MOST_PLOTS).map((plot) => plot.key),
    ...[...asked, ...offered.slice(0, MOST_CHANNELS)].map(keyOfLine),
  ]);
}

/**
 * The list in which the reader picks plots and channels.
 * @param {State} state
 */
export function attachPicker(state) {
  const { capture } = state;
  /** @type {{key: string, box: HTMLInputElement, label: HTMLElement}[]} */
  const choices = [];
  /**
   * @param {string} heading
   * @param {{key: string, name: string, facts: string}[]} entries
   */
  const addGroup = (heading, entries) => {
    if (entries.length > 0) byId("choices").append(element("h2", "choice-group", heading));
    for (const { key, name, facts } of entries) {
      const box = Object.assign(element("input", ""), { type: "checkbox", name });
      box.addEventListener("change", () =>
        state.pick([...state.shown].filter((other) => other !== key).concat(box.checked ? [key] : [])),
      );
      const label = element("label", "", box, element("span", "", name), element("span", "choice-facts", facts));
      choices.push({ key, box, label: byId("choices").appendChild(label) });
    }
  };
  addGroup(
    "Channels",
    capture.otherLines.map((line) => ({
      key: keyOfLine(line),
      name: capture.summary.lines[line],
      facts: capture.lacksEdges(line) ? "busy" : count(capture.lines[line].size - 1, "edge"),
    })),
  );
  for (const { name: device } of capture.summary.devices) {
    const plots = capture.plots.filter((plot) => plot.group === device).sort(byInterest);
    addGroup(
      device,
      plots.map(({ key, name, range, readings }) => ({ key, name, facts: `${range}, ${count(readings, "time")}` })),
    );
  }
  const picker = find("picker", HTMLDetailsElement);
  picker.hidden = choices.length === 0;
  const filter = find("choice-filter", HTMLInputElement);
  filter.addEventListener("input", () => {
    for (const { box, label } of choices) label.hidden = !box.name.toLowerCase().includes(filter.value.toLowerCase());
  });
  addEventListener("pointerdown", ({ target }) => {
    picker.open &&= target instanceof Node && picker.contains(target);
  });
  /** @type {Set<string> | null} */
  let painted = null;
  state.painters.push(() => {
    if (state.shown === painted) return;
    painted = state.shown;
    for (const { key, box } of choices) box.checked = state.shown.has(key);
    const what =
      capture.plots.length === 0 ? "Channels" : capture.otherLines.length === 0 ? "Plots" : "Plots, channels";
    byId("picked").textContent = `${what}: ${state.shown.size} of ${choices.length}`;
  });
}
