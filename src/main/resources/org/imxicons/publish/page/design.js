"use strict";
// Unpacks the data that PageData.java wrote. Places are RD New metres.

const PIXELS_PER_MM = 96 / 25.4;

class MapObject {
  constructor(data, [situation, symbol, parent, reason, kind, values, place, direction, mark]) {
    this.texts = data.texts;
    this.values = values;
    this.situation = data.situations[situation];
    this.symbol = data.symbols[symbol];
    this.parentPuic = data.texts[parent];
    this.reason = data.reasons[reason];
    this.kind = data.kinds[kind];
    this.puic = this.property("@puic");
    this.name = this.property("@name");
    this.hasPlace = place.length > 0;
    [this.x, this.y] = place;
    this.azimuth = direction[0];
    this.statedAzimuth = direction[2];
    this.azimuthSource = data.texts[direction[1]];
    // Without a mark of its own, it has no place or is part of its parent's symbol.
    this.hasMark = mark.length > 0;
    const [rotation = -90, furthestScale = 0, label, onTrack, remote] = mark;
    this.cos = Math.cos((rotation * Math.PI) / 180);
    this.sin = Math.sin((rotation * Math.PI) / 180);
    this.furthestScale = furthestScale;
    this.label = data.texts[label];
    this.onTrack = onTrack === 1;
    this.remote = remote === 1;
  }

  get title() {
    return this.name || this.kind.path.split(".").pop();
  }

  get properties() {
    return this.kind.keys.map((key, i) => [key, this.texts[this.values[i]]]);
  }

  get parent() {
    return this.parentPuic ? this.situation.find(this.parentPuic) : undefined;
  }

  /** The object whose symbol shows this one. */
  get shownBy() {
    return this.hasMark || !this.hasPlace ? this : (this.parent ?? this);
  }

  property(key) {
    return this.texts[this.values[this.kind.keys.indexOf(key)]] ?? "";
  }
}

class Situation {
  constructor({ title, area, tracks, otherLines }) {
    this.title = title;
    this.area = area;
    this.tracks = tracks.map(unpackLine);
    this.otherLines = otherLines.map(unpackLine);
    this.objects = [];
    /** Those that are drawn, with the most prominent last and so on top. */
    this.marks = [];
  }

  find(puic) {
    return this.objects.find((object) => object.puic === puic);
  }
}

function unpackLine(steps) {
  const points = new Float64Array(steps.length);
  const line = { points, west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    points[i] = (x += steps[i]) / 100;
    points[i + 1] = (y += steps[i + 1]) / 100;
    line.west = Math.min(line.west, points[i]);
    line.east = Math.max(line.east, points[i]);
    line.south = Math.min(line.south, points[i + 1]);
    line.north = Math.max(line.north, points[i + 1]);
  }
  return line;
}

function readDesign() {
  const data = JSON.parse(byId("design").textContent);
  data.situations = data.situations.map((situation) => new Situation(situation));
  for (const row of data.objects) {
    const object = new MapObject(data, row);
    object.situation.objects.push(object);
    if (object.hasMark) object.situation.marks.push(object);
  }
  for (const { marks } of data.situations) marks.sort((a, b) => a.furthestScale - b.furthestScale);
  const { version, scales, situations, symbols } = data;
  return { version, scales, situations, symbols, firstSituation: situations[data.firstSituation] };
}
