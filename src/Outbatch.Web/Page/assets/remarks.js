import { find, make } from "./dom.js";
import { Refusal } from "./server.js";

/** @typedef {import("./server.js").Remark} Remark */

const MOST_LISTED = 30;

/**
 * Lists the faults of the sheets, each as a link to its cell.
 * @param {Remark[]} faults
 * @param {(fault: Remark) => void} visit
 */
export function showFaults(faults, visit) {
  const box = find("faults", HTMLElement);
  const items = faults.slice(0, MOST_LISTED).map(fault => {
    const link = fault.sheet ? [make("button", { onclick: () => visit(fault) }, placeOf(fault)), ": "] : [];
    return make("li", {}, ...link, fault.message);
  });
  if (faults.length > MOST_LISTED) items.push(make("li", {}, `${faults.length - MOST_LISTED} more are marked in the sheets.`));
  const heading =
    faults.length === 1 ? "One thing to fix before there is a plan" : `${faults.length} things to fix before there is a plan`;
  box.replaceChildren(make("h2", {}, heading), make("ul", {}, ...items));
  box.hidden = faults.length === 0;
}

/** @param {Remark[]} notices */
export function showNotices(notices) {
  const box = find("notices", HTMLElement);
  box.replaceChildren(make("ul", {}, ...notices.slice(0, MOST_LISTED).map(notice => make("li", {}, sentenceOf(notice)))));
  box.hidden = notices.length === 0;
}

/**
 * Says what went wrong outside the sheets, or with no error clears that.
 * @param {unknown} [error]
 * @param {(option: string, value: string) => void} [choose] Tries again with an answer to one of its questions.
 */
export function showTrouble(error, choose) {
  if (error instanceof DOMException && error.name === "AbortError") return;
  const box = find("trouble", HTMLElement);
  const remarks =
    error instanceof Refusal ? error.remarks : error ? [{ message: error instanceof Error ? error.message : `${error}` }] : [];
  const items = remarks.slice(0, MOST_LISTED).map((/** @type {Remark} */ remark) => {
    const answers = remark.choices?.map(value => make("button", { onclick: () => choose?.(remark.field ?? "", value) }, value));
    return make("li", {}, answers ? remark.message : sentenceOf(remark), ...(answers ?? []));
  });
  box.replaceChildren(make("ul", {}, ...items));
  box.hidden = items.length === 0;
}

/** @param {Remark} remark */
const sentenceOf = remark => (remark.place ? `${placeOf(remark)}: ${remark.message}` : remark.message);

/** @param {Remark} remark */
function placeOf({ sheet, row, field, place = "" }) {
  if (sheet === "Settings" && field) return field.replaceAll("_", " ").replace(/^./, letter => letter.toUpperCase());
  return sheet ? [sheet, row && `row ${row}`, field].filter(Boolean).join(", ") : place;
}
