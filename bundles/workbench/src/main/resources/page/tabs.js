// A stack of panels behind tabs.
import { ask, fill, h } from "./dom.js";

let count = 0;

export class Tabs {
  #list = h("div", { role: "tablist", onkeydown: (event) => this.#key(event) });
  #tabs = [];
  #element;
  #closable;

  constructor(element, closable) {
    this.#element = element;
    this.#closable = closable;
    element.prepend(this.#list);
  }

  get all() {
    return [...this.#tabs];
  }

  /** Gives the tab, which has the caller's fields, a panel, and setModified. */
  add(title, fields) {
    const id = `tab-${++count}`;
    const label = h("span", {}, title);
    const tab = {
      ...fields,
      modified: false,
      panel: h("div", { role: "tabpanel", "aria-labelledby": id }),
      button: h("button", { id, role: "tab", title, onclick: () => this.show(tab) }, label,
        this.#closable && h("span", { class: "close", "aria-hidden": "true", onclick: (event) => {
          event.stopPropagation();
          this.#askToClose(tab);
        } }, "×")),
      setModified(modified) {
        tab.modified = modified;
        fill(label, modified ? `• ${title}` : title);
      },
    };
    this.#tabs.push(tab);
    this.#list.append(tab.button);
    this.#element.append(tab.panel);
    this.show(this.#closable ? tab : this.#tabs[0]);
    return tab;
  }

  show(chosen) {
    for (const tab of this.#tabs) {
      tab.button.setAttribute("aria-selected", tab === chosen);
      tab.button.tabIndex = tab === chosen ? 0 : -1;
      tab.panel.hidden = tab !== chosen;
    }
    chosen?.button.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  remove(tab) {
    const index = this.#tabs.indexOf(tab);
    const focused = tab.button === document.activeElement || tab.panel.contains(document.activeElement);
    this.#tabs.splice(index, 1);
    tab.closed();
    tab.button.remove();
    tab.panel.remove();
    if (!tab.panel.hidden) this.show(this.#tabs[Math.max(0, index - 1)]);
    if (focused) this.focus();
  }

  /** Gives whether there was a tab to take the focus. */
  focus() {
    const shown = this.#tabs.find((tab) => !tab.panel.hidden);
    shown?.button.focus();
    return Boolean(shown);
  }

  hasFocus() {
    return this.#element.contains(document.activeElement);
  }

  async #askToClose(tab) {
    if (!tab.modified || (await ask("This has changes that are not saved.", "Discard them"))) this.remove(tab);
  }

  #key(event) {
    const index = this.#tabs.findIndex((tab) => tab.button === event.target);
    const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % this.#tabs.length, Home: 0, End: -1 }[event.key];
    if (next !== undefined) {
      this.show(this.#tabs.at(next));
      this.focus();
    } else if (event.key === "Delete" && this.#closable) {
      this.#askToClose(this.#tabs[index]);
    }
  }
}
