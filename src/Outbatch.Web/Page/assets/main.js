import { Book } from "./book.js";
import { curvePanel } from "./curve.js";
import { find } from "./dom.js";
import { makeEditable } from "./editing.js";
import { Grid } from "./grid.js";
import { JobPanel } from "./job.js";
import { offerOpening } from "./opening.js";
import { Planning } from "./plan.js";
import { showFaults, showNotices, showTrouble } from "./remarks.js";
import { post, save } from "./server.js";
import { Settings } from "./settings.js";
import { sheetControls } from "./sheets.js";

const book = new Book();
const grid = new Grid(book);
const settings = new Settings(book);
const planning = new Planning(book, showTrouble);
const jobPanel = new JobPanel(grid, planning);
const drawControls = sheetControls(grid);
const drawCurve = curvePanel(planning, settings);
const lists = find("lists", HTMLDetailsElement);
const downloads = [...document.querySelectorAll("button")].filter(button => button.dataset.download);

/** @type {import("./server.js").Remark[]} What was left out of the file on opening it. */
let fileNotices = [];

/** Everything that follows from the sheets, or from the state of the planning. */
function draw() {
  const hasProblem = book.sheets.length > 0;
  find("welcome", HTMLElement).hidden = hasProblem;
  for (const id of ["work", "downloads"]) find(id, HTMLElement).hidden = !hasProblem;
  find("undo", HTMLButtonElement).disabled = !book.canUndo;
  find("plan", HTMLElement).classList.toggle("stale", planning.isStale);
  for (const button of downloads) button.disabled = planning.isStale || planning.plan?.objective === undefined;
  settings.draw(planning.faults);
  grid.draw();
  drawControls();
  jobPanel.draw();
  drawCurve();
}

function drawPlan() {
  const { plan, faults } = planning;
  grid.faults = faults;
  grid.planned = new Map(plan?.jobs.map(job => [job.row - 1, job]));
  showFaults(faults, visit);
  showNotices([...fileNotices, ...(plan?.notices ?? [])]);
  find("plan", HTMLElement).hidden = !plan;
  find("summary", HTMLElement).innerHTML = plan?.summary ?? "";
  find("chart", HTMLElement).innerHTML = plan?.chart ?? "";
  for (const id of ["curve", "lists"]) find(id, HTMLElement).hidden = !plan?.jobs.length;
  drawLists();
  draw();
}

// Thousands of rows are laid out only for someone who wants them.
function drawLists() {
  find("list-tables", HTMLElement).innerHTML = lists.open ? (planning.plan?.lists ?? "") : "";
}

/** @param {import("./server.js").Remark} fault */
function visit({ sheet, row = 1, column = 1 }) {
  if (sheet === "Settings") return settings.focus(row - 1);
  grid.moveTo(row - 1, column - 1, sheet);
  grid.table.focus();
}

book.addEventListener("change", () => {
  showTrouble(
    book.isKept ? undefined : "This problem is too large for the browser to keep. Download the edited jobs before you reload.",
  );
  planning.restart();
  draw();
});
planning.addEventListener("change", drawPlan);
lists.addEventListener("toggle", drawLists);
grid.table.addEventListener("move", () => {
  drawControls();
  jobPanel.draw();
});

makeEditable(grid);
offerOpening(grid, opened => {
  fileNotices = opened.notices;
  Object.assign(planning, { plan: undefined, faults: [] });
  book.replace(opened.sheets);
  drawPlan();
  grid.moveTo(1, 0, "Jobs");
});

find("undo", HTMLElement).onclick = () => book.undo();
document.addEventListener("keydown", event => {
  if (event.key === "z" && (event.ctrlKey || event.metaKey) && !(event.target instanceof HTMLInputElement)) book.undo();
});
find("save", HTMLElement).onclick = () =>
  post("workbook", JSON.stringify(book.sheets))
    .then(file => save("jobs.xlsx", file))
    .catch(showTrouble);
for (const button of downloads) {
  const name = button.dataset.download ?? "";
  button.onclick = () =>
    planning
      .ask(name)
      .then(file => save(name, file))
      .catch(showTrouble);
}

planning.restart();
draw();
