// A situation of the design, and the one in which both sides of a comparison show at once.
/** @import { MapObject, MapSymbol } from "./design.js" */

export class Situation {
  /** @type {Map<string, MapObject> | undefined} */ #byPuic;
  /** @type {Map<MapObject, MapObject[]> | undefined} */ #referrers;
  /** @type {Sheet | undefined} */ #schematic;
  /** Whether it is the old or the new side of a comparison, whose annotations say which objects are the same. */
  isSide = false;

  /** @param {{title: string, version: string, schematic?: object}} row @param {MapObject[]} objects @param {Placement} map */
  constructor({ title, version, schematic }, objects, map) {
    this.title = title;
    this.label = title;
    this.version = version;
    this.objects = objects;
    this.map = map;
    this.hasSchematic = Boolean(schematic);
    this.schematicRows = schematic;
  }

  /** It is made when it is first looked at. */
  get schematic() {
    return (this.#schematic ??= this.schematicRows && this.makeSchematic(this.schematicRows));
  }

  /** @param {object} rows */
  makeSchematic(rows) {
    return new Sheet(rows, this.map);
  }

  /** The object itself if it is in this situation, else what it is here, if anything. @param {MapObject} object @returns {MapObject | undefined} */
  twinOf(object) {
    if (object.situation === this) return object;
    const pair = this.isSide && object.annotations[0];
    return pair ? [pair.earlier, pair.object].find((each) => each?.situation === this) : this.find(object.puic);
  }

  /** In any letter case. Of two with one puic, the first. @param {string} puic */
  find(puic) {
    this.#byPuic ??= new Map(this.objects.toReversed().map((object) => [object.puic.toLowerCase(), object]));
    return puic ? this.#byPuic.get(puic.toLowerCase()) : undefined;
  }

  /** @param {MapObject} object */
  referrersOf(object) {
    if (!this.#referrers) {
      this.#referrers = new Map(this.objects.map((target) => [target, []]));
      for (const referrer of this.objects) {
        for (const target of new Set([...referrer.references, ...referrer.limits])) this.#referrers.get(target)?.push(referrer);
      }
    }
    return this.#referrers.get(object) ?? [];
  }
}

/** The new side with what was removed from the old, and with the old places of what moved. */
export class BothSides extends Situation {
  /**
   * @param {Situation} before @param {Situation} after @param {number[]} area
   * @param {(Point & {object: MapObject, symbol?: MapSymbol, rotation: number})[]} oldPlaces on the new side's schematic
   */
  constructor(before, after, area, oldPlaces) {
    const removed = new Set(before.objects.filter((object) => object.annotations.some((each) => each.object === object)));
    const title = "The new side, with what was removed and where things were";
    super({ title, version: after.version, schematic: after.schematicRows }, [...after.objects, ...removed], new Placement(area));
    this.before = Object.assign(before, { label: "Old", isSide: true });
    this.after = Object.assign(after, { label: "New", isSide: true });
    this.label = "Both";
    this.oldPlaces = oldPlaces;

    const marks = after.map.marks.concat(before.map.marks.filter(({ object }) => removed.has(object)));
    const shapes = after.map.shapes.concat(before.map.shapes.filter(({ object }) => removed.has(object)));
    for (const mark of marks.sort((a, b) => a.furthestScale - b.furthestScale)) this.map.add(mark);
    for (const shape of shapes.sort((a, b) => a.level - b.level)) this.map.add(shape);
    // So that a removed section can light up limits that stay.
    for (const object of before.objects) {
      const figure = after.map.figures.get(after.twinOf(object));
      if (figure) this.map.figures.set(object, figure);
    }
  }

  /** @param {object} rows */
  makeSchematic(rows) {
    const sheet = super.makeSchematic(rows);
    for (const { object, symbol, x, y, rotation } of this.oldPlaces) {
      const oldPlace = new Mark(object, symbol, x, y, rotation, symbol?.bounds ?? Sheet.SPOT);
      const [annotation] = object.annotations;
      const newPlace = sheet.figures.get(annotation.object);
      if (annotation.object === object) sheet.add(Object.assign(oldPlace, { label: symbol && object.name }));
      else if (newPlace) sheet.ties.set(annotation, { line: arc(oldPlace, newPlace.middle), oldPlace });
    }
    return sheet;
  }

  /** @param {MapObject} object */
  twinOf(object) {
    return this.after.twinOf(object) ?? (object.annotations.length > 0 ? object : undefined);
  }
}

/** A tie on a schematic is bowed, because a straight one would lie hidden in the track. @param {Point} from @param {Point} to */
function arc(from, to) {
  const STEPS = 12;
  const height = Math.min(4, Math.abs(to.x - from.x) / 3);
  const hundredths = Array.from({ length: STEPS + 1 }, (_, i) => i / STEPS)
    .flatMap((part) => [from.x + part * (to.x - from.x), from.y + part * (to.y - from.y) + 4 * height * part * (1 - part)])
    .map((millimetres) => 100 * millimetres);
  return new Shape(undefined, undefined, [hundredths.map((each, i) => each - (hundredths[i - 2] ?? 0))]);
}
