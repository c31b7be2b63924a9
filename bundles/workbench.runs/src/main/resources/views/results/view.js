// One run: the verdict first, then the evidence, as in the report.
import { parts } from "./parts.js";

export async function mount(element, workbench, { id }) {
  const { h, call } = workbench;
  const [run, findings, draw] = await Promise.all([call("GET", `/runs/${id}`), call("GET", `/runs/${id}/findings`), parts(workbench)]);
  const download = (name, text, kind = false) => h("button", { class: kind, onclick: () => workbench.download(`/runs/${id}/files/${name}`, name) }, text);
  const figures = (list) => h("div", { class: "figures" }, list.map(draw.figure));
  const plain = (value) => (typeof value === "object" ? Object.entries(value).map(([key, own]) => `${key} ${plain(own)}`).join(" · ") : String(value));

  const table = (own) => [
    workbench.table(own.columns.map(draw.heading), own.rows.map((row) => own.columns.map((column) => row[column.name]))),
    h("p", { class: "note" }, own.note, draw.cut(own), download(`${own.name}.csv`, `${own.name}.csv`, "quiet")),
  ];

  function section({ heading, tables, figures: all }) {
    const groups = Map.groupBy(all, (figure) => figure.group);
    return [
      h("h2", { class: "section" }, heading),
      tables.filter((own) => !own.detail).map((own) => [own.title !== heading && h("h3", {}, own.title), table(own)]),
      [...groups].map(([group, list], index) => (group === "" ? figures(list) : h("details", { open: index === 0 }, h("summary", {}, `Plots: ${group}`), figures(list)))),
      tables.filter((own) => own.detail).map((own) => h("details", {}, h("summary", {}, `Table: ${own.title}`), table(own))),
    ];
  }

  element.append(h("div", { class: "page results" },
    h("h2", {}, findings.title),
    h("div", { class: "bar" },
      h("a", { class: "button primary", href: run.report, target: "_blank", rel: "noopener" }, "Open the report"),
      download("report.html", "Download it"), download("results.json", "results.json"),
      h("button", { onclick: () => workbench.open("compare", { id }) }, "Compare"),
      h("span", { class: "note" }, `Run ${id} of ${run.study}`)),
    draw.verdict(findings),
    findings.sections.map(section),
    h("h2", { class: "section" }, "Conventions"), h("ul", {}, findings.conventions.map((text) => h("li", {}, text))),
    h("h2", { class: "section" }, "Provenance"),
    h("dl", { class: "note" }, Object.entries(findings.provenance).map(([key, value]) => [h("dt", {}, key), h("dd", {}, [value].flat().map((item) => h("div", {}, plain(item))))]))));
}
