// The frame. It holds no view of its own: it asks the server which are installed, and follows them as they come and go.
import * as api from "./api.js";
import * as dom from "./dom.js";
import { Tabs } from "./tabs.js";

const POLL_MILLISECONDS = 1500;
const { h, fill } = dom;
const part = (id) => document.getElementById(id);
const stacks = { side: new Tabs(part("side"), false), main: new Tabs(part("main"), true), bottom: new Tabs(part("bottom"), false) };
const stackOf = (view) => stacks[view.region] ?? stacks.main;
const allTabs = () => Object.values(stacks).flatMap((stack) => stack.all);
const bus = new EventTarget();
const emit = (name, detail) => bus.dispatchEvent(new CustomEvent(name, { detail }));
let views = new Map();
let revision;
let providers;

function say(text, failed = false) {
  fill(part("status"), text).className = failed ? "missed" : "";
}

/** Shows a view with an input, in the tab that has it already if there is one. */
function open(type, input = {}, title = undefined) {
  const view = views.get(type);
  if (!view) return say(`The view '${type}' is not installed.`, true);
  const stack = stackOf(view);
  const key = type + JSON.stringify(input);
  const known = stack.all.find((tab) => tab.key === key);
  if (known) stack.show(known);
  else mount(stack.add(title ?? view.title, { key, type, input, closed() { this.life.abort(); } }));
  if (stack === stacks.main) stack.focus();
}

/** In the first view whose module says that it opens such a file. */
async function openFile(path) {
  const name = path.split("/").pop();
  for (const view of views.values()) {
    if ((await import(view.module).catch(() => ({}))).opens?.(path)) return open(view.type, { path }, name);
  }
  if (await dom.ask(`No view shows ${name}.`, "Download it")) await api.download(api.filePath(path), name);
}

async function mount(tab) {
  const view = views.get(tab.type);
  tab.life?.abort();
  tab.life = new AbortController();
  tab.module = view.module;
  const { signal } = tab.life;
  const element = h("div", { class: "view", "data-view": view.type });
  fill(tab.panel, element);
  const workbench = {
    ...api, ...dom, open, openFile, say, emit, signal,
    on: (name, listener) => bus.addEventListener(name, (event) => listener(event.detail), { signal }),
    providers: () => (providers ??= api.call("GET", "/providers").catch((error) => {
      providers = undefined;
      throw error;
    })),
    setModified: tab.setModified,
  };
  try {
    await (await import(view.module)).mount(element, workbench, tab.input);
  } catch (error) {
    fill(element, h("p", { class: "problem", role: "alert" }, `${view.title} cannot be shown. ${error.message}`));
  }
}

function follow(installed) {
  const before = views;
  views = new Map(installed.map((view) => [view.type, view]));
  // A tab with changes that are not saved outlives its view, until the user closes it.
  for (const tab of allTabs().filter((own) => !own.modified)) {
    if (!views.has(tab.type)) stackOf(before.get(tab.type) ?? {}).remove(tab);
    else if (views.get(tab.type).module !== tab.module) mount(tab);
  }
  installed.filter((view) => stackOf(view) !== stacks.main && !before.has(view.type)).forEach((view) => open(view.type));
  dom.refill(part("toolbar"), installed.filter((view) => view.region === "main").map((view) =>
    h("button", { title: view.description, "data-focus": view.type, onclick: () => open(view.type) }, view.title)));
}

async function poll() {
  try {
    const found = await api.call("GET", "/views");
    if (found.revision !== revision) {
      fill(part("workspace"), (await api.call("GET", "/health")).workspace);
      revision = found.revision;
      providers = undefined;
      follow(found.views);
      emit("providers");
    }
    fill(part("connection"));
  } catch (error) {
    fill(part("connection"), error.problem ? error.message : "The server does not answer.");
    if (error.problem?.status === 401) return;
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

addEventListener("keydown", (event) => {
  if (event.key !== "F6") return;
  event.preventDefault();
  const toolbar = {
    hasFocus: () => part("toolbar").contains(document.activeElement),
    focus: () => (part("toolbar").firstChild?.focus(), toolbar.hasFocus()),
  };
  const parts = [toolbar, ...Object.values(stacks)];
  if (event.shiftKey) parts.reverse();
  const next = parts.findIndex((own) => own.hasFocus()) + 1;
  [...parts.slice(next), ...parts].some((own) => own.focus());
}, true);
addEventListener("beforeunload", (event) => allTabs().some((tab) => tab.modified) && event.preventDefault());
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  if (event.reason?.name !== "AbortError") say(event.reason?.message ?? String(event.reason), true);
});
poll();
