// Spreads a pasted block over the grid. The texts go in as they are: only the server reads scores.
const grid = document.querySelector("[data-grid]");
const status = document.querySelector("[data-grid-status]");
const inputs = [...grid.tBodies[0].rows].map((row) => [...row.querySelectorAll("input")]);

function placeOf(input) {
  const row = inputs.findIndex((line) => line.includes(input));
  return [row, inputs[row]?.indexOf(input)];
}

function say(text, kind) {
  status.textContent = text;
  status.className = `notice ${kind}`;
}

grid.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const [top, left] = placeOf(event.target);
  if (top < 0 || !/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  // Excel ends the last row with a line break too.
  const block = text.replace(/(\r\n|\r|\n)$/, "").split(/\r\n|\r|\n/).map((line) => line.split("\t"));
  if (block.some((cells, down) => !inputs[top + down]?.[left + cells.length - 1])) {
    say(grid.dataset.tooLarge, "error");
    return;
  }
  block.forEach((cells, down) => cells.forEach((cell, across) => {
    const input = inputs[top + down][left + across];
    input.value = cell.trim();
    input.classList.add("pasted");
  }));
  say(grid.dataset.pasted, "");
});

// As in a spreadsheet, Enter moves down; it does not send a half-filled grid.
grid.addEventListener("keydown", (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  const [row, column] = placeOf(event.target);
  if (!step || row < 0) return;
  event.preventDefault();
  inputs[row + step]?.[column].focus();
  inputs[row + step]?.[column].select();
});
