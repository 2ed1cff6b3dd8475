"use strict";
// Puts in words what is known of an object: its place on the network, why it has its symbol, and its properties.

class Facts {
  static SOURCES = {
    connection: "Its rail connection",
    fragments: "Its track fragments",
    demarcation: "The track between its limits",
    route: "Its start, its end and its switches",
  };

  /** Takes what makes a link to an object from that object and the link's content. */
  constructor(link) {
    this.link = link;
  }

  static pairs(pairs) {
    return pairs.map(([term, value]) => value && [element("dt", {}, breakable(term)), element("dd", {}, value)]);
  }

  named(object) {
    return this.link(object, { title: object.kind.path }, object.title, object.name && element("small", {}, ` ${object.kind.path}`));
  }

  place(object) {
    const { puic, status, x, y, kilometre, connection, measure, namesConnection, side, azimuth, azimuthSource, statedAzimuth, source } = object;
    const degrees = (angle) => `${Number(angle.toFixed(1))}°`;
    const shape = object.situation.map.figures.get(object);
    const isPoint = x !== undefined;
    return element("dl", { id: "facts" }, Facts.pairs([
      ["Puic", puic],
      ["Status", status],
      ["RD New", isPoint && `${x}, ${y}`],
      ["Kilometre", kilometre !== null && kilometre.toFixed(3)],
      [namesConnection ? "Connection" : "Likely connection", connection && this.link(connection, {}, connection.title)],
      ["Measure", connection && formatMetres(measure)],
      ["Side", side && `On the ${side} of its track`],
      ["Drawn direction", isPoint && (azimuthSource ? `${degrees(azimuth)}, ${azimuthSource}` : "Not known, so the symbol stands upright")],
      ["Stated azimuth", isPoint && (statedAzimuth === null ? "None" : degrees(statedAzimuth))],
      ["Length", shape?.lines && !shape.isArea && formatMetres(shape.lines.reduce((sum, line) => sum + lengthOf(line), 0))],
      ["Placed by", Facts.SOURCES[source]],
    ]));
  }

  static why({ symbol, reason: [[winner], stamps, runnersUp] }) {
    const warning = (text) => element("p", { class: "warning" }, text);
    return [
      element("h3", {}, "Why this symbol"),
      element("p", {}, symbol.description),
      symbol.placeholder && warning("A placeholder: the kind of object is not known."),
      symbol.generic && warning("A generic likeness, not the real face."),
      Facts.rule(winner, winner.met.length ? "because" : "because no rule with conditions holds", winner.met),
      stamps.map((stamp) => Facts.rule(stamp, "is added because", stamp.met)),
      runnersUp.length > 0 && element("details", {},
        element("summary", {}, "Nearest other symbols"),
        runnersUp.map((rule) => Facts.rule(rule, rule.missed.length ? "needs" : "holds too, but gives way", rule.missed))),
    ];
  }

  static rule({ name, source }, verdict, conditions) {
    return element("div", { class: "rule" },
      element("b", {}, name), ` ${verdict} `,
      element("div", {}, conditions.map((condition) => element("code", {}, condition))),
      element("small", {}, source));
  }

  /** Under a heading for each child element, which keeps long keys readable. */
  properties(object) {
    const properties = object.properties.filter(([key]) => key !== "@puic");
    const groups = groupBy(properties, ([key]) => key.slice(0, Math.max(0, key.replace(/\.\d+$/, "").lastIndexOf("."))));
    return element("dl", {}, [...groups].sort(([a], [b]) => Boolean(a) - Boolean(b)).map(([group, pairs]) => [
      group && element("dt", { class: "group" }, breakable(group)),
      Facts.pairs(pairs.map(([key, value]) => [key.slice(group ? group.length + 1 : 0).replace("@", ""), this.value(object, key, value) || " "])),
    ]));
  }

  /** A reference to an object of its situation is a link. */
  value(object, key, value) {
    if (!object.isReference(key)) return value;
    return value.split(/\s+/).map((puic) => {
      const target = object.situation.find(puic);
      return target ? this.named(target) : element("div", {}, puic);
    });
  }
}
