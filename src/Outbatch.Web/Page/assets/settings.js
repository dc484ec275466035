import { textOf } from "./book.js";
import { find, make } from "./dom.js";

/** @type {Record<string, { label: string, example?: string, choices?: Record<string, string>, isMain?: boolean }>} */
const LOOKS = {
  time_value: { label: "Time value", example: "such as 12.5", isMain: true },
  time_unit: { label: "Time unit", choices: { "": "hours", minutes: "minutes", days: "days" }, isMain: true },
  logistics_time: { label: "Logistics time", isMain: true },
  logistics_cost: { label: "Logistics cost", isMain: true },
  late_cost: { label: "Late cost, if a job has none" },
  start: { label: "Start", example: "2027-01-04 08:00" },
  working_hours: { label: "Working hours", example: "08:00-16:00" },
  working_days: { label: "Working days", example: "mon-fri" },
  holidays: { label: "Holidays", example: "2027-01-01, 2027-01-06" },
  date_order: { label: "Date order", choices: { "": "as the dates show", dmy: "day first (dmy)", mdy: "month first (mdy)" } },
  decimal_separator: { label: "Decimal separator", choices: { "": "as the numbers show", ".": "point", ",": "comma" } },
};

/** The server lists the settings in this order, from the sheet's second row. Any others follow. */
const NAMES = Object.keys(LOOKS);

/** The Settings sheet as a form. */
export class Settings {
  /** @type {(HTMLInputElement | HTMLSelectElement)[]} By row. */
  #inputs = [];
  #layout = "";

  /** @param {import("./book.js").Book} book */
  constructor(book) {
    this.book = book;
  }

  /** @param {import("./server.js").Remark[]} faults */
  draw(faults) {
    const rows = this.book.rowsOf("Settings");
    const layout = JSON.stringify(rows.map((cells, row) => [cells[0], isChoice(row, cells)]));
    if (layout !== this.#layout) this.#build(rows);
    this.#layout = layout;

    const hasOwnLogistics = this.book
      .rowsOf("Subcontractors")
      .slice(1)
      .some(row => row.some(cell => cell !== ""));
    this.#inputs.forEach((input, row) => {
      const [fault, value] = [faults.find(each => each.sheet === "Settings" && each.row === row + 1), valueOf(rows[row])];
      if (input.value !== value) input.value = value;
      Object.assign(input, { ariaInvalid: `${fault !== undefined}`, title: fault?.message ?? textOf(rows[row]?.[2]) });
      if (input.parentElement)
        input.parentElement.hidden = hasOwnLogistics && value === "" && /^logistics/.test(NAMES[row - 1] ?? "");
      if (fault) input.closest("details")?.setAttribute("open", "");
    });
  }

  /** @param {number} row From 0. */
  focus(row) {
    this.#inputs[row]?.focus();
  }

  /** @param {import("./book.js").Cell} value */
  setTimeValue(value) {
    this.book.write("Settings", [
      [1, 0, "time_value"],
      [1, 1, value],
    ]);
  }

  /** @param {import("./book.js").Cell[][]} rows */
  #build(rows) {
    const [main, more] = [find("settings", HTMLElement), find("more-settings", HTMLElement)];
    main.replaceChildren();
    more.replaceChildren();
    this.#inputs = [];
    rows.forEach((cells, row) => {
      if (row === 0) return;
      const [name, look] = [textOf(cells[0]), LOOKS[NAMES[row - 1] ?? ""]];
      const input = isChoice(row, cells)
        ? make("select", {}, ...Object.entries(look?.choices ?? {}).map(([value, text]) => new Option(text, value)))
        : make("input", { placeholder: look?.example ?? "", autocomplete: "off" });
      input.addEventListener("input", () => this.book.write("Settings", [[row, 1, input.value]]));

      // A name from a file may carry a unit, which the value is in.
      (look?.isMain ? main : more).append(make("label", {}, look && name === NAMES[row - 1] ? look.label : name, input));
      this.#inputs[row] = input;
    });
  }
}

/** @param {import("./book.js").Cell[]} [cells] */
const valueOf = cells => textOf(cells?.[1]).replace(/^hours$/, "");

/**
 * Whether a row's value is one of a few. Any other, as a file may have it, is shown as text.
 * @param {number} row
 * @param {import("./book.js").Cell[]} cells
 */
const isChoice = (row, cells) => Object.hasOwn(LOOKS[NAMES[row - 1] ?? ""]?.choices ?? {}, valueOf(cells));
