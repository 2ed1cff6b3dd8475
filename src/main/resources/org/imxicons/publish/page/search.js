"use strict";
// The search box and its list of results.

class Search {
  static MOST_LISTED = 100;
  /** The words that find what has no place. */
  static NOT_PLACED = "not placed";

  constructor(state, choose) {
    this.state = state;
    this.choose = choose;
    this.input = byId("search");
    this.found = [];
    this.input.addEventListener("input", () => this.update());
    this.input.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** Lower case and without accents. */
  static fold(text) {
    return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  }

  /** The objects that have every word, best first: a whole name, its start, a word of its own, and then the rest. */
  static find(objects, query) {
    const words = query.split(/\s+/);
    const ranks = [[], [], [], [], []];
    for (const object of objects) {
      object.searchName ??= Search.fold(object.name);
      object.searchText ??= Search.fold(` ${object.name} ${Search.wordsFor(object).filter(Boolean).join(" ")} `);
      const { searchName: name, searchText: text } = object;
      if (!words.every((word) => text.includes(word) || Search.inPuic(object.puic.toLowerCase(), word))) continue;
      const tests = [name === query, name.startsWith(query), words.every((word) => text.includes(` ${word} `)), text.includes(query), true];
      ranks[tests.indexOf(true)].push(object);
    }
    return ranks.flatMap((rank) => rank.sort((a, b) => Search.weight(a) - Search.weight(b)));
  }

  static wordsFor({ kind, symbol, status, change, whyNotPlaced, doubt }) {
    return [kind.path, symbol?.name, symbol?.id, status, change?.kind.key, whyNotPlaced && Search.NOT_PLACED, doubt && "doubtful"];
  }

  /** Points before lines, each by prominence, and last what has no symbol. */
  static weight({ symbol }) {
    return symbol ? symbol.rank + (symbol.paint ? 0.5 : 0) : 3;
  }

  /** A few digits occur in many a puic by chance, so the shorter a word, the better it has to fit. */
  static inPuic(puic, word) {
    return word.length < 4 ? puic === word : word.length < 6 ? puic.startsWith(word) : puic.includes(word);
  }

  ask(query) {
    this.input.value = query;
    this.input.focus();
    this.update();
  }

  update() {
    const query = Search.fold(this.input.value.trim());
    const all = query ? Search.find(this.state.situation.objects, query) : [];
    this.found = all.slice(0, Search.MOST_LISTED);
    byId("found").hidden = !query;
    byId("browse").hidden = Boolean(query);
    this.input.setAttribute("aria-expanded", Boolean(query));
    const cut = all.length > this.found.length ? `; the first ${this.found.length} are listed` : "";
    byId("found-count").textContent = all.length ? countOf(all.length, "object") + cut : "No object has that name, puic or type";
    byId("results").replaceChildren(...this.found.map((object, index) => this.row(object, index)));
    this.activate(0);
  }

  row(object, index) {
    const onclick = () => {
      this.activate(index);
      this.choose(object);
    };
    const text = rowText(object.title, object.kind.path);
    if (object.whyNotPlaced) text.append(element("small", { class: "warning" }, `Not placed: ${object.whyNotPlaced}`));
    return element("li", { id: `result-${index}`, class: "row", role: "option", onclick },
      this.state.look.thumbnail(object.symbol), text, object.change && changeMark(object.change.kind, this.state.look));
  }

  activate(index) {
    this.active = index;
    const rows = [...byId("results").children];
    rows.forEach((row, i) => row.setAttribute("aria-selected", i === index));
    this.input.setAttribute("aria-activedescendant", rows[index]?.id ?? "");
    rows[index]?.scrollIntoView({ block: "nearest" });
  }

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
