// Sorts and searches the class grid. The page is whole without it.
const grid = document.getElementById("grid");

function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function enableSearch(students) {
  const input = document.getElementById("search");
  input.addEventListener("input", () => {
    const words = fold(input.value).split(/[\s,]+/);
    for (const { row, text } of students) row.hidden = !words.every((word) => text.includes(word));
    const shown = students.filter(({ row }) => !row.hidden).length;
    document.getElementById("shown").textContent = shown;
    document.getElementById("no-match").hidden = shown > 0;
  });
  document.getElementById("finder").hidden = false;
}

function sortBy(students, headers, column) {
  const ascending = headers[column].getAttribute("aria-sort") !== "ascending";
  for (const header of headers) header.removeAttribute("aria-sort");
  headers[column].setAttribute("aria-sort", ascending ? "ascending" : "descending");
  // Those without a mark come last in both directions.
  const marked = students.filter(({ keys }) => keys[column] !== "");
  const unmarked = students.filter(({ keys }) => keys[column] === "");
  marked.sort((a, b) => (a.keys[column] - b.keys[column]) * (ascending ? 1 : -1));
  grid.tBodies[0].replaceChildren(...[...marked, ...unmarked].map(({ row }) => row));
}

function enableSorting(students) {
  const headers = [...grid.tHead.rows[0].cells];
  for (const [column, header] of headers.entries()) {
    const button = document.createElement("button");
    button.type = "button";
    button.append(...header.childNodes);
    header.append(button);
    header.addEventListener("click", () => sortBy(students, headers, column));
  }
}

if (grid) {
  // Rows arrive sorted by name, so a row's rank is its name's key.
  const students = [...grid.tBodies[0].rows].map((row, rank) => ({
    row,
    text: fold(`${row.cells[0].textContent} ${row.dataset.id}`),
    keys: [rank, ...row.dataset.keys.split(",")],
  }));
  enableSearch(students);
  enableSorting(students);
}
