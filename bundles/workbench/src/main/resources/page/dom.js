// Builds elements. Whatever is given as a child becomes text, never markup.

/** An attribute named onX listens for X; one that is false or undefined is left out. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, ...children);
}

/** Replaces an element's children. Arrays are flattened, and false, null and undefined left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return element;
}

/** The same, and the control with the same data-focus has the focus afterwards. */
export function refill(element, ...children) {
  const focus = element.contains(document.activeElement) && document.activeElement.dataset.focus;
  fill(element, ...children);
  const controls = [...element.querySelectorAll("[data-focus]")];
  if (focus) (controls.find((control) => control.dataset.focus === focus) ?? controls[0])?.focus({ preventScroll: true });
}

/** A result as the report writes it: four significant digits, or the whole number if it has more. */
export function format(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return value ?? "";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e9)) return value.toExponential(2);
  return String(size >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

/** A column is a name, or {name, unit}. A row is an array of numbers, texts and elements. */
export function table(columns, rows) {
  const kind = columns.map((_, j) => rows.some((row) => typeof row[j] === "number") && "number");
  const heading = (column, j) => h("th", { class: kind[j], scope: "col" }, column.name ?? column, column.unit ? h("small", {}, column.unit) : null);
  return h("div", { class: "scroll" }, h("table", {},
    h("thead", {}, h("tr", {}, columns.map(heading))),
    h("tbody", {}, rows.map((row) => h("tr", {}, row.map((cell, j) => h("td", { class: kind[j] }, format(cell))))))));
}

/** A choice is a text, or [value, text]. */
export function select(attributes, choices, chosen) {
  return h("select", attributes, choices.map((choice) => {
    const [value, text] = Array.isArray(choice) ? choice : [choice, choice];
    return h("option", { value, selected: String(value) === String(chosen) }, text);
  }));
}

/** Asks in a dialog. Fields are controls by label. Gives their values in order, or undefined if it is dismissed. */
export function ask(question, action, fields = {}) {
  return new Promise((resolve) => {
    const dialog = h("dialog", { "aria-label": question }, h("form", { method: "dialog" },
      h("h2", {}, question),
      Object.entries(fields).map(([label, control]) => h("label", { class: "field" }, h("span", {}, label), control)),
      h("div", { class: "bar" },
        h("button", { class: "primary", value: "yes" }, action),
        h("button", { type: "button", onclick: () => dialog.close() }, "Cancel"))));
    dialog.addEventListener("close", () => {
      resolve(dialog.returnValue ? Object.values(fields).map((control) => control.value) : undefined);
      dialog.remove();
    });
    document.body.append(dialog);
    dialog.showModal();
  });
}

const loaded = new Map();

/** Loads a classic script or a style sheet, once. */
export function load(url) {
  const href = String(url);
  if (!loaded.has(href)) {
    loaded.set(href, new Promise((onload, reject) => {
      const onerror = () => {
        loaded.delete(href);
        reject(new Error(`${href} did not load.`));
      };
      document.head.append(href.endsWith(".css") ? h("link", { rel: "stylesheet", href, onload, onerror }) : h("script", { src: href, onload, onerror }));
    }));
  }
  return loaded.get(href);
}
