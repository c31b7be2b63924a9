// The parts of a run's findings, for the views that show them.

export async function parts(workbench) {
  const { h } = workbench;
  await Promise.all(["view.css", "echarts.min.js", "charts.js"].map((name) => workbench.load(new URL(name, import.meta.url))));

  // A plot is drawn when it first has a size, which one in a folded group has not.
  const plots = new Map();
  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => target.clientWidth > 0 && drawFigure(target, plots.get(target))));
  function dropPlots() {
    sizes.disconnect();
    plots.forEach((_, chart) => echarts.dispose(chart));
    plots.clear();
  }
  workbench.signal.addEventListener("abort", dropPlots);

  function figure({ title, data }) {
    const chart = h("div", { class: "chart", role: "img", "aria-label": `${title}: ${data.y} against ${data.x}` });
    plots.set(chart, data);
    sizes.observe(chart);
    return h("figure", { class: data.series.some((one) => one.style === "PATCHES") && "wide" }, h("figcaption", {}, title), chart);
  }

  const cell = (one) => [
    h("span", { class: `badge ${one.met ? "met" : "missed"}` }, one.met ? "Meets" : "Misses"), ` ${one.finding}`,
    one.caveats.map((caveat) => h("small", {}, `Doubtful: ${caveat}`)),
  ];

  function verdict({ verdicts, summary, notices, warnings }) {
    const distinct = (key) => [...new Set(verdicts.map((one) => one[key]))];
    const rows = distinct("site").map((site) => [h("strong", {}, site),
      ...distinct("component").map((component) => h("div", {}, verdicts.filter((one) => one.site === site && one.component === component).map(cell)))]);
    const tone = verdicts.length === 0 ? "" : !verdicts.every((one) => one.met) ? "missed" : verdicts.some((one) => one.caveats.length > 0) ? "doubt" : "met";
    return h("div", { class: "verdicts" },
      h("p", { class: `headline ${tone}` }, summary),
      rows.length > 0 && workbench.table(["Site", ...distinct("component")], rows),
      notices.map((notice) => h("p", { class: "doubt" }, notice)),
      warnings.length > 0 && h("details", {},
        h("summary", { class: "doubt" }, `Read the ${warnings.length === 1 ? "warning" : `${warnings.length} warnings`} before relying on these figures`),
        h("ul", { class: "doubt" }, warnings.map((warning) => h("li", {}, warning)))));
  }

  const heading = (column) => ({ name: column.name.replaceAll("_", " "), unit: column.unit });
  const cut = (table) => (table.size > table.rows.length ? ` The first ${table.rows.length} of ${table.size} rows.` : "");

  return { figure, verdict, heading, cut, dropPlots };
}
