"use strict";
// Unpacks the data that PageData.java wrote: situations, their objects and their symbols.

const PIXELS_PER_MM = 96 / 25.4;

class MapObject {
  constructor(situation, tables, row) {
    const { texts } = tables;
    const [kind, values, parent, symbol, reason, status, statusShows, whyNotPlaced, doubt, place, direction, statedAzimuth,
      position, kilometre, side, source, limits] = row;
    this.situation = situation;
    this.tables = tables;
    this.values = values;
    this.kind = tables.kinds[kind];
    this.puic = this.property("@puic");
    this.name = this.property("@name");
    this.numbers = { parent, limits };
    this.symbol = tables.symbols[symbol];
    this.reason = tables.reasons[reason];
    this.status = texts[status];
    this.statusShows = statusShows;
    this.whyNotPlaced = texts[whyNotPlaced];
    this.doubt = texts[doubt];
    [this.x, this.y] = place;
    this.azimuth = direction[0];
    this.azimuthSource = texts[direction[1]];
    this.statedAzimuth = statedAzimuth;
    [this.numbers.connection, this.measure, this.namesConnection] = position;
    this.kilometre = kilometre;
    this.side = texts[side];
    this.source = texts[source];
  }

  get title() {
    return this.name || this.kind.path.split(".").pop();
  }

  get properties() {
    return this.kind.keys.map((key, i) => [key, this.tables.texts[this.values[i]]]);
  }

  get parent() {
    return this.tables.objects[this.numbers.parent];
  }

  get connection() {
    return this.tables.objects[this.numbers.connection];
  }

  get limits() {
    return this.numbers.limits.map((number) => this.tables.objects[number]);
  }

  get references() {
    return this.kind.references.flatMap((key) => this.property(key).split(/\s+/).flatMap((puic) => this.situation.find(puic) ?? []));
  }

  /** Whether it is a section, a route or the like, which lie over each other and are off until asked for. */
  get isOverlay() {
    return Boolean(this.symbol?.paint?.light.hidden);
  }

  property(key) {
    return this.tables.texts[this.values[this.kind.keys.indexOf(key)]] ?? "";
  }
}

class Situation {
  #byPuic;
  #referrers;
  #schematic;

  constructor(title, version) {
    Object.assign(this, { title, version, label: title, objects: [] });
  }

  /** Once every situation has its objects. The schematic waits until it is looked at. */
  place({ map, schematic }, tables) {
    this.map = Placement.ofGround(map, tables);
    this.layOut = schematic && (() => new Sheet(schematic, tables, this.map));
  }

  get schematic() {
    return (this.#schematic ??= this.layOut?.());
  }

  /** The object itself if it is in this situation, else what it is here, if anything. */
  twinOf(object) {
    if (object.situation === this) return object;
    const { change } = object;
    return change ? [change.before, change.after].find((each) => each?.situation === this) : this.find(object.puic);
  }

  /** In any letter case. Of two with one puic, the first. */
  find(puic) {
    this.#byPuic ??= new Map(this.objects.toReversed().map((object) => [object.puic.toLowerCase(), object]));
    return puic ? this.#byPuic.get(puic.toLowerCase()) : undefined;
  }

  referrersOf(object) {
    if (!this.#referrers) {
      this.#referrers = new Map(this.objects.map((target) => [target, []]));
      for (const referrer of this.objects) {
        for (const target of new Set([...referrer.references, ...referrer.limits])) this.#referrers.get(target).push(referrer);
      }
    }
    return this.#referrers.get(object);
  }
}

function readSymbol([id, name, description, family, rank, placeholder, generic, upright, bounds, svgs, tints, paints], texts) {
  const svg = (tags) => tags.map((tag) => texts[tag]).join("<");
  for (const ornament of paints?.flatMap((paint) => paint.ornaments) ?? []) ornament.svg = svg(ornament.svg);
  // A style that has no twin for the other ground serves both.
  const drawing = (light, dark = light) => ({ svg: { light: svg(light), dark: svg(dark) }, bounds, hasRim: true });
  const paint = paints && { light: paints[0], dark: paints[1] };
  const group = !paint ? "points" : paint.light.hidden ? "overlays" : "shapes";
  return {
    id: texts[id], name: texts[name], description: texts[description], family: texts[family], group, layer: `${group} ${texts[family]}`,
    rank, placeholder, generic, upright, paint, ...drawing(...svgs),
    tinted: Object.fromEntries(tints.map(([kind, ...themes]) => [texts[kind], drawing(...themes)])),
  };
}

function readDesign() {
  const data = JSON.parse(byId("design").textContent);
  const { texts, theme, scales, colours } = data;
  const words = (numbers) => numbers.map((number) => texts[number]);
  const rules = data.rules.map(([name, source, met, missed]) => ({ name: texts[name], source: texts[source], met: words(met), missed: words(missed) }));
  const tables = {
    texts,
    kinds: data.kinds.map(([path, keys, references]) => ({ path: texts[path], keys: words(keys), references: words(references) })),
    reasons: data.reasons.map((parts) => parts.map((part) => part.map((rule) => rules[rule]))),
    symbols: data.symbols.map((row) => readSymbol(row, texts)),
  };
  const situations = data.situations.map(({ title, version, objects }) => {
    const situation = new Situation(title, version);
    situation.objects = objects.map((row) => new MapObject(situation, tables, row));
    return situation;
  });
  tables.objects = situations.flatMap(({ objects }) => objects);
  situations.forEach((situation, i) => situation.place(data.situations[i], tables));
  if (!data.comparison) return { theme, scales, colours, situations, firstSituation: situations[data.firstSituation] };
  const comparison = new Comparison(data.comparison, tables, ...situations);
  return { theme, scales, colours, comparison, situations: [comparison.before, comparison.both, comparison.after], firstSituation: comparison.both };
}
