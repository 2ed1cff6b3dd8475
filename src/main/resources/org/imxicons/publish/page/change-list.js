"use strict";
// The sidebar's list of changes, by kind of change and of object, with their key, their filters and the way to step through them.

class ChangeList {
  /** With no more changes than this, every group is open. */
  static FEW = 40;

  opened = new Set();

  constructor(state, comparison, visit, repaint) {
    Object.assign(this, { state, comparison, visit, repaint });
    const collator = new Intl.Collator("en", { numeric: true });
    const order = (change) => comparison.kinds.indexOf(change.kind);
    this.all = comparison.changes.toSorted((a, b) =>
      order(a) - order(b) || collator.compare(a.object.kind.path, b.object.kind.path) || collator.compare(a.object.name, b.object.name));
    const keys = groupBy(this.all.flatMap(({ properties }) => [...new Set(properties.map(({ generalKey }) => generalKey))]), (key) => key);
    byId("changed-key").append(...[...keys].sort(([, a], [, b]) => b.length - a.length)
      .map(([key, { length }]) => element("option", { value: key }, `${key.replaceAll("@", "")} (${formatCount(length)})`)));
    byId("changed-key").addEventListener("change", ({ target }) => this.refilter((filter) => (filter.changedKey = target.value)));
    byId("previous-change").addEventListener("click", () => this.step(-1));
    byId("next-change").addEventListener("click", () => this.step(1));
    byId("omissions").textContent = `Left out: ${comparison.omissions.join("; ") || "nothing"}.`;
    byId("show-changes").hidden = false;
  }

  refilter(change) {
    change(this.state.filter);
    this.list();
    this.repaint();
  }

  update() {
    const { comparison, state: { filter, look } } = this;
    const line = (colour, millimetres, dashes = []) => {
      const [dash, gap] = dashes.map((widths) => widths * millimetres * PIXELS_PER_MM);
      const sample = element("span", { class: "change-line" });
      sample.style.height = `${millimetres * PIXELS_PER_MM}px`;
      sample.style.background = dash ? `repeating-linear-gradient(90deg, ${colour} 0 ${dash}px, transparent 0 ${dash + gap}px)` : colour;
      return sample;
    };
    const rows = comparison.kinds.map((kind) => element("label", { class: "row" },
      checkbox(kind.key, !filter.hiddenKinds.has(kind), (on) => this.refilter(() => filter.hiddenKinds[on ? "delete" : "add"](kind))),
      changeMark(kind, look), line(look.colours[kind.colour], comparison.line, kind.dashes), rowText(kind.title),
      rowCount(this.all.filter((change) => change.kind === kind).length)));
    const moved = this.all.filter(({ tie }) => tie);
    const faint = line(look.colours["map-ink"], comparison.line);
    faint.style.opacity = comparison.unchangedOpacity;
    refill(byId("change-kinds"), rows,
      moved.length > 0 && element("p", { class: "row key" }, line(look.colours[moved[0].kind.colour], comparison.thinLine), rowText("Tie to the old place"), rowCount(moved.length)),
      element("p", { class: "row key" }, faint, rowText("Unchanged"), rowCount(comparison.unchanged)));
    this.list();
  }

  list() {
    this.listed = this.all.filter((change) => this.state.filter.passes(change));
    this.rows = new Map();
    this.groups = new Map();
    refill(byId("change-list"), [...groupBy(this.listed, ({ kind }) => kind)].map(([kind, changes]) => [
      element("div", { class: "heading" }, changeMark(kind, this.state.look), element("h2", {}, kind.title)),
      [...groupBy(changes, ({ object }) => object.kind.path)].map(([path, alike]) => this.group(`${kind.key} ${path}`, path, alike)),
    ]));
    this.showSelection();
  }

  /** Its rows are made when it is first opened. */
  group(id, path, changes) {
    const group = element("details", {}, element("summary", { class: "row", title: path }, rowText(path), rowCount(changes.length)));
    const open = () => {
      group.open = true;
      if (group.children.length === 1) group.append(element("div", {}, changes.map((change) => this.row(change))));
    };
    group.addEventListener("toggle", () => {
      this.opened[group.open ? "add" : "delete"](id);
      if (group.open) open();
    });
    if (this.opened.has(id) || this.listed.length <= ChangeList.FEW) open();
    for (const change of changes) this.groups.set(change, open);
    return group;
  }

  row(change) {
    const { object, moved, properties } = change;
    const keys = new Set(properties.map(({ generalKey }) => generalKey.split(/[.:]/).pop().replace("@", "")));
    const what = [moved > 0 && `moved ${formatMetres(moved)}`, ...keys].filter(Boolean).join(", ");
    const row = element("button", { class: "row", onclick: () => this.visit(object) },
      this.state.look.thumbnail(object.symbol), rowText(object.title, what || object.symbol?.description));
    this.rows.set(change, row);
    return row;
  }

  showSelection() {
    const change = this.state.selected?.change;
    const index = this.listed.indexOf(change);
    this.current?.removeAttribute("aria-current");
    this.groups.get(change)?.();
    this.current = this.rows.get(change);
    this.current?.setAttribute("aria-current", "true");
    this.current?.scrollIntoView({ block: "nearest" });
    if (index >= 0) this.last = change;
    byId("change-count").textContent = (index >= 0 ? `${formatCount(index + 1)} of ` : "") + countOf(this.listed.length, "change");
  }

  /** From the change that was last selected. */
  step(by) {
    const { listed } = this;
    const index = listed.indexOf(this.last);
    if (listed.length > 0) this.visit(listed.at(index < 0 ? Math.min(0, by) : (index + by) % listed.length).object);
  }
}
