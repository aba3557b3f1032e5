/** @import { Events } from "./events.js" */
/** @import { State } from "./state.js" */
/** @import { Table } from "./table.js" */
/** @import { Theme } from "./theme.js" */
import { spanOf } from "./data.js";
import { byId, element, find } from "./dom.js";
import { player, stepTransfer } from "./player.js";

const ZOOM_STEP = 1.6;
const PAN_STEP = 0.15;

/** @typedef {{keys: string[], button?: string, run: () => void}} Command */

/**
 * Everything that a key or a button does, under the words that the help has for it.
 * @param {State} state
 * @param {Table} table
 * @param {Events} findings
 * @param {Theme} theme
 * @returns {[string, string, ...Command[]][]}
 */
function commandsOf(state, table, findings, theme) {
  return [
    [
      "+ -  or  W S",
      "Zoom in, zoom out",
      { keys: ["+", "=", "w"], button: "zoom-in", run: () => state.zoom(1 / ZOOM_STEP) },
      { keys: ["-", "s"], button: "zoom-out", run: () => state.zoom(ZOOM_STEP) },
    ],
    [
      "← →  or  A D",
      "Pan",
      { keys: ["arrowleft", "a"], run: () => state.pan(-PAN_STEP) },
      { keys: ["arrowright", "d"], run: () => state.pan(PAN_STEP) },
    ],
    [
      "Home End",
      "Go to the start, the end",
      { keys: ["home"], run: () => state.follow(0) },
      { keys: ["end"], run: () => state.follow(state.length) },
    ],
    ["0", "Show everything", { keys: ["0"], button: "zoom-all", run: () => state.fit(0, state.length) }],
    ["F", "Fit the cursors, or the selected event", { keys: ["f"], run: () => fitChosen(state) }],
    [
      "N P",
      "Next and previous finding",
      { keys: ["n"], button: "next-finding", run: () => findings.step(state, 1) },
      { keys: ["p"], button: "previous-finding", run: () => findings.step(state, -1) },
    ],
    [
      "↓ ↑  or  J K",
      "Next and previous row of the table",
      { keys: ["arrowdown", "j"], run: () => table.events.step(state, 1) },
      { keys: ["arrowup", "k"], run: () => table.events.step(state, -1) },
    ],
    [
      ", .",
      "Cursor A to the previous, the next edge",
      { keys: [","], run: () => stepEdge(state, -1) },
      { keys: ["."], run: () => stepEdge(state, 1) },
    ],
    [
      "[ ]",
      "Cursor A to the previous, the next transfer",
      { keys: ["["], run: () => stepTransfer(state, -1) },
      { keys: ["]"], run: () => stepTransfer(state, 1) },
    ],
    ["B", "Leave cursor B where A is", { keys: ["b"], run: () => state.place("b", state.a) }],
    ["Space", "Play or pause", { keys: [" "], button: "play", run: player(state) }],
    [
      "/",
      'Search: all words must occur; "a phrase"; -not. Enter steps',
      { keys: ["/"], run: () => table.search.focus() },
    ],
    [
      "Esc",
      "Drop cursor B and the selection",
      { keys: ["escape"], run: () => Object.assign(state, { b: null, selected: null }).changed() },
    ],
    ["L", "Pick the plots and channels", { keys: ["l"], run: () => byId("picker").toggleAttribute("open") }],
    ["T", "Light or dark", { keys: ["t"], button: "theme", run: () => theme.toggle() }],
    ["?", "This help", { keys: ["?"], button: "show-help", run: () => find("help", HTMLDialogElement).showModal() }],
  ];
}

/** @param {Parameters<typeof commandsOf>} parts */
export function attachCommands(...parts) {
  const commands = commandsOf(...parts).flatMap(([keys, meaning, ...own]) => {
    byId("keys").append(element("dt", "", keys), element("dd", "", meaning));
    return own;
  });
  for (const { button, run } of commands) {
    if (!button) continue;
    byId(button).addEventListener("click", (event) => {
      // After a click with the mouse, Space should play rather than press the button again.
      if (event.detail > 0) byId(button).blur();
      run();
    });
  }
  addEventListener("keydown", (event) => {
    const { target, key } = event;
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
    if (isShortcut || !(target instanceof HTMLElement) || find("help", HTMLDialogElement).open) return;
    if (target.matches("input[type=search], select")) {
      if (key === "Escape") target.blur();
      return;
    }
    if (key === " " && target.matches("button, input, summary")) return;
    const command = commands.find(({ keys }) => keys.includes(key.toLowerCase()));
    if (command) event.preventDefault();
    command?.run();
  });
}

/** @param {State} state */
function fitChosen(state) {
  const span = state.b === null ? state.selected && spanOf(state.selected) : { start: state.a, end: state.b };
  if (span) state.fit(span.start, span.end);
}

/**
 * @param {State} state
 * @param {1 | -1} direction
 */
function stepEdge(state, direction) {
  const edges = state.lines.map((line) => line.starts[direction > 0 ? line.at(state.a) + 1 : line.at(state.a - 1)]);
  state.follow(
    direction > 0
      ? Math.min(...edges.map((edge) => edge ?? state.length))
      : Math.max(...edges.map((edge) => edge ?? 0)),
  );
}
