// Two runs side by side: their verdicts, their studies, each table's changes, and their plots.
import { parts } from "../../results/shared/parts.js";
import { change, paired } from "./tables.js";

export async function mount(element, workbench, input) {
  const { h, fill, call, format } = workbench;
  const draw = await parts(workbench);
  const bar = h("div", { class: "pair" });
  const body = h("div");
  const chosen = [undefined, input.id];
  let turn = 0;
  element.append(h("div", { class: "page results", style: "max-width: none" }, h("h2", {}, "Two runs side by side"), bar, body));

  const pair = (both, each) => h("div", { class: "pair" }, both.map((own, side) => h("div", {}, own && each(own, side))));

  /** By name, in the order of the first run and then of the second. */
  function matched(lists, name) {
    const names = [...new Set(lists.flat().map(name))];
    return names.map((wanted) => lists.map((list) => list.find((own) => name(own) === wanted)));
  }

  function difference([first, second]) {
    if (first === second) return first;
    return h("span", { style: "white-space: nowrap" }, `${format(first) || "none"} → `, h("strong", {}, format(second) || "none"), h("small", {}, change(first, second)));
  }

  function table([a, b]) {
    const { keys, values, pairs } = paired(a, b);
    const valueOf = (own, row, column) => (own?.columns.some((other) => other.name === column.name && other.unit === column.unit) ? row?.[column.name] ?? undefined : undefined);
    const cells = pairs.map(({ rows }) => values.map((column) => [valueOf(a, rows[0], column), valueOf(b, rows[1], column)]));
    const same = pairs.every(({ rows }) => rows[0] && rows[1]) && cells.flat().every(([first, second]) => first === second);
    const { title, detail } = a ?? b;
    return h("details", { open: !same && !detail },
      h("summary", {}, `${title}: ${same ? "the same" : "different"}${draw.cut(a ?? b) && ", in the rows that are shown"}`),
      workbench.table([...keys, ...values].map(draw.heading), pairs.map(({ names }, i) => [...names, ...cells[i].map(difference)])));
  }

  function section(both) {
    const figures = matched(both.map((own) => own?.figures ?? []), (own) => `${own.group}\n${own.title}`);
    const titled = (own) => draw.figure({ ...own, title: own.group ? `${own.group}: ${own.title}` : own.title });
    return [
      h("h2", { class: "section" }, (both[0] ?? both[1]).heading),
      matched(both.map((own) => own?.tables ?? []), (own) => own.name).map(table),
      figures.length > 0 && h("details", {}, h("summary", {}, "Plots, each on its own axes"), figures.map((own) => pair(own, titled))),
    ];
  }

  /** With the lines marked that the other lacks. */
  function texts(title, both) {
    const lines = both.map((text) => text.split(/\r?\n/));
    return h("details", {}, h("summary", {}, `${title}: ${both[0] === both[1] ? "the same" : "different"}`),
      pair(lines, (own, side) => h("pre", {}, own.map((line) => [lines[1 - side].includes(line) ? line : h("mark", {}, line), "\n"]))));
  }

  async function compare() {
    const mine = ++turn;
    const findings = await Promise.all(chosen.map((id) => call("GET", `/runs/${id}/findings`)));
    const studies = await Promise.all(chosen.map(async (id) => (await workbench.request("GET", `/runs/${id}/study`)).text()));
    if (mine !== turn) return;
    const sources = findings.map(({ provenance }) => [
      ...provenance.inputs.map((own) => `${own.file} ${own.sha256.slice(0, 12)}`),
      ...provenance.providers.map((own) => `${own.kind} ${own.type} ${own.version} ${own.sha256?.slice(0, 12) ?? ""}`),
    ].join("\n"));
    draw.dropPlots();
    fill(body, pair(findings, draw.verdict), texts("The studies", studies), texts("The files and providers", sources),
      matched(findings.map((own) => own.sections), (own) => own.heading).map(section));
  }

  async function list() {
    const done = (await call("GET", "/runs")).runs.filter((run) => run.state === "done");
    if (done.length < 2) return fill(body, h("p", { class: "note" }, "This needs two runs that are done."));
    const fresh = chosen[0] === undefined;
    chosen[1] ??= done[0].id;
    chosen[0] ??= (done.find((run) => run.id < chosen[1]) ?? done.find((run) => run.id !== chosen[1])).id;
    workbench.refill(bar, chosen.map((id, side) => workbench.select({
      "aria-label": side === 0 ? "First run" : "Second run", "data-focus": String(side),
      onchange: ({ target }) => {
        chosen[side] = Number(target.value);
        compare();
      },
    }, done.map((run) => [run.id, `Run ${run.id}: ${run.title} (${run.study})`]), id)));
    if (fresh) await compare();
  }

  workbench.on("ended", list);
  await list();
}
