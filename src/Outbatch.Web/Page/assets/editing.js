import { textOf } from "./book.js";
import { find, numberAt } from "./dom.js";

/** @type {Record<string, [number, number]>} How far each key moves, in rows and columns. */
const STEPS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-12, 0],
  PageDown: [12, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/**
 * Gives the grid the keys, clicks and pasting of a spreadsheet.
 * @param {import("./grid.js").Grid} grid
 */
export function makeEditable(grid) {
  const editor = find("editor", HTMLInputElement);
  const present = () => textOf(grid.rows[grid.row]?.[grid.column]);

  /** @param {string} text */
  function write(text) {
    if (text !== present()) grid.book.write(grid.sheet, [[grid.row, grid.column, text]]);
  }

  /** @param {string} text */
  function begin(text) {
    grid.moveTo(grid.row, grid.column);
    const [cell, table] = [grid.activeCell?.getBoundingClientRect(), grid.table.getBoundingClientRect()];
    if (!cell) return;
    const [left, top] = [`${cell.left - table.left}px`, `${cell.top - table.top}px`];
    Object.assign(editor.style, { left, top, width: `${cell.width}px`, height: `${cell.height}px` });
    Object.assign(editor, {
      hidden: false,
      value: text,
      ariaLabel: `${textOf(grid.rows[0]?.[grid.column])}, row ${grid.row + 1}`,
    }).focus();
  }

  /** @param {boolean} keep */
  function end(keep) {
    if (editor.hidden) return;
    editor.hidden = true;
    if (keep) write(editor.value);
  }

  grid.table.addEventListener("keydown", event => {
    const [step, isShortcut] = [STEPS[event.key], (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph")];
    if (step && isShortcut) grid.moveTo(event.key === "Home" || step[0] < 0 ? 1 : grid.rows.length - 1, grid.column);
    else if (step) grid.moveTo(grid.row + step[0], grid.column + step[1]);
    else if (event.key === "Enter" || event.key === "F2") begin(present());
    else if (event.key === "Delete" || event.key === "Backspace") write("");
    else if (event.key.length === 1 && !isShortcut) begin(event.key);
    else return;
    event.preventDefault();
  });

  editor.addEventListener("keydown", event => {
    const step = {
      Enter: STEPS.ArrowDown,
      ArrowDown: STEPS.ArrowDown,
      ArrowUp: STEPS.ArrowUp,
      Escape: [0, 0],
      Tab: [0, event.shiftKey ? -1 : 1],
    }[event.key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    end(event.key !== "Escape");
    grid.table.focus({ preventScroll: true });
    grid.moveTo(grid.row + (step[0] ?? 0), grid.column + (step[1] ?? 0));
  });
  editor.addEventListener("blur", () => end(true));
  addEventListener("pagehide", () => end(true));

  // A second click opens a cell, which also serves a touch screen.
  grid.table.addEventListener("mousedown", event => {
    const [row, column] = [numberAt(event, "row"), numberAt(event, "column")];
    if (row === undefined || event.button !== 0) return;
    event.preventDefault();
    const isSecond = row === grid.row && column === grid.column && document.activeElement === grid.table;
    grid.table.focus({ preventScroll: true });
    if (isSecond) begin(present());
    else grid.moveTo(row, column ?? grid.column);
  });

  document.addEventListener("copy", event => {
    if (document.activeElement !== grid.table) return;
    event.clipboardData?.setData("text/plain", present());
    event.preventDefault();
  });
}

/**
 * Writes what a spreadsheet copied, from the active cell on.
 * @param {import("./grid.js").Grid} grid
 * @param {string} text Cells between tabs, in quotes where they hold one or a line break.
 */
export function pasteCells(grid, text) {
  /** @type {[number, number, string][]} */
  const cells = [];
  let { row, column } = grid;
  for (const [, quoted, plain = "", end] of text
    .replace(/\r?\n$/, "")
    .matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/g)) {
    cells.push([row, column, quoted?.replaceAll('""', '"') ?? plain]);
    if (!end) break;
    [row, column] = end === "\t" ? [row, column + 1] : [row + 1, grid.column];
  }
  grid.book.write(grid.sheet, cells);
}
