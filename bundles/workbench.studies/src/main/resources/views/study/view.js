// A study as a form beside its YAML. The text is the study; the form is drawn from it, and checked with it.
import { Form } from "./form.js";
import { textEditor } from "./text.js";

const PAUSE_MILLISECONDS = 400;

export const opens = (path) => /\.ya?ml$/i.test(path);

function duration(seconds) {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export async function mount(element, workbench, { path }) {
  const { h, fill, call } = workbench;
  await workbench.load(new URL("view.css", import.meta.url));
  const read = () => workbench.request("GET", `${workbench.filePath(path)}&text=true`);
  const response = await read();
  let tag = response.headers.get("ETag");
  let edits = Promise.resolve();
  let timer;
  let checking = false;
  let problem;

  const form = new Form(workbench, (changes) => {
    edits = edits.then(() => apply(changes)).catch((error) => workbench.say(error.message, true));
  });
  const yaml = h("div", { class: "yaml", "aria-label": "The study as YAML" });
  const outcome = h("div", { class: "outcome", role: "status" });
  element.append(
    h("div", { class: "bar" },
      h("button", { class: "primary", title: "Ctrl+Enter", onclick: run }, "Run"),
      h("button", { title: "Ctrl+S", onclick: save }, "Save"),
      h("span", { class: "note" }, path)),
    form.pane, yaml, outcome);
  const text = await textEditor(yaml, workbench, await response.text(), changed);
  let saved = text.get();

  function changed() {
    workbench.setModified(text.get() !== saved);
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MILLISECONDS);
  }

  async function apply(changes) {
    const before = text.get();
    let edited = { text: before };
    for (const change of changes) {
      edited = await call("POST", "/edits", { study: path, text: edited.text, path: change.path, value: JSON.stringify(change.value) });
    }
    if (text.get() !== before) return apply(changes);
    text.set(edited.text);
    await draw(edited.outline);
  }

  let drawn;
  async function draw(outline) {
    const installed = await workbench.providers();
    if (drawn?.installed === installed && drawn.outline === JSON.stringify(outline)) return;
    drawn = { installed, outline: JSON.stringify(outline) };
    form.draw(installed, outline);
    form.mark(problem);
  }

  async function refresh() {
    if (workbench.signal.aborted) return;
    const asked = text.get();
    const outline = await call("POST", "/outlines", { study: path, text: asked }).catch(() => undefined);
    if (asked !== text.get()) return;
    if (outline) {
      await draw(outline);
    } else {
      drawn = undefined;
      form.suspend();
    }
    await check();
  }

  /** One at a time, and only the answer for the present text is shown. */
  async function check() {
    if (checking) return;
    checking = true;
    fill(outcome, h("p", { class: "note" }, "Checking…"));
    for (let asked; asked !== text.get() && !workbench.signal.aborted; ) {
      asked = text.get();
      const answer = await call("POST", "/checks", { study: path, text: asked }).catch((error) => ({ problem: error.problem ?? { detail: error.message } }));
      if (asked === text.get()) show(answer);
    }
    checking = false;
  }

  function show(answer) {
    const own = answer.problem?.file === path ? answer.problem : undefined;
    problem = own;
    form.mark(own);
    text.mark(own?.line, own?.detail);
    if (answer.problem) {
      const reveal = () => {
        form.mark(own)?.scrollIntoView({ block: "center" });
        if (own.line) text.goTo(own.line);
      };
      fill(outcome, h("p", { class: "problem" }, answer.problem.detail, own && h("button", { class: "quiet", onclick: reveal }, "Show")));
      return;
    }
    const valid = [h("strong", { class: "met" }, "Valid."), ` It will take about ${duration(answer.tables.cost.at(-1).seconds)}. `];
    const count = answer.warnings.length;
    fill(outcome, count === 0 ? h("p", {}, valid) : h("details", {},
      h("summary", {}, valid, h("span", { class: "doubt" }, count === 1 ? "1 warning" : `${count} warnings`)),
      h("ul", { class: "doubt" }, answer.warnings.map((warning) => h("li", {}, warning)))));
  }

  /** Gives whether the file now holds the text. */
  async function save() {
    await edits;
    const body = text.get();
    const put = (expected) => workbench.request("PUT", workbench.filePath(path), { body, headers: { "If-Match": expected } });
    const current = await read().catch(() => undefined);
    await current?.text();
    const untouched = current?.headers.get("ETag") === tag;
    if (untouched && body === saved) return true;
    if (!untouched && !(await workbench.ask(`${path} was changed or removed since it was opened here.`, "Save this text over it"))) return false;
    tag = (await put(untouched ? tag : "*")).headers.get("ETag");
    saved = body;
    workbench.setModified(text.get() !== saved);
    workbench.say(`Saved ${path}.`);
    return true;
  }

  async function run() {
    if (!(await save())) return;
    const submitted = await call("POST", "/runs", { study: path });
    workbench.say(`Run ${submitted.id} is submitted.`);
    workbench.emit("submitted", submitted);
  }

  // On the window, so that the keys also work while the focus is on the tab.
  addEventListener("keydown", (event) => {
    const action = (event.ctrlKey || event.metaKey) && element.checkVisibility() && { s: save, Enter: run }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }, { signal: workbench.signal });
  workbench.on("providers", refresh);
  workbench.on("files", async (changedPath) => {
    if (changedPath === path && text.get() === saved) {
      const again = await read();
      tag = again.headers.get("ETag");
      saved = await again.text();
      text.set(saved);
    }
    await refresh();
  });
  await refresh();
}
