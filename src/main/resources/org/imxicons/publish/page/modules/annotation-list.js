// The sidebar's list of annotations, by category and by group, and the way to step through them.
/** @import { Annotation, Annotations } from "./annotations.js" */
/** @import { Navigation } from "./navigation.js" */
/** @import { Store } from "./state.js" */
import { connectFilters } from "./annotation-filters.js";
import { categoryMark, groupOf, quietFacetOf } from "./annotations.js";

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
    const { noun, omissions } = source;
    Object.assign(byId("show-annotations"), { hidden: false, textContent: `${noun[0].toUpperCase()}${noun.slice(1)}s` });
    byId("annotations").ariaLabel = byId("show-annotations").textContent;
    byId("omissions").textContent = omissions.length > 0 || store.design.sides ? `Left out: ${omissions.join("; ") || "nothing"}.` : "";
    for (const [way, by] of Object.entries({ Previous: -1, Next: 1 })) {
      Object.assign(byId(way.toLowerCase()), { title: `${way} ${noun}`, ariaLabel: `${way} ${noun}`, onclick: () => this.step(by) });
    }
    connectFilters(store, source);
    store.follow(() => [store.filter, store.look], () => this.showList());
    store.follow(() => [store.filter, store.look, store.current], () => this.showCurrent());
    store.follow(() => [store.current, store.tab], () => this.rows.get(store.current)?.().scrollIntoView({ block: "nearest" }));
  }

  showList() {
    const { filter, look } = this.store;
    const { source } = this;
    const headingOf = (/** @type {Annotation} */ annotation) => [annotation.category.title, quietFacetOf(annotation)?.title].filter(Boolean).join(" · ");
    this.listed = filter.listed;
    this.rows.clear();
    byId("show-annotations").dataset.count = formatCount(this.listed.length);
    refill(byId("annotation-list"),
      source.all.length === 0 && element("p", { class: "note heading" }, `There are no ${source.noun}s.`),
      [...groupBy(this.listed, headingOf)].map(([heading, annotations]) => [
        element("div", { class: "heading" }, categoryMark(annotations[0].category, look), element("h2", {}, heading)),
        [...groupBy(annotations, (each) => groupOf(each, source))].map(([title, alike]) => this.group(`${heading} ${title}`, title, alike)),
      ]));
  }

  /** Its rows are made when it is first opened. @param {string} id @param {string} title @param {Annotation[]} annotations */
  group(id, title, annotations) {
    const group = element("details", {}, element("summary", { class: "row", title }, rowText(title), rowCount(annotations.length)));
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
    const { object, category, message, moved, details, earlier } = annotation;
    const telling = details.filter(({ facet }) => !facet?.quiet || quietFacetOf(annotation));
    const keys = new Set(telling.map(({ generalKey }) => generalKey.replace(/.*[.:]/, "").replace("@", "")));
    const oldName = earlier?.name && earlier.name !== object?.name && `was ${earlier.name}`;
    const what = message !== category.title ? message : [oldName, moved > 0 && `moved ${formatMetres(moved)}`, ...keys].filter(Boolean).join(", ");
    return element("button", { class: "row", title: what, onclick: () => this.visit(annotation) },
      this.store.look.thumbnail(object?.symbol), rowText(object?.title ?? category.title, what || object?.symbol?.description));
  }

  showCurrent() {
    const { current } = this.store;
    const row = this.rows.get(current)?.();
    byId("annotation-list").querySelector("[aria-current]")?.removeAttribute("aria-current");
    row?.setAttribute("aria-current", "true");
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
    // Stepping on a page about the design opens the list, so that the reader sees where it leads.
    if (next && this.store.filter.allQuiet) this.store.set({ tab: "annotations" });
    if (next) this.visit(next);
  }
}
