// Steps through each replay. The pictures are whole without this: it only veils what is still to come.
{
  const unit = 20;
  const lensReach = 24;
  const box = (column, row, columns = 1, rows = 1) =>
    `M${column * unit} ${row * unit}h${columns * unit}v${rows * unit}h${-columns * unit}z`;

  function comparisonsOf(sweeps) {
    const steps = [];
    let row = [];
    let rows = -1;
    for (const [shift, from, to, matched, place] of sweeps) {
      for (let count = 0; count <= Math.abs(to - from); count++) {
        const offset = from + count * Math.sign(to - from);
        if (row[0]?.shift !== shift || row.some((step) => step.offset === offset)) [row, rows] = [[], rows + 1];
        const state = offset !== to || matched ? "match" : "mismatch";
        row.push({ shift, offset, column: shift + offset, state, place, row: rows, neighbours: row, at: steps.length });
        steps.push(row.at(-1));
      }
    }
    return steps;
  }

  /** What to show at each index of a run, or nothing past its end. */
  function comparisonFrames({ sweeps }, { text, pattern, names, words, lines }) {
    const steps = comparisonsOf(sweeps);
    return (index) => {
      if (!steps[index]) return undefined;
      const { shift, offset, column, state, place, row, neighbours } = steps[index];
      const toCome = neighbours.filter(({ at }) => at > index).map((step) => box(step.column, row));
      const pair = `${names[0]}[${column}] ${text[column]} ${state === "match" ? "=" : "≠"} ${names[1]}[${offset}] ${pattern[offset]}`;
      return {
        column,
        shift,
        place,
        states: new Map(neighbours.filter(({ at }) => at <= index).map((step) => [step.offset, step.state])),
        cursor: box(column, row),
        veil: box(-1e4, row + 1, 2e4, 1e4) + toCome.join(""),
        sentence: `${pair} · ${words[state]}${place === undefined ? "" : ` · ${words.line} ${lines[place]}`}`,
      };
    };
  }

  /** The pattern is shown at the longest prefix that the state holds. */
  function stateFrames({ states, place }, { text, pattern, names, words, active }) {
    return (index) => {
      if (index >= states.length) return undefined;
      const length = states[index].lastIndexOf(active) + 1;
      const shift = index + 1 - length;
      const agrees = (offset) => (pattern[offset] === text[shift + offset] ? "match" : "mismatch");
      return {
        column: index,
        shift,
        place,
        states: new Map(Array.from({ length }, (_, offset) => [offset, agrees(offset)])),
        cursor: box(index, 0, 1, pattern.length),
        veil: box(index + 1, 0, 1e4, pattern.length),
        sentence: `${names[0]}[${index}] ${text[index]} · ${words.state} ${[...states[index]].reverse().join("") || "–"}`,
      };
    };
  }

  /** A row of the lens. Only the letters near `focus` are made. */
  function fillStrip(strip, letters, start, focus, classOf) {
    const from = Math.max(0, focus - start - lensReach);
    const cells = [...letters.slice(from, focus - start + lensReach)].map((letter, count) => {
      const cell = Object.assign(document.createElement("span"), { textContent: letter });
      cell.className = classOf(from + count) ?? "";
      return cell;
    });
    strip.replaceChildren(...cells);
    strip.style.setProperty("--skipped", from);
    strip.style.setProperty("--start", start);
  }

  function paneOf(figure, run, data) {
    const frameAt = (run.sweeps ? comparisonFrames : stateFrames)(run, data);
    const [live, lens, status, veil, cursor] = [".live", ".lens", ".live > p", ".veil", ".cursor"].map((selector) =>
      figure.querySelector(selector),
    );
    if (!live) return () => {};
    const [above, below] = [0, 1].map(() => lens.appendChild(document.createElement("div")));
    live.hidden = false;
    return (index, veiled) => {
      const frame = frameAt(index);
      status.textContent = frame?.sentence ?? data.words.over;
      veil.setAttribute("d", (veiled && frame?.veil) || "");
      cursor.setAttribute("d", (veiled && frame?.cursor) || "");
      lens.classList.toggle("over", !frame);
      for (const line of figure.querySelectorAll("[data-place]")) {
        line.classList.toggle("current", Number(line.dataset.place) === frame?.place);
      }
      const { column, shift, states } = frame ?? frameAt(lastIndex(frameAt, index));
      // The text stays put until the comparison leaves the lens, so that the pattern is seen to slide.
      const room = Math.max(4, Math.floor(lens.clientWidth / 24) || 12);
      let left = Number(lens.style.getPropertyValue("--left"));
      if (column < left || column >= left + room) left = Math.max(0, column - (room >> 1));
      lens.style.setProperty("--left", left);
      const focus = left + (room >> 1);
      fillStrip(above, data.text, 0, focus, (at) => (at === column ? "current" : ""));
      fillStrip(below, data.pattern, shift, Math.max(focus, shift), (at) => states.get(at));
    };
  }

  function lastIndex(frameAt, beyond) {
    let index = beyond;
    while (index > 0 && !frameAt(index)) index--;
    return index;
  }

  for (const section of document.querySelectorAll(".replay:has(.stepper)")) {
    const data = JSON.parse(section.dataset.replay);
    const stepper = section.querySelector(".stepper");
    const slider = stepper.querySelector("input");
    const panes = [...section.querySelectorAll(".run")].map((figure, side) => paneOf(figure, data.runs[side], data));
    const show = (number, veiled = true) => {
      slider.value = number;
      stepper.querySelector(".score").textContent = `${slider.value} / ${slider.max}`;
      for (const pane of panes) pane(slider.valueAsNumber - 1, veiled);
    };
    slider.addEventListener("input", () => show(slider.valueAsNumber));
    stepper.addEventListener("click", ({ target: { dataset } }) => {
      if (dataset.move) show(slider.valueAsNumber + Number(dataset.move));
      if ("parting" in dataset) show(data.parting + 1);
      if ("whole" in dataset) show(slider.valueAsNumber, false);
    });
    stepper.addEventListener("keydown", (event) => {
      const now = slider.valueAsNumber;
      const wanted = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 1, End: Number(slider.max) }[event.key];
      if (wanted === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      show(wanted);
    });
    stepper.hidden = false;
    show((data.parting ?? 0) + 1, false);
  }
}
