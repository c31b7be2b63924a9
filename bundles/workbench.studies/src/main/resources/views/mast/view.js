// From a mast file to a site of a study.
import { columnsEditor } from "./columns.js";

/** That of the IEC classes, in kg/m3. */
const STANDARD_DENSITY = 1.225;

export const opens = (path) => /\.(csv|tsv|txt|dat|prn)$/i.test(path);

/** The path of a file from the folder of another. Both start from the workspace. */
function relative(file, study) {
  const to = file.split("/");
  const from = study.split("/").slice(0, -1);
  while (from.length > 0 && to.length > 1 && from[0] === to[0]) [from, to].forEach((parts) => parts.shift());
  return [...from.map(() => ".."), ...to].join("/");
}

export async function mount(element, workbench, input) {
  const { h, fill, call } = workbench;
  const body = h("div");
  const failure = h("div", { role: "alert" });
  const picker = h("input", { type: "file", "aria-label": "Mast file", onchange: () => attempt(upload) });
  element.append(h("div", { class: "page" },
    h("h2", {}, input.path ?? "Import a mast"),
    !input.path && [h("p", { class: "note" }, "Ten-minute records as delimited text. The file is copied into the workspace's folder data."), picker],
    body, failure));

  async function attempt(work) {
    fill(failure);
    try {
      await work();
    } catch (error) {
      fill(failure, h("p", { class: "problem" }, error.message)).scrollIntoView({ block: "nearest" });
    }
  }

  async function upload() {
    const [file] = picker.files;
    fill(body);
    if (file && (await workbench.upload(`data/${file.name}`, file))) {
      workbench.emit("files", `data/${file.name}`);
      await propose(`data/${file.name}`);
    }
  }

  async function propose(file) {
    const proposal = await call("POST", "/proposals", { climate: "mast", file });
    const declared = (await workbench.providers()).providers.find((own) => own.kind === "climate" && own.type === "mast" && own.serves).options;
    const stem = file.split("/").pop().replace(/\.[^.]*$/, "");
    const name = h("input", { name: "site", required: true, value: stem });
    const study = h("input", { name: "study", required: true, value: `${stem}.yaml`, pattern: ".*\\.ya?ml" });
    const onsubmit = (event) => {
      event.preventDefault();
      const path = study.value.trim().replaceAll("\\", "/");
      attempt(() => addSite(path, { name: name.value, climate: { type: "mast", files: relative(file, path), ...proposal.options } }));
    };
    fill(body, h("form", { onsubmit },
      columnsEditor(workbench, proposal, declared),
      h("h3", {}, "The site"),
      h("label", { class: "field" }, h("span", {}, "Name"), name),
      h("label", { class: "field" }, h("span", {}, "Study"), study),
      h("p", { class: "note" }, "If that study exists, the site is added to it. If not, it is made, with the NREL 5 MW turbine and an IEC class to compare with."),
      h("div", { class: "bar" }, h("button", { class: "primary" }, "Add the site"))));
  }

  async function addSite(path, site) {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const { entries } = await call("GET", `/folders?path=${encodeURIComponent(folder)}`).catch(() => ({ entries: [] }));
    const exists = entries.some((entry) => entry.path === path);
    const source = await (exists ? workbench.request("GET", `${workbench.filePath(path)}&text=true`) : fetch(new URL("starter.yaml", import.meta.url)));
    let text = await source.text();
    const changes = [[["sites", "-"], site]];
    if (!exists) changes.push([["title"], `The NREL 5 MW turbine at ${site.name}`]);
    if (!exists && site.climate.density) changes.push([["sites", "0", "fixed", "air_density"], STANDARD_DENSITY]);
    for (const [steps, value] of changes) {
      ({ text } = await call("POST", "/edits", { study: path, text, path: steps, value: JSON.stringify(value) }));
    }
    await workbench.request("PUT", workbench.filePath(path), { body: text, headers: exists ? { "If-Match": source.headers.get("ETag") } : {} });
    workbench.say(`The site is added to ${path}.`);
    workbench.emit("files", path);
    await workbench.openFile(path);
  }

  if (input.path) await attempt(() => propose(input.path));
}
