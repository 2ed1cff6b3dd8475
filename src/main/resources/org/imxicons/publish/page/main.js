"use strict";
// Holds what is shown, and ties the parts of the page together.

class Page {
  constructor(design) {
    this.design = design;
    this.picturesByTheme = {};
    const state = { situation: design.firstSituation, hiddenFamilies: new Set() };
    this.state = state;
    this.view = new View(design.scales, state, (object) => this.select(object));
    this.search = new Search(state, (object) => this.visit(object));
    this.sidebar = new Sidebar(state, () => this.view.paint(), this.search);
    this.details = new Details(state, (object) => this.visit(object), () => this.select());
  }

  async start() {
    const { design, state, view } = this;
    view.fit(state.situation.area);
    byId("situations").hidden = design.situations.length < 2;
    for (const situation of design.situations) {
      byId("situations").append(element("button", { onclick: () => this.show(situation) }, situation.title));
    }
    await this.setTheme(matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    this.readAddress();

    byId("theme").addEventListener("click", () => this.setTheme(this.theme === "dark" ? "light" : "dark"));
    byId("fit").addEventListener("click", () => view.fit(state.situation.area));
    byId("background").addEventListener("change", ({ target }) => view.setBackground(target.value));
    document.addEventListener("keydown", (event) => this.onKey(event));
    window.addEventListener("hashchange", () => this.readAddress());
    view.map.on("moveend", () => {
      // Browsers refuse an address that changes many times a second, as it would under a held key.
      clearTimeout(this.addressTimer);
      this.addressTimer = setTimeout(() => this.writeAddress(), View.REST_MILLISECONDS);
    });
    document.body.dataset.ready = "true";
  }

  async setTheme(theme) {
    this.theme = theme;
    const pictures = (this.picturesByTheme[theme] ??= new Pictures(this.design.symbols, theme));
    await pictures.ready;
    if (theme !== this.theme) return;
    document.documentElement.dataset.theme = theme;
    byId("theme").setAttribute("aria-pressed", theme === "dark");
    const style = getComputedStyle(document.body);
    const [ground, ink, accent, track, bed, otherLine] =
      ["ground", "ink", "accent", "track", "bed", "other-line"].map((name) => style.getPropertyValue(`--${name}`));
    Object.assign(this.state, { pictures, colours: { ground, ink, accent, track, bed, otherLine, font: style.fontFamily } });
    this.update();
  }

  /** The selection follows its puic, so that switching compares one object's two states. */
  show(situation) {
    const { state } = this;
    state.situation = situation;
    state.selected &&= situation.find(state.selected.puic);
    this.update();
    this.writeAddress();
  }

  update() {
    const { design, state: { situation } } = this;
    press(byId("situations").children[design.situations.indexOf(situation)]);
    byId("summary").textContent = `IMX ${design.version} · ${countOf(situation.objects.length, "object")}`;
    for (const part of [this.sidebar, this.search, this.details]) part.update();
    this.view.paint();
  }

  select(object) {
    this.state.selected = object;
    this.details.update();
    this.view.paint();
    this.writeAddress();
  }

  visit(object) {
    this.select(object);
    if (object.hasPlace) this.view.goTo(object);
  }

  onKey(event) {
    if (event.key === "/" && event.target !== this.search.input) {
      event.preventDefault();
      this.search.input.focus();
      this.search.input.select();
    } else if (event.key === "Escape" && this.state.selected) {
      event.preventDefault();
      this.select();
    } else if (event.key === "Escape" && this.search.input.value) {
      this.search.ask("");
    }
  }

  /** The address keeps the view, so that it survives a reload and can be passed on: #at=x,y,scale&puic=...&situation=0 */
  readAddress() {
    const { design, state, view } = this;
    const address = new URLSearchParams(location.hash.slice(1));
    const at = (address.get("at") ?? "").split(",").map(Number);
    state.situation = design.situations[Number(address.get("situation") ?? NaN)] ?? state.situation;
    state.selected = state.situation.find(address.get("puic"));
    this.update();
    if (at.length === 3 && at.every(Number.isFinite) && at[2] > 0) view.position = at;
    else if (state.selected?.hasPlace) view.goTo(state.selected);
  }

  writeAddress() {
    const { design: { situations }, state: { situation, selected } } = this;
    const puic = selected ? `&puic=${encodeURIComponent(selected.puic)}` : "";
    const number = situations.length > 1 ? `&situation=${situations.indexOf(situation)}` : "";
    history.replaceState(null, "", `#at=${this.view.position}${puic}${number}`);
  }
}

const page = new Page(readDesign());
page.start();
