// The proposed reading of a mast file, for the user to correct, above the first rows of the file.

const SETTINGS = { speed_unit: "Speed unit", intensity_unit: "Intensity unit", date_order: "Order of dates", shear_exponent: "Shear exponent" };
const LEVEL = { speed: "Mean speed", sd: "Standard deviation", intensity: "Turbulence intensity" };

/** Changes the proposal's options in place. The declared ones are those of the climate mast. */
export function columnsEditor(workbench, proposal, declared) {
  const { h } = workbench;
  const { options, header } = proposal;
  const element = h("div");
  const preview = h("div", { class: "nowrap" });

  const bound = (owner, key) => ({ target }) => {
    if (target.value === "") delete owner[key];
    else owner[key] = target.value;
    drawPreview();
  };
  const column = (owner, key, label, focus = label) => workbench.select(
    { "aria-label": label, "data-focus": focus, onchange: bound(owner, key) }, [["", "none"], ...header.filter(Boolean)], owner[key]);
  const field = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

  // A date and a time of day may be two columns.
  const times = { ...[options.time ?? []].flat() };
  Object.defineProperty(options, "time", { enumerable: true, get: () => (times[1] ? Object.values(times) : times[0]) });

  function setting([key, label]) {
    const option = declared.find((own) => own.name === key);
    const attributes = { title: option.help, onchange: bound(options, key) };
    return field(label, option.kind === "choice"
      ? workbench.select(attributes, [["", option.default ?? "from the file"], ...option.choices.filter((own) => own !== option.default)], options[key])
      : h("input", { ...attributes, value: options[key], placeholder: "only for a mast with one level" }));
  }

  function levelRow(level, index) {
    const name = `Level ${index + 1}`;
    return [
      h("input", { "aria-label": `${name}, height`, required: true, size: 6, value: level.height, onchange: bound(level, "height") }),
      ...Object.entries(LEVEL).map(([key, label]) => column(level, key, `${name}, ${label.toLowerCase()}`)),
      h("button", { type: "button", class: "quiet", "aria-label": `Remove ${name}`, "data-focus": name, onclick: () => draw(options.levels.splice(index, 1)) }, "Remove"),
    ];
  }

  function drawPreview() {
    const uses = new Map([
      ...Object.values(times).map((name) => [name, "time"]), [options.direction, "direction"], [options.density, "density"],
      ...options.levels.flatMap((level) => Object.keys(LEVEL).map((key) => [level[key], `${key} at ${level.height ?? "?"} m`])),
    ]);
    const order = header.map((_, j) => j).sort((a, b) => uses.has(header[b]) - uses.has(header[a]));
    workbench.fill(preview, workbench.table(
      order.map((j) => ({ name: header[j], unit: uses.has(header[j]) ? h("span", { class: "badge met" }, uses.get(header[j])) : "not used" })),
      proposal.rows.map((row) => order.map((j) => row[j]))));
  }

  function draw() {
    drawPreview();
    workbench.refill(element,
      h("h3", {}, `The first ${proposal.rows.length} of ${proposal.records.toLocaleString("en")} rows`), preview,
      h("h3", {}, "Its columns, as proposed from the headings"),
      h("ul", { class: "doubt" }, proposal.doubts.map((doubt) => h("li", {}, doubt))),
      h("div", { style: "display: grid; grid-template-columns: repeat(auto-fit, minmax(360px, 1fr)); gap: 0 32px" },
        h("div", {}, field("Time stamp or date", column(times, 0, "Time stamp or date")), field("Time of day, if apart", column(times, 1, "Time of day, if apart")),
          field("Wind direction", column(options, "direction", "Wind direction")), field("Air density", column(options, "density", "Air density"))),
        h("div", {}, Object.entries(SETTINGS).map(setting))),
      workbench.table(["Height (m)", ...Object.values(LEVEL), ""], options.levels.map(levelRow)),
      h("button", { type: "button", class: "quiet", "data-focus": "add", onclick: () => draw(options.levels.push({})) }, "Add a level"));
  }

  draw();
  return element;
}
