// The workspace as a tree. Folders are read when they are opened.

export async function mount(element, workbench) {
  const { h, call, ask } = workbench;
  await workbench.load(new URL("view.css", import.meta.url));
  const expanded = new Set();
  const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
  let rows = [];
  let current;

  const tree = h("ul", { role: "tree", "aria-label": "Files", onkeydown: key });
  const picker = h("input", { type: "file", multiple: true, hidden: true, onchange: upload });
  const action = (text, onclick) => h("button", { class: "quiet", onclick }, text);
  element.append(h("div", { class: "bar" }, action("New study", create), action("Upload", () => picker.click()), action("Refresh", refresh), picker), tree);

  async function read(folder, level) {
    const { entries, truncated } = await call("GET", `/folders?path=${encodeURIComponent(folder)}`);
    if (truncated) workbench.say(`Only the first ${entries.length} files of '${folder}' are shown.`);
    const found = [];
    for (const entry of entries.sort((a, b) => b.folder - a.folder)) {
      found.push({ ...entry, level }, ...(entry.folder && expanded.has(entry.path) ? await read(entry.path, level + 1) : []));
    }
    return found;
  }

  async function refresh() {
    rows = await read("", 1);
    draw();
  }

  function draw() {
    const stop = rows.find((row) => row.path === current) ?? rows[0];
    workbench.refill(tree, rows.map((row) => h("li", {
      role: "treeitem", title: row.path, "data-focus": row.path, tabindex: row === stop ? 0 : -1, class: /\.ya?ml$/i.test(row.path) && "study",
      "aria-level": row.level, "aria-selected": String(row.path === current), "aria-expanded": row.folder && String(expanded.has(row.path)),
      style: `padding-left: ${14 * row.level - 6}px`, onclick: () => activate(row),
    }, row.path.split("/").pop())));
  }

  function moveTo(row) {
    if (!row) return;
    current = row.path;
    draw();
    tree.children[rows.indexOf(row)].focus();
  }

  async function activate(row) {
    moveTo(row);
    if (!row.folder) return workbench.openFile(row.path);
    if (!expanded.delete(row.path)) expanded.add(row.path);
    await refresh();
  }

  function key(event) {
    const index = [...tree.children].indexOf(event.target);
    const row = rows[index];
    const act = {
      ArrowDown: () => moveTo(rows[index + 1]),
      ArrowUp: () => moveTo(rows[index - 1]),
      Home: () => moveTo(rows[0]),
      End: () => moveTo(rows.at(-1)),
      ArrowRight: () => row.folder && (expanded.has(row.path) ? moveTo(rows[index + 1]) : activate(row)),
      ArrowLeft: () => (expanded.has(row.path) ? activate(row) : moveTo(rows.find((other) => other.path === parentOf(row.path)))),
      Enter: () => activate(row),
      Delete: () => row.folder || remove(row.path),
    }[event.key];
    if (act) {
      event.preventDefault();
      act();
    }
  }

  async function remove(path) {
    if (!(await ask(`Delete ${path}? This cannot be undone.`, "Delete"))) return;
    await call("DELETE", workbench.filePath(path));
    await refresh();
  }

  async function upload() {
    const chosen = rows.find((row) => row.path === current);
    const folder = chosen?.folder ? chosen.path : parentOf(chosen?.path ?? "");
    const files = [...picker.files];
    picker.value = "";
    for (const file of files) {
      const path = folder ? `${folder}/${file.name}` : file.name;
      workbench.say(`Uploading ${path}…`);
      workbench.say((await workbench.upload(path, file)) ? `Uploaded ${path}.` : "");
      workbench.emit("files", path);
    }
  }

  async function create() {
    const templates = (await workbench.providers()).providers.filter((own) => own.kind === "template" && own.serves);
    const answer = await ask("A new study, with synthetic data to replace", "Create", {
      Template: workbench.select({}, templates.map((own) => own.type), "onshore"),
      Folder: h("input", { required: true, value: "my-site" }),
    });
    if (!answer) return;
    const { files } = await call("POST", "/studies", { template: answer[0], folder: answer[1] });
    workbench.emit("files", files[0]);
    await workbench.openFile(files[0]);
  }

  workbench.on("files", (path) => {
    for (let folder = parentOf(path); folder; folder = parentOf(folder)) expanded.add(folder);
    current = path;
    refresh();
  });
  await refresh();
}
