// The search box and its list of results.
/** @import { ImxElement, MapObject } from "./design.js" */
/** @import { Store } from "./state.js" */
import { categoryMark } from "./annotations.js";

const MOST_LISTED = 100;
/** The words that find what has no place. */
export const NOT_PLACED = "not placed";

/** Lower case and without accents. @param {string} text */
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Points before lines, each by prominence, and last what has no symbol. @param {MapObject} object */
const weight = ({ symbol }) => (symbol ? symbol.rank + (symbol.paint ? 0.5 : 0) : 3);

/** A few digits occur in many a puic by chance, so the shorter a word, the better it has to fit. @param {string} puic @param {string} word */
const inPuic = (puic, word) => (word.length < 4 ? puic === word : word.length < 6 ? puic.startsWith(word) : puic.includes(word));

/** Its tag, the steps of its keys, and the words of its values other than puics. @param {ImxElement} extension */
function wordsOfExtension(extension) {
  const steps = extension.kind.keys.flatMap((key) => key.split(/[.@]+/).filter((step) => !/^\d*$/.test(step)));
  const values = extension.properties.filter(([key]) => !extension.isReference(key)).map(([, value]) => value);
  return fold([extension.kind.path, ...steps, ...values].join(" ")).split(/\s+/);
}

/** Extensions hold many short numbers, so a short word has to be one of their words in full. @param {string[]} words @param {string} word */
const inWords = (words, word) => words.some((each) => (word.length < 5 ? each === word : each.includes(word)));

/** @param {MapObject} object */
function wordsFor({ name, kind, symbol, status, annotations, whyNotPlaced, doubt, extensions }) {
  const categories = annotations.map(({ category }) => category.key);
  const words = [kind.path, symbol?.name, symbol?.id, status, ...categories, whyNotPlaced && NOT_PLACED, doubt && "doubtful"];
  return { name: fold(name), text: fold(` ${name} ${words.filter(Boolean).join(" ")} `), inExtensions: extensions.flatMap(wordsOfExtension) };
}

/** The objects that have every word, best first: a whole name, its start, a word of its own, the rest, and last those that have a word only in an extension. @param {MapObject[]} objects @param {string} query */
function findObjects(objects, query) {
  const words = query.split(/\s+/);
  /** @type {MapObject[][]} */
  const ranks = [[], [], [], [], [], []];
  for (const object of objects) {
    const { name, text, inExtensions } = (object.searchWords ??= wordsFor(object));
    const lacking = words.filter((word) => !text.includes(word) && !inPuic(object.puic.toLowerCase(), word));
    if (!lacking.every((word) => inWords(inExtensions, word))) continue;
    const tests = [name === query, name.startsWith(query), words.every((word) => text.includes(` ${word} `)), text.includes(query), lacking.length === 0, true];
    ranks[tests.indexOf(true)].push(object);
  }
  return ranks.flatMap((rank) => rank.sort((a, b) => weight(a) - weight(b)));
}

export class Search {
  input = /** @type {HTMLInputElement} */ (byId("search"));
  /** @type {MapObject[]} */
  found = [];
  active = 0;

  /** @param {Store} store @param {(object: MapObject) => void} choose */
  constructor(store, choose) {
    this.store = store;
    this.choose = choose;
    this.input.addEventListener("input", () => store.set({ search: this.input.value }));
    this.input.addEventListener("keydown", (event) => this.onKey(event));
    store.follow(({ search, situation }) => [search, situation, store.look], () => this.show());
  }

  /** @param {string} search */
  ask(search) {
    this.input.focus();
    this.store.set({ search });
  }

  show() {
    const { search, situation } = this.store.state;
    const query = fold(search.trim());
    const all = query ? findObjects(situation.objects, query) : [];
    this.found = all.slice(0, MOST_LISTED);
    if (this.input.value !== search) this.input.value = search;
    byId("found").hidden = !query;
    byId("browse").hidden = Boolean(query);
    this.input.setAttribute("aria-expanded", `${Boolean(query)}`);
    const cut = all.length > this.found.length ? `; the first ${this.found.length} are listed` : "";
    byId("found-count").textContent = all.length ? countOf(all.length, "object") + cut : "No object has that name, puic or type";
    byId("results").replaceChildren(...this.found.map((object, index) => this.row(object, index)));
    this.activate(0);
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
    const rows = [...byId("results").children];
    rows.forEach((row, i) => row.setAttribute("aria-selected", `${i === index}`));
    this.input.setAttribute("aria-activedescendant", rows[index]?.id ?? "");
    rows[index]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = this.found.length;
    if (step && count) {
      event.preventDefault();
      this.activate((this.active + step + count) % count);
    } else if (event.key === "Enter" && count) {
      this.choose(this.found[this.active]);
    }
  }
}
