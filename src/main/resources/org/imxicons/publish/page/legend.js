"use strict";
// The legend: a row for each name in use, and another for each status that changes its look.

class Legend {
  constructor(state, search) {
    Object.assign(this, { state, search });
  }

  update() {
    const layers = Layers.of(Layers.drawnIn(this.state.placement));
    refill(byId("legend"), layers.map(({ family, objects }) => [
      element("div", { class: "heading" }, element("h2", {}, family)),
      [...groupBy(objects, ({ symbol, status, statusShows }) => (statusShows ? `${symbol.name} (${status})` : symbol.name))]
        .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
        .map(([title, alike]) => this.row(title, alike)),
    ]));
  }

  row(title, objects) {
    const [{ symbol, status, statusShows }] = objects;
    const onclick = () => this.search.ask(statusShows ? `${symbol.name} ${status}` : symbol.name);
    return element("button", { class: "row", title: `Find ${title}`, onclick },
      this.state.look.thumbnail(symbol), rowText(breakable(title), symbol.description), rowCount(objects.length));
  }
}
