/** @import { Device, Display, Grid, Lane } from "./data.js" */
/** @import { State } from "./state.js" */
import { byId, element } from "./dom.js";
import { instant } from "./format.js";
import { drawLeds } from "./leds.js";

/** A longer meaning goes on a line below its register. A shorter never wraps, so rows stay put in play. */
const LONGEST_BESIDE = 16;
const MODES = {
  on: "on",
  shutdown: "shut down: outlines show what it holds",
  test: "display test",
  unknown: "mode unknown",
};

/**
 * @param {Display} display
 * @param {Grid | undefined} grid
 */
function modeOf({ mode, ports, colours }, grid) {
  if (colours?.earlier) return "an earlier picture (export a shorter range to keep them all)";
  if (mode === "shutdown" && ports) return "shut down";
  return mode === "shutdown" && (grid?.pixels || colours) ? "shut down: dim pixels show what it holds" : MODES[mode];
}

/**
 * Whether a register's or a display's mark is the one in force at a tick. A full page leaves some out.
 * @param {Lane} lane
 * @param {number} index
 * @param {number} tick
 */
function holds({ track }, index, tick) {
  return track.ends[index] >= tick - 1;
}

/**
 * The side panel: each chip as it stands at cursor A.
 * @param {State} state
 */
export function attachChips(state) {
  const { summary } = state.capture;
  const panel = byId("chips");
  panel.hidden = summary.devices.length === 0;
  const heading = panel.appendChild(element("div", "faint"));
  const chains = [...new Set(summary.devices.map((device) => device.chain))].map((name) =>
    chainView(
      state,
      summary.devices.filter((device) => device.chain === name),
      panel,
    ),
  );
  let painted = NaN;
  state.painters.push(() => {
    if (state.a === painted) return;
    painted = state.a;
    heading.replaceChildren("At cursor ", element("b", "cursor", "A"), `, ${instant(summary, state.a)}`);
    for (const paint of chains) paint();
  });
}

/**
 * @param {State} state
 * @param {Device[]} devices nearest the host first
 * @param {HTMLElement} panel
 */
function chainView(state, devices, panel) {
  const { capture } = state;
  const [nearest] = devices;
  const displays = [...devices]
    .sort((one, other) => one.place - other.place)
    .flatMap((device) => capture.lanesOf("display").filter((lane) => lane.group === device.name));
  const leds = element("div", "leds");
  const caption = element("p", "caption");
  leds.hidden = displays.length === 0;
  const article = element(
    "article",
    "",
    element("h2", "", nearest.chain),
    element("p", "faint", nearest.description),
    leds,
    caption,
  );
  const registers = devices.map((device) => registersView(state, device, article, devices.length > 1));
  panel.append(article);
  let painted = "";
  return () => {
    for (const paint of registers) paint();
    const isKept = displays.every((lane) => holds(lane, Math.max(0, lane.track.at(state.a)), state.a));
    const key = isKept ? displays.map((lane) => lane.track.at(state.a)).join() : "left out";
    if (key === painted) return;
    painted = key;
    if (!isKept) {
      leds.replaceChildren();
      caption.replaceChildren("The picture at this time is left out.");
      return;
    }
    const notes = displays.map((lane) => capture.note(lane, Math.max(0, lane.track.at(state.a))));
    const pictures = notes.flatMap(({ display, labels }, i) =>
      display
        ? [
            drawLeds(
              display,
              capture.grid(display),
              capture.patches(display),
              `${displays[i].group}: ${labels[0]}`,
              notes.length === 1,
            ),
          ]
        : [],
    );
    leds.replaceChildren(...pictures);
    const settings = notes.flatMap(({ display }) =>
      display ? [[modeOf(display, capture.grid(display)), ...display.details].join(", ")] : [],
    );
    const alike = new Set(settings).size === 1;
    caption.replaceChildren(
      ...(alike ? [settings[0]] : settings.map((text, i) => element("div", "", `${displays[i].group}: ${text}`))),
    );
  };
}

/**
 * @param {State} state
 * @param {Device} device
 * @param {HTMLElement} parent
 * @param {boolean} inChain
 */
function registersView(state, device, parent, inChain) {
  const { capture } = state;
  const lanes = capture.lanesOf("state").filter((lane) => lane.group === device.name);
  const transfers = capture.lanesOf("transfers").find((lane) => lane.group === device.bus)?.track;
  const title = element("summary", "");
  const list = element("div", "");
  const details = parent.appendChild(element("details", "", title, list));
  details.hidden = lanes.length === 0;
  details.open = !inChain || device.name.endsWith("[0]");
  let painted = "";
  const paint = () => {
    const indexes = lanes.map((lane) => Math.max(0, lane.track.at(state.a)));
    const isKept = lanes.map((lane, i) => holds(lane, indexes[i], state.a));
    const key = `${details.open} ${indexes.join()} ${isKept.join()}`;
    if (key === painted) return;
    painted = key;
    // What counts as changed is all that the last transfer to change anything did.
    const changes = lanes.map((lane, i) => (indexes[i] > 0 ? lane.track.starts[indexes[i]] : -Infinity));
    const latest = changes.reduce((one, other) => Math.max(one, other), 0);
    const since = transfers?.starts[transfers.at(latest - 1)] ?? latest - 1;
    const isChanged = changes.map((tick) => tick > since);
    const isKnown = lanes.map((lane, i) => isKept[i] && capture.note(lane, indexes[i]).labels[0] !== "?");
    const tally = [
      [isChanged.filter(Boolean).length, "changed"],
      [isKnown.filter((known) => !known).length, "unknown"],
    ]
      .filter(([number]) => number)
      .map((parts) => parts.join(" "));
    title.replaceChildren(
      inChain ? device.name : "Registers",
      element("span", "faint", tally.map((part) => ` · ${part}`).join("")),
    );
    if (details.open)
      list.replaceChildren(
        ...[...lanes.keys()]
          .sort((one, other) => Number(isKnown[other]) - Number(isKnown[one]))
          .map((i) => registerRow(state, lanes[i], indexes[i], device.addresses[i], isChanged[i])),
      );
  };
  details.addEventListener("toggle", paint);
  return paint;
}

/**
 * @param {State} state
 * @param {Lane} lane
 * @param {number} index
 * @param {string} address
 * @param {boolean} isChanged
 */
function registerRow({ capture, a }, lane, index, address, isChanged) {
  const isKept = holds(lane, index, a);
  const [value, meaning] = isKept ? capture.note(lane, index).labels : ["?", "left out"];
  const before = isChanged ? capture.note(lane, index - 1).labels[0] : "?";
  const words = [value === "?" && isKept ? "unknown" : meaning, before === "?" ? "" : `(was\u00a0${before})`]
    .join(" ")
    .trim();
  return element(
    "div",
    `register ${isChanged ? "changed" : ""} ${value === "?" ? "unknown" : ""}`,
    element("span", "warning", isChanged ? "◆" : ""),
    element("span", "faint", address),
    element("span", "", lane.name),
    element("span", "", value),
    Object.assign(element("span", meaning.length > LONGEST_BESIDE ? "faint long" : "faint short", words), {
      title: words,
    }),
  );
}
