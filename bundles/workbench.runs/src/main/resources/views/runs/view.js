// The runs, the newest first. Those under way are followed by their events.

const POLL_MILLISECONDS = 2000;

/** A browser has six connections to a server, and a stream holds one. */
const MOST_STREAMS = 2;
const TONES = { failed: "missed", cancelled: "doubt", cancelling: "doubt" };
const isOver = (run) => ["done", "failed", "cancelled"].includes(run.state);

async function* events(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (pending + chunk.value).split("\n");
    pending = lines.pop();
    yield* lines.filter((line) => line.startsWith("data:")).map((line) => JSON.parse(line.slice(5)));
  }
}

function elapsed(run) {
  if (!run.started || run.state === "queued") return "";
  const seconds = Math.max(0, Math.round(((run.finished ? Date.parse(run.finished) : Date.now()) - Date.parse(run.started)) / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export async function mount(element, workbench) {
  const { h, call, signal } = workbench;
  const runs = new Map();
  const rows = new Map();
  const followed = new Set();
  const mine = new Set();
  const body = h("tbody");
  const none = h("p", { class: "note", style: "margin: 12px" }, "No runs yet. Open a study, and run it.");
  element.append(h("table", {}, h("thead", {}, h("tr", {}, ["Run", "Study", "Submitted", "State", "Time", "Progress or verdict", ""].map((name) => h("th", { scope: "col" }, name)))), body), none);

  const show = (run) => workbench.open("results", { id: run.id }, `Run ${run.id}`);

  function outcome(run) {
    if (run.state === "done") return h("span", { class: run.missed > 0 ? "missed" : run.doubtful > 0 ? "doubt" : run.verdicts > 0 && "met" }, run.summary);
    if (run.problem) return h("span", { class: "missed" }, run.problem.detail);
    if (run.progress) return [h("progress", { max: run.progress.steps, value: run.progress.done, "aria-label": run.progress.title }), `${run.progress.title}: ${run.progress.done} of ${run.progress.steps}`];
    return run.state === "running" ? h("progress", { "aria-label": "Working" }) : "";
  }

  function actions(run) {
    const button = (text, onclick) => h("button", { class: "quiet", "aria-label": `${text}: run ${run.id}`, "data-focus": text, onclick }, text);
    const remove = async () => {
      if (!(await workbench.ask(`Delete run ${run.id} and its results?`, "Delete"))) return;
      await call("DELETE", `/runs/${run.id}`);
      await poll();
    };
    return isOver(run) ? [run.state === "done" && button("Results", () => show(run)), button("Delete", remove)]
      : button("Cancel", async () => update(await call("POST", `/runs/${run.id}/cancel`)));
  }

  /** The buttons are made anew only with the state, so that progress never takes one from under a click. */
  function update(run) {
    const before = runs.get(run.id);
    if (before && isOver(before)) return;
    runs.set(run.id, run);
    if (!before) {
      const row = h("tr", { "data-run": run.id }, h("th", { scope: "row" }, run.id), h("td", { style: "white-space: nowrap" }, run.study),
        h("td", { style: "white-space: nowrap" }, new Date(run.submitted).toLocaleString("sv", { dateStyle: "short", timeStyle: "short" })),
        h("td"), h("td"), h("td", { style: "width: 50%" }), h("td", { class: "number" }));
      body.insertBefore(row, [...body.children].find((other) => Number(other.dataset.run) < run.id) ?? null);
      rows.set(run.id, row);
    }
    const [, , , state, time, result, buttons] = rows.get(run.id).children;
    workbench.fill(time, elapsed(run));
    workbench.fill(result, outcome(run));
    if (before?.state !== run.state) {
      workbench.fill(state, h("span", { class: `badge ${TONES[run.state] ?? ""}` }, run.state));
      workbench.refill(buttons, actions(run));
      if (before && isOver(run)) workbench.emit("ended", run);
    }
    none.hidden = true;
    if (isOver(run) && mine.delete(run.id)) {
      workbench.say(`Run ${run.id} is ${run.state}.`, run.state === "failed");
      // Not while the user is typing.
      if (run.state === "done" && !document.activeElement.matches("input, textarea, dialog *")) show(run);
    }
    if (!isOver(run) && (run.state !== "queued" || mine.has(run.id)) && !followed.has(run.id) && followed.size < MOST_STREAMS) follow(run.id);
  }

  async function follow(id) {
    followed.add(id);
    try {
      for await (const run of events(await workbench.request("GET", `/runs/${id}/events`, { signal }))) update(run);
    } catch {
      // The next poll takes it up again.
    } finally {
      followed.delete(id);
    }
  }

  async function poll() {
    const known = [...runs.values()].filter(isOver);
    const listed = (await call("GET", "/runs")).runs;
    for (const { id } of known.filter((run) => !listed.some((other) => other.id === run.id))) {
      rows.get(id)?.remove();
      [rows, runs].forEach((map) => map.delete(id));
    }
    listed.forEach(update);
    none.hidden = runs.size > 0;
  }

  workbench.on("submitted", (run) => {
    mine.add(run.id);
    if (!runs.has(run.id)) update(run);
  });
  // The frame says when the server does not answer.
  const timer = setInterval(() => document.querySelector("dialog") || poll().catch(() => {}), POLL_MILLISECONDS);
  signal.addEventListener("abort", () => clearInterval(timer));
  await poll();
}
