// The search box and its list of objects. The same text narrows the annotations, which Filter sees to.
/** @import { MapObject } from "./design.js" */
/** @import { Store } from "./state.js" */
import { categoryMark } from "./annotations.js";
import { rankOf } from "./words.js";

/** So many rows are added whenever the reader nears the end of the list. */
const BATCH = 100;

/** Points before lines, each by prominence, and last what has no symbol. @param {MapObject} object */
const weight = ({ symbol }) => (symbol ? symbol.rank + (symbol.paint ? 0.5 : 0) : 3);

export class Search {
  input = /** @type {HTMLInputElement} */ (byId("search"));
  /** @type {MapObject[]} */
  found = [];
  active = 0;

  /** @param {Store} store @param {(object: MapObject) => void} choose @param {(by: number) => void} step goes to another annotation */
  constructor(store, choose, step) {
    this.step = step;
    this.store = store;
    this.choose = choose;
    this.input.addEventListener("input", () => store.set({ search: this.input.value }));
    this.input.addEventListener("keydown", (event) => this.onKey(event));
    byId("found").addEventListener("scroll", () => {
      const { scrollTop, scrollHeight, clientHeight } = byId("found");
      if (scrollTop + 2 * clientHeight > scrollHeight) this.listUpTo(byId("results").children.length + BATCH);
    });
    store.follow(({ situation }) => [store.filter, store.tab, situation, store.look], () => this.show());
  }

  /** @param {string} search */
  ask(search) {
    this.input.focus();
    this.store.set({ search });
  }

  show() {
    const { state: { search, situation }, filter, tab, design: { annotations } } = this.store;
    const { query } = filter;
    // The open list of annotations has already found the objects that have one.
    const besideList = tab === "annotations";
    const rank = (/** @type {MapObject} */ object) => {
      const passing = object.annotations.filter((annotation) => filter.passes(annotation));
      const excluded = besideList ? object.annotations.length > 0 : annotations?.faded && object.annotations.length > 0 && passing.length === 0;
      return excluded ? Infinity : Math.min(...[object, ...passing].map((item) => rankOf(item, query)));
    };
    this.found = (query ? situation.objects : []).map((object) => ({ object, rank: rank(object) })).filter((each) => each.rank < Infinity)
      .sort((a, b) => a.rank - b.rank || weight(a.object) - weight(b.object)).map(({ object }) => object);
    if (this.input.value !== search) this.input.value = search;
    byId("found").hidden = !query || (besideList && this.found.length === 0);
    this.input.setAttribute("aria-expanded", `${!byId("found").hidden}`);
    const count = countOf(this.found.length, "object") + (besideList ? ` without a ${annotations?.noun}` : "");
    byId("found-count").textContent = this.found.length ? count : "No object has that name, puic or type";
    byId("results").replaceChildren();
    this.activate(this.stepsThroughList ? -1 : 0);
  }

  /** Whether the keys of the search box go through the annotations, and not through the objects under them. */
  get stepsThroughList() {
    return this.store.tab === "annotations" && this.store.filter.listed.length > 0;
  }

  /** @param {number} count */
  listUpTo(count) {
    const { length } = byId("results").children;
    byId("results").append(...this.found.slice(length, count).map((object, i) => this.row(object, length + i)));
  }

  /** @param {MapObject} object @param {number} index */
  row(object, index) {
    const { look } = this.store;
    const onclick = () => {
      this.activate(index);
      this.choose(object);
    };
    const text = rowText(object.title, object.kind.path);
    if (object.whyNotPlaced) text.append(element("small", { class: "warning" }, `Not placed: ${object.whyNotPlaced}`));
    const marks = [...new Set(object.annotations.map(({ category }) => category))].map((category) => categoryMark(category, look));
    return element("li", { id: `result-${index}`, class: "row", role: "option", onclick }, look.thumbnail(object.symbol), text, marks);
  }

  /** @param {number} index */
  activate(index) {
    this.active = index;
    this.listUpTo(Math.max(0, index) + BATCH);
    const rows = [...byId("results").children];
    rows.forEach((row, i) => row.setAttribute("aria-selected", `${i === index}`));
    this.input.setAttribute("aria-activedescendant", rows[index]?.id ?? "");
    rows[index]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = this.found.length;
    if (this.stepsThroughList && (step || event.key === "Enter")) {
      event.preventDefault();
      this.step(step ?? 1);
    } else if (step && count) {
      event.preventDefault();
      this.activate((this.active + step + count) % count);
    } else if (event.key === "Enter" && count) {
      this.choose(this.found[this.active]);
    }
  }
}
