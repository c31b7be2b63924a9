// A form from declared options and an outline of the YAML. It holds no values: each change is an edit of the text.

const isNested = (option) => option.kind === "group" || option.kind === "provider";
const isBlank = (node) => !node || (node.kind === "value" && node.text === "");
const child = (node, key) => (node?.kind === "map" ? node.children.find((own) => own.key === key) : undefined);
const words = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");

// A place has the path of an edit, and the key by which the engine's errors name it.
const below = (place, name) => ({ path: [...place.path, name], key: place.key ? `${place.key}.${name}` : name });
const itemAt = (place, index) => ({ path: [...place.path, String(index)], key: `${place.key}[${index + 1}]` });

/** What a new value starts as: with the keys that it must have. */
function blank(option) {
  if (option.kind !== "group") return option.kind === "provider" ? {} : "";
  return Object.fromEntries(option.members.filter((own) => own.required).map((own) => [own.name, own.shape === "single" ? blank(own) : ""]));
}

export class Form {
  #workbench;
  #edit;
  #installed;
  #unfolded = new Set();
  #drawing = false;

  /** edit takes changes, each {path, value}; one without a value removes. */
  constructor(workbench, edit) {
    this.#workbench = workbench;
    this.#edit = edit;
    // The help has a place of its own, so that no field moves from under the pointer when the focus does.
    const help = workbench.h("p", { class: "help note", id: `help-${crypto.getRandomValues(new Uint32Array(1))}` });
    const onfocusin = ({ target }) => {
      help.textContent = target.closest("[data-help]")?.dataset.help ?? "";
      target.setAttribute("aria-describedby", help.id);
    };
    this.element = workbench.h("div", { class: "form", role: "form", "aria-label": "The study as a form", onfocusin });
    this.pane = workbench.h("div", { class: "form-pane" }, this.element, help);
  }

  draw(installed, outline) {
    this.#installed = installed;
    const typing = this.element.contains(document.activeElement) && document.activeElement;
    const { scrollTop } = this.element;
    this.#drawing = true;
    this.#workbench.refill(this.element, this.#h("fieldset", {}, installed.study.map((option) => this.#option(option, outline, { path: [], key: "" }))));
    this.#drawing = false;
    this.element.scrollTop = scrollTop;
    const again = document.activeElement;
    if (typing?.tagName === "INPUT" && again.dataset.focus === typing.dataset.focus) {
      if (typing.value !== typing.defaultValue) again.value = typing.value;
      again.setSelectionRange(typing.selectionStart, typing.selectionEnd);
    }
  }

  /** While the text is not YAML, the form shows the last that was. */
  suspend() {
    this.element.firstChild?.setAttribute("disabled", "");
  }

  /** Shows a problem at its field, or at the nearest that holds it; or, without one, clears it. */
  mark(problem) {
    this.element.querySelectorAll(".problem").forEach((old) => old.remove());
    this.element.querySelectorAll("[aria-invalid]").forEach((old) => old.removeAttribute("aria-invalid"));
    const holds = (key) => problem?.key === key || [".", "["].some((mark) => problem?.key?.startsWith(key + mark));
    const [place] = [...this.element.querySelectorAll("[data-key]")].filter((own) => holds(own.dataset.key)).sort((a, b) => b.dataset.key.length - a.dataset.key.length);
    if (!place) return undefined;
    const message = this.#h("p", { class: "problem" }, `${problem.cause[0].toUpperCase()}${problem.cause.slice(1)}. ${problem.remedy}`);
    if (place.tagName === "FIELDSET") {
      place.firstChild.after(message);
    } else {
      place.append(message);
      place.querySelector("input, select")?.setAttribute("aria-invalid", "true");
    }
    return message;
  }

  #h(...parts) {
    return this.#workbench.h(...parts);
  }

  #set(place, value) {
    this.#edit([{ path: place.path, value }]);
  }

  #option(option, parent, parentPlace) {
    const place = below(parentPlace, option.name);
    const node = child(parent, option.name);
    const title = words(option.name);
    if (option.shape === "single" || node?.kind === "alias") return this.#value(option, node, place, title);
    if (option.shape === "map") return this.#box(title, place, option, [this.#entries(option, node, place)]);
    return isNested(option) ? this.#box(title, place, option, this.#items(option, node, place)) : this.#field(title, place, option, this.#words(option, node, place));
  }

  #value(option, node, place, title, removable = false) {
    const remove = removable && this.#button("Remove", `Remove ${title}`, place, () => this.#set(place, undefined));
    if (node?.kind === "alias") return this.#field(title, place, option, [this.#h("span", { class: "note" }, `The same as “${node.text}” above.`), remove]);
    if (!isNested(option)) return this.#field(title, place, option, [this.#control(option, node?.text ?? "", place, (text) => this.#set(place, text || undefined)), remove]);
    const shared = node?.anchor && this.#h("p", { class: "note" }, `Named “${node.anchor}”: a change here holds wherever that name is used.`);
    return this.#box(title, place, option, [shared, option.kind === "group" ? this.#group(option.members, node, place) : this.#provider(option, node, place)], remove);
  }

  /** The keys that are given or needed, and the others folded. Those are drawn only when unfolded, as providers may nest without end. */
  #group(options, node, place) {
    const { fill } = this.#workbench;
    const shown = options.filter((option) => option.required || child(node, option.name));
    const rest = options.filter((option) => !shown.includes(option));
    const draw = (list) => list.map((option) => this.#option(option, node, place));
    const open = this.#unfolded.has(place.key);
    const more = this.#h("div", {}, open && draw(rest));
    const ontoggle = ({ target }) => {
      this.#unfolded[target.open ? "add" : "delete"](place.key);
      if (target.open && !more.firstChild) fill(more, draw(rest));
    };
    return [
      child(node, "<<") && this.#h("p", { class: "note" }, "It also has the keys that << merges in. One that is given here takes their place."),
      draw(shown),
      rest.length > 0 && this.#h("details", { open, ontoggle }, this.#h("summary", { "data-focus": `more ${place.key}` }, `${rest.length} more`), more),
    ];
  }

  #offered(option) {
    return this.#installed.providers.filter((own) => own.kind === option.provider && own.serves);
  }

  #provider(option, node, place) {
    const type = (node?.kind === "value" ? node : child(node, "type"))?.text ?? "";
    const offered = this.#offered(option);
    const declared = (name) => [...option.members, ...(offered.find((own) => own.type === name)?.options ?? [])];
    const choose = async (chosen) => {
      const kept = chosen ? ["type", ...declared(chosen).map((own) => own.name)] : ["type"];
      const lost = node?.kind === "map" ? node.children.map((own) => own.key).filter((key) => !kept.includes(key)) : [];
      // One arrow key changes a closed list, and must not take options with it unasked.
      if (lost.length > 0 && !(await this.#workbench.ask(`This removes ${lost.join(", ")}.`, "Change the type"))) return false;
      if (!chosen || node?.kind !== "map") return this.#set(place, chosen ? { type: chosen } : undefined);
      return this.#edit([{ path: [...place.path, "type"], value: chosen }, ...lost.map((key) => ({ path: [...place.path, key] }))]);
    };
    const help = offered.find((own) => own.type === type)?.description ?? option.help;
    const typeOption = { kind: "choice", choices: offered.map((own) => own.type), help };
    const version = { name: "version", kind: "text", shape: "single", help: "Pins the provider's bundle: 1.2 for any 1.2.x, or a range such as [1.2, 2)." };
    return [
      this.#field("Type", below(place, "type"), typeOption, this.#control(typeOption, type, below(place, "type"), choose)),
      type && (node.kind === "map" ? this.#group([...declared(type), version], node, place) : this.#button("Show its options", `Show the options of ${type}`, place, () => choose(type))),
    ];
  }

  #items(option, node, place) {
    const title = (index) => `${words(option.name).replace(/(ys)es$|s$/, (_, stem) => (stem ? "ysis" : ""))} ${index + 1}`;
    if (!isBlank(node) && node.kind !== "list") return [this.#value(option, node, place, title(0), true)];
    const items = node?.children ?? [];
    return [
      items.map((item, index) => this.#value(option, item, itemAt(place, index), title(index), true)),
      this.#button("Add", `Add to ${option.name}`, place, () => this.#set(below(place, "-"), blank(option))),
    ];
  }

  /** A list of plain values: a box for each, and an empty one for the next. */
  #words(option, node, place) {
    const texts = isBlank(node) ? [] : node.kind === "list" ? node.children.map((own) => own.text) : [node.text];
    const commit = (index) => (text) => {
      const changed = texts.toSpliced(index, 1, text).filter(Boolean);
      this.#set(place, changed.length > 1 ? changed : changed[0]);
    };
    return [...texts, ""].map((text, index) => this.#control(
      index === 0 ? option : { ...option, default: "and another" }, text, index === 0 ? place : itemAt(place, index), commit(index)));
  }

  #entries(option, node, place) {
    const fresh = { key: `${place.key}.+` };
    const add = (name) => name && !child(node, name) && this.#set(below(place, name), blank(option));
    return [
      (node?.kind === "map" ? node.children : []).map((entry) => this.#value(option, entry, below(place, entry.key), entry.key, true)),
      this.#field("Add", fresh, option, this.#control({ kind: "text", default: "a name" }, "", fresh, add)),
    ];
  }

  #control(option, text, place, commit) {
    const attributes = { "data-focus": place.key, "aria-label": place.key, "aria-required": option.required && "true" };
    const choices = option.kind === "flag" ? ["true", "false"] : option.kind === "choice" && option.choices;
    if (choices) {
      const all = [["", option.default ? `(${option.default})` : ""], ...new Set([...choices, text].filter(Boolean))];
      const onchange = async ({ target }) => {
        if ((await commit(target.value)) === false) target.value = text;
      };
      return this.#workbench.select({ ...attributes, onchange }, all, text);
    }
    const done = ({ target }) => {
      if (this.#drawing || target.value === target.defaultValue) return;
      target.defaultValue = target.value;
      commit(target.value.trim());
    };
    return this.#h("input", {
      ...attributes, value: text, placeholder: option.default, spellcheck: "false", autocomplete: "off",
      onblur: done, onkeydown: (event) => (event.key === "Enter" || (event.key === "s" && (event.ctrlKey || event.metaKey))) && done(event),
    });
  }

  #button(text, label, place, onclick) {
    return this.#h("button", { class: "quiet", "aria-label": label, "data-focus": `${text} ${place.key}`, onclick }, text);
  }

  #field(title, place, option, controls) {
    const box = this.#h("div", { class: "controls" }, controls, option.unit ? this.#h("span", { class: "note" }, option.unit) : null);
    return this.#h("div", { class: "field", "data-key": place.key, "data-help": option.help + (option.range ? ` (${option.range})` : "") },
      this.#h("label", { title: option.help, onclick: () => box.querySelector("input, select")?.focus() }, title),
      box);
  }

  #box(title, place, option, content, remove = false) {
    return this.#h("fieldset", { "data-key": place.key, "data-help": option.help }, this.#h("legend", { title: option.help }, title, remove), content.flat(Infinity).filter(Boolean));
  }
}
