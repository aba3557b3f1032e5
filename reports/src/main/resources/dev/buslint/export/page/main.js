import { attachChips } from "./chips.js";
import { attachCommands } from "./commands.js";
import { isCheck, unpack } from "./data.js";
import { byId } from "./dom.js";
import { Events } from "./events.js";
import { attachFragment } from "./fragment.js";
import { Overview } from "./overview.js";
import { attachPicker } from "./picker.js";
import { attachPointer } from "./pointer.js";
import { attachReadouts } from "./readouts.js";
import { State } from "./state.js";
import { Table } from "./table.js";
import { Theme } from "./theme.js";
import { Wave } from "./wave.js";

async function open() {
  const capture = await unpack(byId("data").textContent ?? "");
  byId("data").remove();
  const state = new State(capture);
  const theme = new Theme(state);
  const findings = new Events(capture.lanes.filter(isCheck));
  // What changes the page's layout comes before what measures it.
  attachReadouts(state, findings);
  attachChips(state);
  attachPicker(state);
  attachPointer(new Wave(state, theme));
  new Overview(state, theme);
  const table = new Table(state);
  attachCommands(state, table, findings, theme);
  state.showOpening();
  attachFragment(state, table);
  state.painters.push(() => (document.body.dataset.drawn ??= String(Math.round(performance.now()))));
}

open().catch((/** @type {unknown} */ failure) => {
  byId("title").textContent = "This timeline cannot be opened: the file is damaged, or the browser is too old.";
  throw failure;
});
