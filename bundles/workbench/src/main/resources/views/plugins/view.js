// What is installed, and why a plugin is not.

const TONES = { serving: "met", leaving: "doubt", refused: "missed" };

export async function mount(element, workbench) {
  const { h, table } = workbench;
  const plugins = h("div");
  const list = h("div");
  const filter = h("input", { type: "search", placeholder: "Filter", "aria-label": "Filter the providers", oninput: draw });
  element.append(h("div", { class: "page" }, h("h2", {}, "Plugins"), plugins, h("h2", {}, "Providers"), filter, list));

  const optionRows = (options, prefix = "") => options.flatMap((option) => [
    [prefix + option.name, option.provider ?? option.kind, option.unit, option.required ? "required" : option.default, option.choices.join(", ") || option.range, option.help],
    ...optionRows(option.members, `${prefix}${option.name}.`),
  ]);

  function described(provider) {
    const rows = optionRows([...provider.options, ...provider.conditions]);
    return rows.length === 0 ? provider.description
      : h("details", { style: "margin: 0" }, h("summary", { style: "color: inherit" }, provider.description), table(["Key", "Type", "Unit", "Default", "Allowed", "Meaning"], rows));
  }

  async function draw() {
    const installed = await workbench.providers();
    workbench.fill(plugins,
      installed.plugins.length === 0
        ? h("p", { class: "note" }, "None. A jar that is put into the server's dropins folder appears here, and serves the next run.")
        : table(["File", "Bundle", "Version", "State", "Problem"], installed.plugins.map((own) =>
          [h("span", { title: own.file }, own.file.split(/[\\/]/).pop()), own.bundle, own.version, h("span", { class: `badge ${TONES[own.state]}` }, own.state), own.problem])),
      h("ul", { class: "doubt" }, installed.warnings.filter((text) => !installed.plugins.some((own) => own.problem && text.includes(own.problem))).map((text) => h("li", {}, text))));
    const wanted = filter.value.toLowerCase();
    const shown = installed.providers.filter((own) => [own.kind, own.type, own.bundle, own.description].join(" ").toLowerCase().includes(wanted));
    workbench.fill(list, h("p", { class: "note" }, "Of several with one type, the highest service ranking serves, and then the highest version."),
      table(["Kind", "Type", "Bundle", "Version", "Description and options"], shown.map((own) =>
        [own.kind, h("strong", { style: "white-space: nowrap" }, own.type), own.bundle, own.serves ? own.version : `${own.version} (not serving)`, described(own)])));
  }

  workbench.on("providers", draw);
  await draw();
}
