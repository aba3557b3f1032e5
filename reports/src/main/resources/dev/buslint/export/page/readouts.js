/** @import { Mark, Summary } from "./data.js" */
/** @import { Events } from "./events.js" */
/** @import { State } from "./state.js" */
import { isCheck } from "./data.js";
import { byId, element, find } from "./dom.js";
import { sourceOf } from "./events.js";
import { count, frequency, instant, measurement, signOf } from "./format.js";

const VERDICTS = { pass: "✔ pass", fail: "✖ fail", inconclusive: "? inconclusive" };

/**
 * The words around the drawing: the heading, the cursors' times, the count of findings and the selected event.
 * @param {State} state
 * @param {Events} findings
 */
export function attachReadouts(state, findings) {
  introduce(state);
  for (const id of ["previous-finding", "next-finding"]) find(id, HTMLButtonElement).disabled = findings.size === 0;
  /** @type {{a?: number, b?: number | null, selected?: Mark | null}} */
  let painted = {};
  state.painters.push(() => {
    const { a, b, selected } = state;
    if (a !== painted.a || b !== painted.b) showCursors(state);
    if (selected !== painted.selected) {
      const row = findings.rowOf(selected);
      const total = findings.size > 0 ? count(findings.size, "finding") : "no findings";
      byId("finding-count").textContent = row < 0 ? total : `${row + 1} of ${total}`;
      showSelected(state);
    }
    painted = { a, b, selected };
  });
}

/** @param {State} state */
function introduce({ capture: { summary } }) {
  document.title = `${summary.title} - buslint`;
  byId("title").textContent = summary.title;
  // With no chip or specification, a pass would say more than was checked.
  const hidden = !summary.timed && summary.verdict === "pass";
  Object.assign(byId("verdict"), { hidden, className: summary.verdict, textContent: VERDICTS[summary.verdict] });
  byId("counts").textContent = [
    summary.counts + (summary.partial ? " in the whole capture, of which this is a range" : ""),
    `resolution ${summary.resolution}`,
  ].join(" · ");
  const lacks = omissions(summary);
  Object.assign(byId("left-out"), { hidden: !lacks, textContent: lacks });
  const remarks = [`Resolution: ${summary.resolution}.`, ...summary.remarks, `Written by buslint ${summary.version}.`];
  byId("remarks").append(...remarks.map((remark) => element("li", "", remark)));
}

/**
 * What the page lacks of a long capture, in sentences.
 * @param {Summary} summary
 */
function omissions({ leftOut: { gaps, lines: lacking, folded, events, points }, lines }) {
  const names = lines.filter((_, line) => (lacking >>> line) & 1).join(", ");
  const where = count(gaps.length, "shaded span");
  const sentences = [
    gaps.length > 0 && `Edges of ${names} are left out in ${where}.`,
    folded && "Repeated events are folded.",
    events > 0 && `${count(events, "event")} are only counted.`,
    points && "Plots keep the lowest and highest of neighbouring readings.",
  ].filter(Boolean);
  return sentences.length > 0 ? `${sentences.join(" ")} To see more, export with --from and --to.` : "";
}

/** @param {State} state */
function showCursors({ a, b, capture: { summary } }) {
  const readout = byId("cursors");
  readout.replaceChildren(element("b", "cursor", "A"), instant(summary, a), element("b", "second", "B"));
  if (b === null) {
    readout.append(element("span", "faint", "Shift+click"));
    return;
  }
  const rate = a === b ? "" : ` (${frequency(summary, b - a)})`;
  readout.append(instant(summary, b), element("b", "", "Δ"), measurement(summary, Math.abs(b - a)) + rate);
}

/** @param {State} state */
function showSelected({ selected, capture }) {
  const detail = byId("detail");
  detail.hidden = !selected;
  if (!selected) return;
  const note = capture.note(selected.lane, selected.index);
  const severity = isCheck(selected.lane) ? `${signOf(note.tone)} ${note.tone} ` : "";
  const waiver = capture.summary.waivers.find(
    ({ rule, device, tone }) => rule === note.rule && device === note.device && tone === note.tone,
  );
  detail.replaceChildren(
    element("b", note.tone, severity + sourceOf(selected.lane, note)),
    " ",
    element("span", "", note.labels[0]),
  );
  const more = [note.remedy, note.source && `Limit: ${note.source}.`, waiver && `Waived: ${waiver.reason}`].filter(
    Boolean,
  );
  if (more.length > 0) detail.append(element("div", "faint", more.join(" ")));
}
