// The position in the URL: #view=FROM,TO&a=TIME&b=TIME&mark=LANE,INDEX&show=KEYS&q=SEARCH, with times
// in the capture's seconds.
/** @import { State } from "./state.js" */
/** @import { Table } from "./table.js" */

/** Browsers limit how often a page may rewrite its URL. */
const SETTLING_MILLISECONDS = 200;

/**
 * Goes to the position that the URL holds, now and when it changes, and keeps the URL up to date.
 * @param {State} state
 * @param {Table} table
 */
export function attachFragment(state, table) {
  const { origin, tick } = state.capture.summary;
  const toText = (/** @type {number} */ ticks) => Number(((origin + ticks) * tick).toPrecision(15));
  const toTicks = (/** @type {number} */ seconds) => seconds / tick - origin;

  const usual = [...state.shown];

  const read = () => {
    const given = new URLSearchParams(location.hash.slice(1));
    const numbers = (/** @type {string} */ key) => (given.get(key) ?? "").split(",").map(parseFloat);
    const [from, to] = numbers("view").map(toTicks);
    if (Number.isFinite(to - from) && to > from) state.show(from, to - from);
    state.pick(given.get("show")?.split(",").filter(Boolean) ?? usual);
    state.b = null;
    for (const cursor of /** @type {const} */ (["a", "b"])) {
      const [seconds] = numbers(cursor);
      if (Number.isFinite(seconds)) state.place(cursor, toTicks(seconds));
    }
    const [number, index] = numbers("mark");
    const lane = state.capture.lanes[number];
    state.selected = lane?.track.starts[index] === undefined ? null : { lane, index };
    if (table.search.value !== (given.get("q") ?? "")) {
      table.search.value = given.get("q") ?? "";
      table.refilter();
    }
    state.changed();
  };

  const write = () => {
    const { selected, b } = state;
    const parts = [`view=${toText(Math.floor(state.start))},${toText(Math.ceil(state.end))}`, `a=${toText(state.a)}`];
    if (b !== null) parts.push(`b=${toText(b)}`);
    if (selected) parts.push(`mark=${selected.lane.index},${selected.index}`);
    if ([...state.shown].join() !== usual.join()) parts.push(`show=${[...state.shown].join()}`);
    if (table.search.value) parts.push(new URLSearchParams({ q: table.search.value }).toString());
    history.replaceState(null, "", `#${parts.join("&")}`);
  };

  let timer = 0;
  state.painters.push(() => {
    clearTimeout(timer);
    timer = setTimeout(write, SETTLING_MILLISECONDS);
  });
  addEventListener("hashchange", read);
  read();
}
