"use strict";
// The panel for the selected object: what it is, what it belongs with, why it got its symbol, and its properties.

class Details {
  static NEARBY_METRES = 5;
  static FIRST_LISTED = 8;

  constructor(state, follow, close) {
    Object.assign(this, { state, follow, close, panel: byId("details") });
    this.facts = new Facts((...parts) => this.link(...parts));
  }

  update() {
    const { panel, facts, state: { selected } } = this;
    const hadFocus = panel.contains(document.activeElement);
    panel.hidden = !selected;
    refill(panel, selected && [
      this.header(selected),
      this.absence(selected),
      selected.change && changeFacts(selected.change, facts, this.state.look),
      facts.place(selected),
      selected.doubt && element("p", { class: "warning" }, `Its place is doubtful: ${selected.doubt}.`),
      this.list("Limits", selected.limits),
      this.placeless(selected),
      selected.symbol && Facts.why(selected),
      selected.properties.length > 0 && [element("h3", {}, "Properties"), facts.properties(selected)],
      this.related(selected),
    ]);
    panel.scrollTop = 0;
    if (hadFocus) (selected ? panel : byId("map")).focus();
  }

  header(object) {
    return element("header", {},
      this.state.look.thumbnail(object.symbol),
      element("div", {}, element("h2", {}, object.title), element("small", {}, object.kind.path)),
      element("button", { id: "close", "aria-label": "Close", onclick: this.close }, "×"));
  }

  absence(object) {
    const leftOut = this.state.placement.whyLeftOut.get(object);
    if (object.whyNotPlaced) return element("p", { class: "warning" }, `Not placed: ${object.whyNotPlaced}.`);
    return leftOut && element("p", { class: "note" }, `Not drawn on the schematic: ${leftOut}.`);
  }

  link(object, attributes, ...content) {
    const onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.follow(object);
    };
    return element("a", { ...attributes, href: `#puic=${encodeURIComponent(object.puic)}`, onclick }, content);
  }

  /** What has no place at all, such as a telegram, can be read here. */
  placeless(object) {
    const objects = object.situation.referrersOf(object).filter(({ symbol }) => !symbol);
    return objects.length > 0 && element("div", { id: "placeless" },
      element("h3", {}, "Without a place, and referring to it"),
      Details.capped(objects, (other) => {
        const ontoggle = ({ target }) => target.children.length === 1 && target.append(this.facts.properties(other));
        return element("details", { ontoggle }, element("summary", {}, this.facts.named(other)));
      }));
  }

  /** Also the way to objects whose symbols lie under this one. */
  related(object) {
    const { situation, parent } = object;
    const parts = situation.objects.filter((other) => other.parent === object);
    const listed = new Set([object, parent, ...parts]);
    const nearby = situation.objects.filter((other) => Math.hypot(other.x - object.x, other.y - object.y) <= Details.NEARBY_METRES && !listed.has(other));
    return [
      this.list("Part of", parent ? [parent] : []),
      this.list("Parts", parts),
      this.list("Referred to by", situation.referrersOf(object).filter(({ symbol }) => symbol)),
      this.list(`Within ${Details.NEARBY_METRES} m`, nearby),
    ];
  }

  list(heading, objects) {
    return objects.length > 0 && element("section", { "aria-label": heading },
      element("h3", {}, heading),
      Details.capped(objects, (object) => this.link(object, { class: "row" }, this.state.look.thumbnail(object.symbol), rowText(object.title, object.kind.path))));
  }

  /** The first rows, and a button for the rest. */
  static capped(objects, row) {
    const { FIRST_LISTED } = Details;
    if (objects.length <= FIRST_LISTED + 2) return objects.map(row);
    const onclick = ({ target }) => target.replaceWith(element("div", {}, objects.slice(FIRST_LISTED).map(row)));
    return [objects.slice(0, FIRST_LISTED).map(row), element("button", { class: "link", onclick }, `Show all ${formatCount(objects.length)}`)];
  }
}
