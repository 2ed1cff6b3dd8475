"use strict";
// The layers and the legend of the situation that is shown.

class Sidebar {
  constructor(state, repaint, search) {
    Object.assign(this, { state, repaint, search });
    for (const option of ["tracks", "otherLines", "names", "everything"]) {
      state[option] = byId(option).checked;
      byId(option).addEventListener("change", ({ target }) => {
        state[option] = target.checked;
        repaint();
      });
    }
    for (const tab of byId("tabs").children) {
      tab.addEventListener("click", () => {
        press(tab);
        for (const list of ["layers", "legend"]) byId(list).hidden = list !== tab.getAttribute("aria-controls");
      });
    }
    byId("all-on").addEventListener("click", () => this.hide([]));
    byId("all-off").addEventListener("click", () => this.hide(this.families.map(({ name }) => name)));
  }

  /** The families in use, those with the most main objects first, each with its symbols and how often they are drawn. */
  static tally(marks) {
    const families = new Map();
    for (const { symbol } of marks) {
      if (!families.has(symbol.family)) families.set(symbol.family, { name: symbol.family, total: 0, main: 0, counts: new Map() });
      const family = families.get(symbol.family);
      family.total++;
      if (symbol.rank === 0) family.main++;
      family.counts.set(symbol, (family.counts.get(symbol) ?? 0) + 1);
    }
    return [...families.values()].sort((a, b) => b.main - a.main || a.name.localeCompare(b.name, "en"));
  }

  update() {
    this.families = Sidebar.tally(this.state.situation.marks);
    const none = () => !this.families.length && element("p", { class: "note heading" }, "This design has no point objects.");
    byId("families").replaceChildren(element("div", {}, none(), this.families.map((family) => this.layer(family))));
    byId("legend").replaceChildren(element("div", {}, none(), this.families.map((family) => this.legend(family))));
  }

  hide(names) {
    this.state.hiddenFamilies = new Set(names);
    this.update();
    this.repaint();
  }

  layer({ name, total, counts }) {
    const { hiddenFamilies, pictures } = this.state;
    const [[typical]] = [...counts].sort(([a, m], [b, n]) => a.placeholder - b.placeholder || a.rank - b.rank || n - m);
    const onchange = ({ target }) => {
      if (target.checked) hiddenFamilies.delete(name);
      else hiddenFamilies.add(name);
      this.repaint();
    };
    const box = element("input", { type: "checkbox", value: name, onchange });
    box.checked = !hiddenFamilies.has(name);
    return element("label", { class: "row" }, box, pictures.thumbnail(typical), rowText(name), Sidebar.count(total));
  }

  legend({ name, counts }) {
    const entries = [...counts].sort(([a], [b]) => a.id.localeCompare(b.id, "en", { numeric: true }));
    return [
      element("div", { class: "heading" }, element("h2", {}, name)),
      entries.map(([symbol, count]) =>
        element("button", { class: "row", title: `Find ${symbol.id}`, onclick: () => this.search.ask(symbol.id) },
          this.state.pictures.thumbnail(symbol), rowText(symbol.name, symbol.description), Sidebar.count(count))),
    ];
  }

  static count(count) {
    return element("span", { class: "count" }, formatCount(count));
  }
}
