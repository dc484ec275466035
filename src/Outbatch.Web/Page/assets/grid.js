import { textOf } from "./book.js";
import { find, make } from "./dom.js";

const ROW_HEIGHT = 28;
const SPARE_ROWS = 8;

/**
 * Draws one sheet. Only the rows in view are in the document, so a long sheet costs no more than a short one.
 * Rows and columns count from 0, and row 0 is the header. One empty row at the end takes a new entry.
 */
export class Grid {
  table = find("grid", HTMLTableElement);
  scroller = find("scroller", HTMLElement);
  sheet = "Jobs";
  row = 1;
  column = 0;

  /** @type {import("./server.js").Remark[]} */
  faults = [];

  /** @type {Map<number, import("./plan.js").Job>} The planned jobs, by row. */
  planned = new Map();

  #drawnAt = 0;

  /** @param {import("./book.js").Book} book */
  constructor(book) {
    this.book = book;
    this.scroller.addEventListener("scroll", () => {
      if (Math.abs(this.scroller.scrollTop - this.#drawnAt) > (SPARE_ROWS * ROW_HEIGHT) / 2) this.draw();
    });
    new ResizeObserver(() => this.draw()).observe(this.scroller);
  }

  get rows() {
    return this.book.rowsOf(this.sheet);
  }

  get width() {
    return this.rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  }

  get activeCell() {
    return document.getElementById("active-cell");
  }

  /**
   * Makes a cell the active one, and brings it into view.
   * @param {number} row
   * @param {number} column
   */
  moveTo(row, column, sheet = this.sheet) {
    const isOtherSheet = sheet !== this.sheet;
    this.sheet = sheet;
    if (isOtherSheet) this.draw();
    this.row = Math.max(0, Math.min(row, this.rows.length));
    this.column = Math.max(0, Math.min(column, this.width - 1));
    const { scrollTop, clientHeight } = this.scroller;
    const [highest, lowest] = [(this.row + 1) * ROW_HEIGHT - clientHeight, (this.row - 1) * ROW_HEIGHT];
    this.scroller.scrollTop = Math.min(lowest, Math.max(highest, scrollTop));
    this.draw();
    const { offsetLeft = 0, offsetWidth = 0 } = this.activeCell ?? {};
    const leftmost = offsetLeft + offsetWidth - this.scroller.clientWidth;
    this.scroller.scrollLeft = Math.min(this.column === 0 ? 0 : offsetLeft, Math.max(leftmost, this.scroller.scrollLeft));
    this.table.dispatchEvent(new Event("move"));
  }

  draw() {
    const [{ rows, width }, { scrollTop, clientHeight }] = [this, this.scroller];
    this.#drawnAt = scrollTop;
    const first = Math.max(1, Math.min(rows.length, Math.floor(scrollTop / ROW_HEIGHT)) - SPARE_ROWS);
    const end = Math.min(rows.length + 1, first + Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
    const widths = [
      44,
      ...(this.sheet === "Jobs" ? [124] : []),
      ...Array.from({ length: width }, (_, column) => this.#widthOf(column)),
    ];
    const shown = Array.from({ length: end - first }, (_, index) => this.#drawRow(first + index, width));
    this.table.replaceChildren(
      make("colgroup", {}, ...widths.map(pixels => sized(make("col"), "width", pixels))),
      make("thead", {}, this.#drawRow(0, width)),
      make("tbody", {}, ...gap(first - 1), ...shown, ...gap(rows.length + 1 - end)),
    );
    sized(
      this.table,
      "width",
      widths.reduce((sum, pixels) => sum + pixels),
    );
    Object.assign(this.table, { ariaLabel: this.sheet, ariaRowCount: `${rows.length + 1}` });
    if (this.activeCell) this.table.setAttribute("aria-activedescendant", "active-cell");
    else this.table.removeAttribute("aria-activedescendant");
  }

  /**
   * The fault of a cell; for a column of -1, that of the row as a whole.
   * @param {number} row
   * @param {number} column
   */
  faultAt(row, column) {
    return this.faults.find(fault => fault.sheet === this.sheet && fault.row === row + 1 && (fault.column ?? 0) === column + 1);
  }

  /** @param {number} column */
  #widthOf(column) {
    const longest = Math.max(...this.rows.slice(0, 50).map((row, index) => textOf(row[column]).length * (index === 0 ? 8 : 7.8)));
    return Math.min(220, Math.max(84, Math.round(longest + 16)));
  }

  /**
   * @param {number} row
   * @param {number} width
   */
  #drawRow(row, width) {
    const [tag, job] = [row === 0 ? /** @type {const} */ ("th") : /** @type {const} */ ("td"), this.planned.get(row)];
    const number = make("th", { className: "margin figure" }, row === 0 ? "Row" : row < this.rows.length ? `${row + 1}` : "new");
    const place = make(tag, { className: job?.sentTo ? "margin out" : "margin" }, row === 0 ? "Plan" : (job?.place ?? ""));
    const line = make(
      "tr",
      { ariaRowIndex: `${row + 1}`, className: row === this.row ? "current" : "" },
      this.#marked(number, row, -1),
    );
    line.dataset.row = `${row}`;
    if (this.sheet === "Jobs") line.append(place);
    for (let column = 0; column < width; column++) {
      const text = textOf(this.rows[row]?.[column]);
      const cell = make(
        text === "" ? "td" : tag,
        { className: row > 0 && column > 0 && /^[-\d$€£][\d\s.,:€]*$/.test(text) ? "figure" : "" },
        text,
      );
      cell.dataset.column = `${column}`;
      if (row === this.row && column === this.column) Object.assign(cell, { id: "active-cell" }).classList.add("active");
      line.append(this.#marked(cell, row, column));
    }
    return line;
  }

  /**
   * @param {HTMLElement} cell
   * @param {number} row
   * @param {number} column
   */
  #marked(cell, row, column) {
    const fault = this.faultAt(row, column);
    if (fault) Object.assign(cell, { title: fault.message, ariaInvalid: "true" }).classList.add("fault");
    return cell;
  }
}

/**
 * @param {HTMLElement} element
 * @param {"width" | "height"} side
 * @param {number} pixels
 */
function sized(element, side, pixels) {
  element.style[side] = `${pixels}px`;
  return element;
}

/**
 * Room for rows that are not drawn.
 * @param {number} rows
 */
const gap = rows => (rows > 0 ? [sized(make("tr", { ariaHidden: "true" }), "height", rows * ROW_HEIGHT)] : []);
