// The wind power of every site in the latest runs.

export async function mount(element, workbench) {
  const { h, call } = workbench;

  async function draw() {
    const done = (await call("GET", "/runs")).runs.filter((run) => run.state === "done").slice(0, 10);
    const rows = [];
    for (const run of done) {
      const { tables } = await call("GET", `/runs/${run.id}/results`);
      rows.push(...(tables.wind_power ?? []).map((row) => [`Run ${run.id}`, row.site, row.power_density]));
    }
    workbench.fill(element, h("div", { class: "page" },
      h("h2", {}, "Wind power"),
      rows.length > 0 ? workbench.table(["Run", "Site", { name: "Power density", unit: "W/m2" }], rows)
        : h("p", { class: "note" }, "Run a study that has the analysis wind-power.")));
  }

  workbench.on("ended", draw);
  await draw();
}
