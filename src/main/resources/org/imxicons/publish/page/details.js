"use strict";
// The panel for the selected object: what it is, why it got its icon, its properties and its neighbours.

class Details {
  static NEARBY_METRES = 5;
  static MOST_LISTED = 20;

  constructor(state, choose, close) {
    Object.assign(this, { state, choose, close });
    this.panel = byId("details");
  }

  update() {
    const { panel, state: { selected } } = this;
    const hadFocus = panel.contains(document.activeElement);
    panel.hidden = !selected;
    panel.replaceChildren();
    if (selected) {
      const parts = [this.header(selected), Details.facts(selected), Details.why(selected), Details.properties(selected), this.related(selected)];
      panel.append(element("div", {}, parts));
      panel.scrollTop = 0;
    }
    if (hadFocus) (selected ? panel : byId("map")).focus();
  }

  header(object) {
    return element("header", {},
      this.state.pictures.thumbnail(object.symbol),
      element("div", {}, element("h2", {}, object.title), element("small", {}, object.kind.path)),
      element("button", { id: "close", "aria-label": "Close", onclick: this.close }, "×"));
  }

  static facts({ puic, hasPlace, x, y, azimuth, azimuthSource, statedAzimuth }) {
    const degrees = (angle) => `${Number(angle.toFixed(1))}°`;
    return element("dl", {}, [
      ["Puic", puic],
      ["RD New", hasPlace ? `${x}, ${y}` : "The file's coordinates cannot be read"],
      ["Drawn direction", azimuthSource ? `${degrees(azimuth)}, ${azimuthSource}` : "Not known, so the symbol stands upright"],
      ["Stated azimuth", statedAzimuth === undefined ? "None" : degrees(statedAzimuth)],
    ].map(Details.pair));
  }

  static why({ symbol, reason: { winner, stamps, runnersUp } }) {
    const warning = (text) => element("p", { class: "warning" }, text);
    return [
      element("h3", {}, "Why this icon"),
      element("p", {}, symbol.description),
      symbol.placeholder && warning("A placeholder: the kind of object is not known."),
      symbol.generic && warning("A generic likeness, not the real face."),
      Details.rule(winner, winner.met.length ? "because" : "because no rule with conditions holds", winner.met),
      stamps.map((stamp) => Details.rule(stamp, "is added because", stamp.met)),
      runnersUp.length > 0 && element("details", {},
        element("summary", {}, "Nearest other icons"),
        runnersUp.map((rule) => Details.rule(rule, rule.missed.length ? "needs" : "holds too, with fewer conditions", rule.missed))),
    ];
  }

  static rule({ name, source }, verdict, conditions) {
    return element("div", { class: "rule" },
      element("b", {}, name), ` ${verdict} `,
      element("div", {}, conditions.map((condition) => element("code", {}, condition))),
      element("small", {}, source));
  }

  /** Under a heading for each child element, which keeps long keys readable. */
  static properties(object) {
    const groups = new Map([["", []]]);
    for (const [key, value] of object.properties) {
      if (key === "@puic") continue;
      const dot = key.lastIndexOf(".");
      const group = key.slice(0, Math.max(0, dot));
      if (!groups.has(group)) groups.set(group, []);
      groups.get(group).push([key.slice(dot + 1).replace("@", ""), value]);
    }
    return [
      element("h3", {}, "Properties"),
      element("dl", {}, [...groups].map(([group, pairs]) => [group && element("dt", { class: "group" }, group), pairs.map(Details.pair)])),
    ];
  }

  static pair([term, value]) {
    return [element("dt", {}, term), element("dd", {}, value)];
  }

  /** Also the way to objects whose symbols lie under this one. */
  related(object) {
    const { objects } = object.situation;
    const { parent } = object;
    const parts = objects.filter((other) => other.parentPuic && other.parentPuic === object.puic);
    const listed = new Set([object, parent, ...parts]);
    const nearby = objects.filter((other) => Math.hypot(other.x - object.x, other.y - object.y) <= Details.NEARBY_METRES && !listed.has(other));
    return [
      this.list("Part of", parent ? [parent] : []),
      this.list("Parts", parts),
      this.list(`Within ${Details.NEARBY_METRES} m`, nearby),
    ];
  }

  list(heading, objects) {
    return objects.length > 0 && [
      element("h3", {}, heading),
      objects.slice(0, Details.MOST_LISTED).map((object) =>
        element("button", { class: "row", onclick: () => this.choose(object) },
          this.state.pictures.thumbnail(object.symbol), rowText(object.title, object.kind.path))),
    ];
  }
}
