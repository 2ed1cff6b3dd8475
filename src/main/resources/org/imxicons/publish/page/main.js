"use strict";
// Holds what is shown, and ties the parts of the page together.

class Page {
  looks = {};

  constructor(design) {
    this.design = design;
    const state = { situation: design.firstSituation, placement: design.firstSituation.map, filter: new Filter(), wantsSchematic: false };
    this.state = state;
    this.view = new View(design.scales, state, (object) => this.select(object));
    this.search = new Search(state, (object) => this.visit(object));
    this.details = new Details(state, (object) => this.follow(object), () => this.select());
    const layers = new Layers(state, () => this.view.paintSoon(), this.search);
    this.parts = [new Background(this.view.map, state), layers, new Legend(state, this.search), this.search, this.details];
  }

  start() {
    const { design, state, view } = this;
    connectTabs(byId("tabs"));
    byId("views").hidden = !design.situations.some(({ layOut }) => layOut);
    byId("situations").hidden = design.situations.length < 2;
    for (const situation of design.situations) {
      byId("situations").append(element("button", { onclick: () => this.show(situation, state.wantsSchematic) }, situation.title));
    }
    this.setTheme(design.theme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"));
    view.open();
    this.readAddress();

    byId("show-map").addEventListener("click", () => this.show(state.situation, false));
    byId("show-schematic").addEventListener("click", () => this.show(state.situation, true));
    byId("theme").addEventListener("click", () => {
      this.setTheme(state.look.theme === "dark" ? "light" : "dark");
      this.update();
    });
    byId("fit").addEventListener("click", () => view.fit(state.placement.area));
    document.addEventListener("keydown", (event) => this.onKey(event));
    window.addEventListener("hashchange", () => this.readAddress());
    view.map.on("moveend", () => this.writeAddressSoon());
    document.body.dataset.ready = "true";
  }

  setTheme(theme) {
    this.state.look = this.looks[theme] ??= new Look(theme, this.design.colours[theme], () => this.view.paintSoon());
    document.documentElement.dataset.theme = theme;
    document.documentElement.style.setProperty("--paper", this.state.look.paper);
    byId("theme").setAttribute("aria-pressed", theme === "dark");
  }

  /** The selection follows its puic, so that switching compares one object's two states. */
  choose(situation, wantsSchematic) {
    const { state } = this;
    if (situation !== state.situation) state.selected &&= situation.find(state.selected.puic);
    Object.assign(state, { situation, wantsSchematic, placement: (wantsSchematic && situation.schematic) || situation.map });
  }

  /** Goes to another situation or placement, and keeps the reader at the same objects. */
  show(situation, wantsSchematic) {
    const { state, view } = this;
    const { placement: from, selected } = state;
    this.choose(situation, wantsSchematic);
    this.update();
    const to = state.placement;
    if (to === from || !(from.isSheet || to.isSheet)) return;
    const figure = state.selected && to.figureOf(state.selected);
    if (from.isSheet && to.isSheet) {
      const [before, after] = figure && from.figureOf(selected) ? [from.figureOf(selected), figure] : this.twins(from, to);
      const { x, y } = view.middle;
      if (after) view.show({ x: x + after.middle.x - before.middle.x, y: y + after.middle.y - before.middle.y }, view.scale);
      else view.open();
      return;
    }
    const target = figure ?? (view.scale <= 2 * this.design.scales.names && this.twins(from, to)[1]);
    if (target) view.goTo(target, this.design.scales.detail);
    else view.open();
  }

  /** The marks in two placements of the object nearest the middle that has one in both. */
  twins(from, to) {
    const { x, y } = this.view.middle;
    const distance = (mark) => Math.hypot(mark.x - x, mark.y - y);
    const twinOf = ({ object }) => to.figures.get(this.state.situation.find(object.puic));
    const nearest = from.marks.toSorted((a, b) => distance(a) - distance(b)).find(twinOf);
    return [nearest, nearest && twinOf(nearest)];
  }

  update() {
    const { design, state: { situation, placement } } = this;
    press(byId("situations").children[design.situations.indexOf(situation)]);
    press(byId(placement.isSheet ? "show-schematic" : "show-map"));
    byId("show-schematic").disabled = !situation.layOut;
    document.body.dataset.view = placement.isSheet ? "schematic" : "map";
    byId("summary").textContent = `IMX ${situation.version} · ${countOf(situation.objects.length, "object")}`;
    for (const part of this.parts) part.update();
    this.view.paintSoon();
    this.writeAddressSoon();
  }

  select(object) {
    this.state.selected = object;
    this.details.update();
    this.view.paintSoon();
    this.writeAddressSoon();
  }

  visit(object) {
    const { placement } = this.state;
    this.select(object);
    const figure = [object, ...object.limits].map((each) => placement.figureOf(each)).find(Boolean);
    if (figure) this.view.goTo(figure);
  }

  /** The browser's Back undoes it. */
  follow(object) {
    this.writeAddress();
    history.pushState(null, "", location.hash);
    this.visit(object);
    this.writeAddress();
  }

  onKey(event) {
    const { state, search } = this;
    const typing = event.target.matches("input[type=search], select") || event.ctrlKey || event.metaKey || event.altKey;
    if (event.key === "/" && event.target !== search.input) {
      event.preventDefault();
      search.input.focus();
      search.input.select();
    } else if (event.key === "Escape" && state.selected) {
      event.preventDefault();
      this.select();
    } else if (event.key === "Escape" && search.input.value) {
      search.ask("");
    } else if (event.key === "s" && !typing) {
      this.show(state.situation, !state.placement.isSheet);
    }
  }

  readAddress() {
    const { state, view } = this;
    const { at, puic, situation = state.situation, wantsSchematic } = readAddress(this.design);
    const before = state.placement;
    this.choose(situation, wantsSchematic);
    state.selected = situation.find(puic);
    this.update();
    // A place on a schematic means nothing on the map.
    if (at && wantsSchematic === Boolean(state.placement.isSheet)) return view.show(at, at.scale);
    if (before !== state.placement) view.open();
    if (state.selected) this.visit(state.selected);
  }

  /** Browsers refuse an address that changes many times a second, as it would under a held key. */
  writeAddressSoon() {
    if (performance.now() - this.writtenAt < 3 * View.REST_MILLISECONDS) this.addressTimer ??= setTimeout(() => this.writeAddress(), 3 * View.REST_MILLISECONDS);
    else queueMicrotask(() => this.writeAddress());
  }

  writeAddress() {
    clearTimeout(this.addressTimer);
    Object.assign(this, { addressTimer: undefined, writtenAt: performance.now() });
    history.replaceState(null, "", addressOf(this.design, this.state, this.view));
  }
}

const page = new Page(readDesign());
page.start();
