// The design as PageData.java wrote it: situations, their objects and their symbols.
/** @import { Annotation, Annotations } from "./annotations.js" */
import { readAnnotations } from "./annotations.js";
import { BothSides, Situation } from "./situation.js";
import { readTables } from "./tables.js";

/**
 * @typedef {object} MapSymbol
 * @property {string} id
 * @property {string} name
 * @property {string} description
 * @property {string} family
 * @property {"points" | "shapes" | "overlays"} group
 * @property {string} layer
 * @property {number[]} bounds
 * @property {number} rank from 0, for the most prominent, to 2
 * @property {number} placeholder 1 or 0
 * @property {Record<Theme, {hidden: number}>} [paint] of a line or an area
 * @property {Record<string, object>} tinted its drawing in the colour of a category, by that category's key
 */

/** @typedef {ReturnType<typeof readDesign>} Design */

/** @type {any} The value of a field until readDesign has filled it. */
const LATER = undefined;

/** An element of the file with its properties: an object, or an extension of one. */
export class ImxElement {
  /** @type {Situation} */ situation = LATER;
  /** @type {{path: string, keys: string[], references: string[]}} */ kind = LATER;
  /** @type {string[]} one for each key of its kind */ values = LATER;

  get properties() {
    return this.kind.keys.map((key, i) => [key, this.values[i]]);
  }

  /** @param {string} key */
  property(key) {
    return this.values[this.kind.keys.indexOf(key)] ?? "";
  }

  /** Whether the value of a key holds puics. @param {string} key */
  isReference(key) {
    return this.kind.references.includes(key);
  }
}

/** ObjectRows.java writes its fields. Those that only Facts reads are not all listed here. */
export class MapObject extends ImxElement {
  /** @type {ImxElement[]} */ extensions = LATER;
  puic = "";
  name = "";
  status = "";
  statusShows = 0;
  whyNotPlaced = "";
  doubt = "";
  startsHidden = false;
  statedAzimuth = null;
  kilometre = null;
  /** @type {number | undefined} */ x;
  /** @type {number | undefined} */ y;
  /** @type {MapObject | undefined} */ parent;
  /** @type {MapObject[]} */ limits = LATER;
  /** @type {MapSymbol | undefined} */ symbol;
  /** @type {{winner: object, stamps: object[], runnersUp: object[]} | undefined} */ reason;
  /** @type {Annotation[]} in the order of their categories */ annotations = [];

  get title() {
    return this.name || this.kind.path.split(".").pop();
  }

  /** @returns {MapObject[]} */
  get references() {
    return this.kind.references.flatMap((key) => this.property(key).split(/\s+/).flatMap((puic) => this.situation.find(puic) ?? []));
  }

  /** Whether it is a section, a route or the like, which lie over each other and are off until asked for. */
  get isOverlay() {
    return this.symbol?.group === "overlays";
  }

  /** A comparison also has keys of its extensions, which start with their tag. @param {string} key */
  isReference(key) {
    return super.isReference(key) || this.extensions.some((each) => each.isReference(key.replace(/^[^.]+\.(\d+\.)?/, "")));
  }
}

/** Makes a row that PageSymbols.java wrote a MapSymbol, with its pictures joined from their tags. @param {any} symbol */
function completeSymbol(symbol) {
  const { paint, family, bounds, tints } = symbol;
  const drawing = (/** @type {Record<Theme, string[]>} */ { light, dark }) => ({ svg: { light: light.join("<"), dark: dark.join("<") }, bounds, hasRim: true });
  for (const ornament of paint ? [...paint.light.ornaments, ...paint.dark.ornaments] : []) ornament.svg = ornament.tags.join("<");
  const group = !paint ? "points" : paint.light.hidden ? "overlays" : "shapes";
  Object.assign(symbol, drawing(symbol), { group, layer: `${group} ${family}`, tinted: {} });
  for (const tint of tints) symbol.tinted[tint.category] = drawing(tint);
}

/** @param {string} json */
export function readDesign(json) {
  const data = readTables(JSON.parse(json), { objects: MapObject, extensions: ImxElement });
  data.symbols.forEach(completeSymbol);
  /** @type {Situation[]} */
  const situations = [];
  for (const row of data.situations) {
    const situation = new Situation(row, data.objects.splice(0, row.objectCount), Placement.ofGround(row.map));
    for (const object of situation.objects) Object.assign(object, { situation, puic: object.property("@puic"), name: object.property("@name") });
    for (const extension of situation.objects.flatMap((object) => object.extensions)) extension.situation = situation;
    situations.push(situation);
  }
  /** @type {Annotations | undefined} */
  const annotations = data.annotations && (data.annotations.all.length > 0 || data.firstTab === "annotations")
    ? readAnnotations(data.annotations, data.categories, data.facets) : undefined;
  const sides = data.areaOfBothSides ? new BothSides(situations[0], situations[1], data.areaOfBothSides, data.annotations.oldPlaces) : undefined;
  // A tie is in RD New, and leads to a place on the other side if there are two.
  for (const annotation of annotations?.all ?? []) {
    const { tie, earlier, object } = annotation;
    const oldPlace = earlier?.situation.map.figures.get(earlier);
    if (tie.length > 0) (sides ?? object?.situation)?.map.ties.set(annotation, { line: new Shape(undefined, undefined, [tie]), oldPlace });
  }
  return {
    annotations, sides,
    /** @type {string} */ firstTab: data.firstTab,
    situations: sides ? [sides.before, sides, sides.after] : situations,
    firstSituation: sides ?? situations[data.firstSituation],
    /** @type {Theme} */ theme: data.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"),
    /** @type {Scales} */ scales: data.scales,
    /** @type {Record<"name" | Theme, string>[]} */ colours: data.colours,
  };
}
