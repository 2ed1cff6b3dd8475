// The sidebar's list of annotations, by category and by kind of object, with their key, their filters and the way to step through them.
/** @import { Annotation, Annotations } from "./annotations.js" */
/** @import { Navigation } from "./navigation.js" */
/** @import { Store } from "./state.js" */
import { categoryMark } from "./annotations.js";
import { toggled } from "./state.js";

/** With no more annotations than this, every group is open. */
const FEW = 40;

export class AnnotationList {
  /** @type {Annotation[]} those that pass the filters */ listed = [];
  /** @type {Set<string>} the groups that are open */ opened = new Set();
  /** @type {Map<Annotation | undefined, () => Element>} opens an annotation's group, and gives its row */ rows = new Map();

  /** @param {Store} store @param {Annotations} source @param {Navigation} navigation */
  constructor(store, source, navigation) {
    this.store = store;
    this.source = source;
    this.navigation = navigation;
    const { noun, all, omissions } = source;
    Object.assign(byId("show-annotations"), { hidden: false, textContent: `${noun[0].toUpperCase()}${noun.slice(1)}s` });
    byId("annotations").ariaLabel = byId("show-annotations").textContent;
    byId("omissions").textContent = omissions.length > 0 || store.design.sides ? `Left out: ${omissions.join("; ") || "nothing"}.` : "";
    for (const [way, by] of Object.entries({ Previous: -1, Next: 1 })) {
      Object.assign(byId(way.toLowerCase()), { title: `${way} ${noun}`, ariaLabel: `${way} ${noun}`, onclick: () => this.step(by) });
    }
    const property = /** @type {HTMLSelectElement} */ (byId("property"));
    const keys = groupBy(all.flatMap(({ details }) => [...new Set(details.map(({ generalKey }) => generalKey))]), (key) => key);
    property.append(...[...keys].sort(([, a], [, b]) => b.length - a.length)
      .map(([key, { length }]) => element("option", { value: key }, `${key.replaceAll("@", "")} (${formatCount(length)})`)));
    property.addEventListener("change", () => store.setFilters({ property: property.value }));

    store.follow(({ filters }) => [filters, store.look], ({ filters }) => {
      property.value = filters.property;
      this.showKey();
      this.showList();
    });
    store.follow(({ selected, annotation }) => [this.listed, selected, annotation], () => this.showCurrent());
  }

  showKey() {
    const { store, source: { categories, all, faded, tieCategory, line, thinLine } } = this;
    const { look, state: { filters: { hiddenCategories } } } = store;
    /** @type {(colour: string, millimetres: number, dashes?: number[], opacity?: number) => Content} */
    const sample = (colour, millimetres, dashes = [], opacity = 1) => {
      const [ink, width] = [look.colours[colour], millimetres * PIXELS_PER_MM];
      const [dash, gap] = dashes.map((widths) => widths * width);
      const background = dash ? `repeating-linear-gradient(90deg, ${ink} 0 ${dash}px, transparent 0 ${dash + gap}px)` : ink;
      return element("span", { class: "category-line", style: `height: ${width}px; background: ${background}; opacity: ${opacity}` });
    };
    const ties = all.filter(({ tie }) => tie.length > 0).length;
    refill(byId("categories"),
      categories.map((category, i) => {
        const { key, colour, dashes, title, recolours } = category;
        const box = checkbox(key, !hiddenCategories.includes(key), (on) => store.setFilters({ hiddenCategories: toggled(hiddenCategories, [key], !on) }));
        return element("label", { class: "row" }, Object.assign(box, { id: `category-${i}` }), categoryMark(category, look),
          recolours && sample(colour, line, dashes), rowText(title), rowCount(all.filter((each) => each.category === category).length));
      }),
      ties > 0 && tieCategory && element("p", { class: "row key" }, sample(tieCategory.colour, thinLine), rowText("Tie to the old place"), rowCount(ties)),
      faded && element("p", { class: "row key" }, sample("map-ink", line, [], faded.opacity), rowText(faded.title), rowCount(faded.count)));
  }

  showList() {
    const { filter, look } = this.store;
    this.listed = this.source.all.filter((annotation) => filter.passes(annotation));
    this.rows.clear();
    refill(byId("annotation-list"), [...groupBy(this.listed, ({ category }) => category)].map(([category, annotations]) => [
      element("div", { class: "heading" }, categoryMark(category, look), element("h2", {}, category.title)),
      [...groupBy(annotations, ({ object }) => object?.kind.path ?? "No object")].map(([path, alike]) => this.group(`${category.key} ${path}`, path, alike)),
    ]));
  }

  /** Its rows are made when it is first opened. @param {string} id @param {string} path @param {Annotation[]} annotations */
  group(id, path, annotations) {
    const group = element("details", {}, element("summary", { class: "row", title: path }, rowText(path), rowCount(annotations.length)));
    const open = () => {
      group.open = true;
      return group.children[1] ?? group.appendChild(element("div", {}, annotations.map((annotation) => this.row(annotation))));
    };
    group.addEventListener("toggle", () => {
      this.opened[group.open ? "add" : "delete"](id);
      if (group.open) open();
    });
    if (this.opened.has(id) || this.listed.length <= FEW) open();
    annotations.forEach((annotation, i) => this.rows.set(annotation, () => open().children[i]));
    return group;
  }

  /** @param {Annotation} annotation */
  row(annotation) {
    const { object, category, message, moved, details } = annotation;
    const keys = new Set(details.map(({ generalKey }) => generalKey.replace(/.*[.:]/, "").replace("@", "")));
    const what = message !== category.title ? message : [moved > 0 && `moved ${formatMetres(moved)}`, ...keys].filter(Boolean).join(", ");
    return element("button", { class: "row", title: what, onclick: () => this.visit(annotation) },
      this.store.look.thumbnail(object?.symbol), rowText(object?.title ?? category.title, what || object?.symbol?.description));
  }

  showCurrent() {
    const { selected, annotation } = this.store.state;
    const current = annotation && (selected ? selected.annotations.includes(annotation) : !annotation.object) ? annotation : undefined;
    const row = this.rows.get(current)?.();
    byId("annotation-list").querySelector("[aria-current]")?.removeAttribute("aria-current");
    row?.setAttribute("aria-current", "true");
    row?.scrollIntoView({ block: "nearest" });
    const place = current && row ? `${formatCount(this.listed.indexOf(current) + 1)} of ` : "";
    byId("annotation-count").textContent = place + countOf(this.listed.length, this.source.noun);
  }

  /** @param {Annotation} annotation */
  visit(annotation) {
    if (annotation.object) this.navigation.visit(annotation.object, annotation);
    else this.store.set({ selected: undefined, annotation });
  }

  /** Goes on from the annotation that was selected last. @param {number} by */
  step(by) {
    const index = this.listed.findIndex((each) => each === this.store.state.annotation);
    const next = this.listed.at(index < 0 ? Math.min(0, by) : (index + by) % this.listed.length);
    if (next) this.visit(next);
  }
}
