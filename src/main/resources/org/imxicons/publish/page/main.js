"use strict";
// Holds what is shown, and ties the parts of the page together.

class Page {
  looks = {};

  constructor(design) {
    this.design = design;
    const state = { situation: design.firstSituation, placement: design.firstSituation.map, filter: new Filter(design.comparison), wantsSchematic: false };
    this.state = state;
    this.view = new View(design.scales, state, (object) => this.select(object));
    this.search = new Search(state, (object) => this.visit(object));
    this.details = new Details(state, (object) => this.follow(object), () => this.select());
    const layers = new Layers(state, () => this.view.paintSoon(), this.search);
    this.parts = [new Background(this.view.map, state), layers, new Legend(state, this.search), this.search, this.details];
    if (design.comparison) {
      this.changes = new ChangeList(state, design.comparison, (object) => this.visit(object), () => this.view.paintSoon());
      this.parts.push(this.changes);
    }
  }

  start() {
    const { design, state, view } = this;
    connectTabs(byId("tabs"));
    if (design.comparison) byId("show-changes").click();
    byId("views").hidden = !design.situations.some(({ layOut }) => layOut);
    byId("situations").hidden = design.situations.length < 2;
    for (const situation of design.situations) {
      const onclick = () => this.show(situation, state.wantsSchematic && situation !== design.comparison?.both);
      byId("situations").append(element("button", { title: situation.title, onclick }, situation.label));
    }
    this.setTheme(design.theme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"));
    view.open();
    this.readAddress();

    byId("show-map").addEventListener("click", () => this.switchTo(false));
    byId("show-schematic").addEventListener("click", () => this.switchTo(true));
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
    state.selected &&= situation.twinOf(state.selected);
    Object.assign(state, { situation, wantsSchematic, placement: (wantsSchematic && situation.schematic) || situation.map });
  }

  /** A comparison's map opens on both sides, and its schematic on the side that has the selection. */
  switchTo(wantsSchematic) {
    const { design: { comparison }, state: { situation, placement, selected } } = this;
    if (wantsSchematic === Boolean(placement.isSheet) || byId("show-schematic").disabled) return;
    if (!comparison) this.show(situation, wantsSchematic);
    else if (!wantsSchematic) this.show(comparison.both, false);
    else this.show([situation, selected?.situation, comparison.after, comparison.before].find((side) => side?.layOut), true);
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
    const twinOf = ({ object }) => to.figures.get(this.state.situation.twinOf(object));
    const nearest = from.marks.toSorted((a, b) => distance(a) - distance(b)).find(twinOf);
    return [nearest, nearest && twinOf(nearest)];
  }

  update() {
    const { design, state: { situation, placement } } = this;
    press(byId("situations").children[design.situations.indexOf(situation)]);
    press(byId(placement.isSheet ? "show-schematic" : "show-map"));
    byId("show-schematic").disabled = !(design.comparison ? design.situations : [situation]).some(({ layOut }) => layOut);
    document.body.dataset.view = placement.isSheet ? "schematic" : "map";
    byId("summary").replaceChildren(...this.summary().map((line) => element("span", { title: line }, line)));
    for (const part of this.parts) part.update();
    this.view.paintSoon();
    this.writeAddressSoon();
  }

  summary() {
    const { design: { comparison }, state: { situation } } = this;
    if (!comparison) return [`IMX ${situation.version} · ${countOf(situation.objects.length, "object")}`];
    return [comparison.before, comparison.after].map(({ label, title, version }) => `${label}: ${title} · IMX ${version}`);
  }

  select(object) {
    this.state.selected = object;
    this.details.update();
    this.changes?.showSelection();
    this.view.paintSoon();
    this.writeAddressSoon();
  }

  /** If need be, on the other side of a comparison. */
  visit(wanted) {
    const { design, state } = this;
    if (!state.situation.twinOf(wanted)) this.show(state.placement.isSheet ? wanted.situation : design.comparison.both, state.wantsSchematic);
    const { situation, placement } = state;
    const object = situation.twinOf(wanted);
    this.select(object);
    const figure = [object, ...object.limits].map((each) => placement.figureOf(each)).find(Boolean);
    const tie = placement.oldPlaces.has(object.change) ? object.change.tie.lines[0] : [];
    if (figure) this.view.goTo({ box: boxRound([...(figure.lines?.flat() ?? [figure]), ...tie]) });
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
    const typing = event.target === search.input || event.ctrlKey || event.metaKey || event.altKey;
    const letter = !typing && event.key.toLowerCase();
    if (event.key === "/" && event.target !== search.input) {
      event.preventDefault();
      search.input.focus();
      search.input.select();
    } else if (event.key === "Escape" && state.selected) {
      event.preventDefault();
      this.select();
    } else if (event.key === "Escape" && search.input.value) {
      search.ask("");
    } else if (letter === "s") {
      this.switchTo(!state.placement.isSheet);
    } else if ((letter === "n" || letter === "p") && this.changes) {
      // The list of properties would take it for the start of a name.
      event.preventDefault();
      this.changes.step(letter === "n" ? 1 : -1);
    }
  }

  readAddress() {
    const { state, view } = this;
    const { at, puic, situation: asked = state.situation, wantsSchematic } = readAddress(this.design);
    const situation = wantsSchematic && asked instanceof BothSides ? (asked.find(puic)?.situation ?? asked.after) : asked;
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
