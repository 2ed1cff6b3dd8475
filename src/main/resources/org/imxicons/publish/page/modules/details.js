// The panel for the selected object: what it is, what it belongs with, why it got its symbol, and its properties.
/** @import { MapObject } from "./design.js" */
/** @import { Store } from "./state.js" */
import { annotationFacts } from "./annotation-facts.js";

const NEARBY_METRES = 5;
const FIRST_LISTED = 8;

export class Details {
  /** @param {Store} store @param {(object: MapObject) => void} followLink @param {(by: number) => void} step goes to another annotation */
  constructor(store, followLink, step) {
    this.store = store;
    this.followLink = followLink;
    this.step = step;
    this.facts = new Facts((object, attributes, ...content) => this.link(object, attributes, ...content));
    store.follow(({ selected }) => [selected ?? store.current, store.placement, store.look], ({ selected }) => {
      const panel = byId("details");
      const hadFocus = panel.contains(document.activeElement);
      const { current } = store;
      panel.hidden = !selected && !current;
      refill(panel, selected ? this.content(selected) : current && [this.header("No object"), annotationFacts(current, store, this.facts, step)]);
      panel.scrollTop = 0;
      if (hadFocus) (panel.hidden ? byId("map") : panel).focus();
    });
  }

  /** @param {Content} title @param {MapObject} [object] */
  header(title, object) {
    return element("header", {},
      this.store.look.thumbnail(object?.symbol),
      element("div", {}, element("h2", {}, title), element("small", {}, object?.kind.path)),
      element("button", { id: "close", "aria-label": "Close", onclick: () => this.store.deselect() }, "×"));
  }

  /** @param {MapObject} object */
  content(object) {
    const { store, facts } = this;
    const { symbol, reason } = object;
    const leftOut = store.placement.whyLeftOut.get(object);
    return [
      this.header(object.title, object),
      object.whyNotPlaced
        ? element("p", { class: "warning" }, `Not placed: ${object.whyNotPlaced}.`)
        : leftOut && element("p", { class: "note" }, `Not drawn on the schematic: ${leftOut}.`),
      object.annotations.map((annotation) => annotationFacts(annotation, store, facts, this.step)),
      facts.place(object),
      object.doubt && element("p", { class: "warning" }, `Its place is doubtful: ${object.doubt}.`),
      this.list("Limits", object.limits),
      this.placeless(object),
      symbol && reason && Facts.why({ symbol, reason: [[reason.winner], reason.stamps, reason.runnersUp] }),
      object.properties.length > 0 && [element("h3", {}, "Properties"), facts.properties(object)],
      object.extensions.map((extension) => element("section", { class: "extension", "aria-label": extension.kind.path },
        element("h3", {}, extension.kind.path), facts.properties(extension))),
      this.related(object),
    ];
  }

  /** @param {MapObject} object @param {object} attributes @param {Content[]} content */
  link(object, attributes, ...content) {
    const onclick = (/** @type {MouseEvent} */ event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.followLink(object);
    };
    return element("a", { ...attributes, href: `#puic=${encodeURIComponent(object.puic)}`, onclick }, content);
  }

  /** What has no place at all, such as a telegram, can be read here. @param {MapObject} object */
  placeless(object) {
    const objects = object.situation.referrersOf(object).filter(({ symbol }) => !symbol);
    return objects.length > 0 && element("div", { id: "placeless" },
      element("h3", {}, "Without a place, and referring to it"),
      capped(objects, (other) => {
        const row = element("details", {}, element("summary", {}, this.facts.named(other)));
        row.addEventListener("toggle", () => row.append(this.facts.properties(other)), { once: true });
        return row;
      }));
  }

  /** Also the way to objects whose symbols lie under this one. @param {MapObject} object */
  related(object) {
    const { situation, parent, x = NaN, y = NaN } = object;
    const parts = situation.objects.filter((other) => other.parent === object);
    const listed = new Set([object, parent, ...parts]);
    const nearby = situation.objects.filter((other) => Math.hypot((other.x ?? NaN) - x, (other.y ?? NaN) - y) <= NEARBY_METRES && !listed.has(other));
    return [
      this.list("Part of", parent ? [parent] : []),
      this.list("Parts", parts),
      this.list("Referred to by", situation.referrersOf(object).filter(({ symbol }) => symbol)),
      this.list(`Within ${NEARBY_METRES} m`, nearby),
    ];
  }

  /** @param {string} heading @param {MapObject[]} objects */
  list(heading, objects) {
    return objects.length > 0 && element("section", { "aria-label": heading },
      element("h3", {}, heading),
      capped(objects, (object) => this.link(object, { class: "row" }, this.store.look.thumbnail(object.symbol), rowText(object.title, object.kind.path))));
  }
}

/** The first rows, and a button for the rest. @param {MapObject[]} objects @param {(object: MapObject) => Content} row */
function capped(objects, row) {
  if (objects.length <= FIRST_LISTED + 2) return objects.map(row);
  const button = element("button", { class: "link" }, `Show all ${formatCount(objects.length)}`);
  button.addEventListener("click", () => button.replaceWith(element("div", {}, objects.slice(FIRST_LISTED).map(row))));
  return [objects.slice(0, FIRST_LISTED).map(row), button];
}
