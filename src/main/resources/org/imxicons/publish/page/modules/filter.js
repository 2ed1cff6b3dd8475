// The one selection: what the state's layers, filters and search mean for an object and for an annotation.
/** @import { Annotation } from "./annotations.js" */
/** @import { MapObject } from "./design.js" */
/** @import { Store } from "./state.js" */
import { idOf, quietFacetOf, typeOf } from "./annotations.js";
import { fold, rankOf } from "./words.js";

const FAINT = 0.2;

export class Filter {
  /** @param {Pick<Store, "state" | "design" | "placement" | "tab">} store */
  constructor({ state: { layers, filters, search }, design: { annotations, firstTab }, placement, tab }) {
    this.query = fold(search.trim());
    this.layers = layers;
    this.filters = filters;
    this.names = layers.names;
    this.everything = layers.everything;
    this.fadedOpacity = annotations?.faded?.opacity ?? 1;
    /** @type {Map<string | undefined, boolean>} */
    this.chosenLayers = new Map([...layers.shownLayers, ...layers.hiddenLayers].map((layer, i) => [layer, i < layers.shownLayers.length]));
    this.onlyLayers = layers.hiddenLayers.length > 0 ? this.fewLayersOn(placement) : undefined;
    this.chosenFacets = groupBy(annotations?.facets.filter((facet) => filters.facets.includes(idOf(facet))) ?? [], ({ group }) => group);
    /** The controls that exclude each annotation. */
    this.objections = new Map(annotations?.all.map((annotation) => [annotation, this.objectionsTo(annotation)]));
    /** The list, the marks, the counts and stepping all show these. */
    this.listed = annotations?.all.filter((annotation) => this.passes(annotation)) ?? [];
    this.hasStrong = this.listed.some((annotation) => !quietFacetOf(annotation));
    /** On a page about the design itself, annotations stay in the background until their list is opened. */
    this.allQuiet = firstTab !== "annotations" && tab !== "annotations";
  }

  /** The layers that are on, if the reader has turned most of them off. @param {Placement} placement */
  fewLayersOn({ marks, shapes, patches, texts }) {
    const objects = [marks, shapes, patches, texts].flat().flatMap(({ object }) => (object?.symbol ? object : []));
    const layersOf = (/** @type {MapObject[]} */ some) => new Set(some.map(({ symbol }) => symbol?.layer));
    const usual = [...layersOf(objects.filter(({ startsHidden }) => !startsHidden))];
    const off = usual.filter((layer) => this.chosenLayers.get(layer) === false);
    return off.length >= usual.length / 2 ? layersOf(objects.filter((object) => this.isLayerOn(object))) : undefined;
  }

  /** @param {Annotation} annotation */
  objectionsTo(annotation) {
    const { category, facets, details, object } = annotation;
    const { hiddenCategories, type, property } = this.filters;
    const objections = [...this.chosenFacets].filter(([, chosen]) => !chosen.some((facet) => facets.includes(facet))).map(([group]) => `facet ${group}`);
    if (hiddenCategories.includes(category.key)) objections.push("category");
    if (type && type !== typeOf(annotation)) objections.push("type");
    if (property && !details.some(({ generalKey }) => generalKey === property)) objections.push("property");
    if (!this.layersAllow(object)) objections.push("layers");
    if (this.query && rankOf(annotation, this.query) === Infinity) objections.push("search");
    return objections;
  }

  /** What has no layer, or one that is off at first, stays until the reader keeps only a few layers on. @param {MapObject} [object] */
  layersAllow(object) {
    const layer = object?.symbol?.layer;
    if (object && this.layers.hiddenStatuses.includes(object.status)) return false;
    return this.onlyLayers ? this.onlyLayers.has(layer) : this.chosenLayers.get(layer) !== false;
  }

  /** @param {Annotation} annotation */
  passes(annotation) {
    return this.objections.get(annotation)?.length === 0;
  }

  /** Those that would pass without one control, which is what the counts beside that control say. @param {string} control */
  passingWithout(control) {
    return [...this.objections].filter(([, objections]) => objections.every((each) => each === control)).map(([annotation]) => annotation);
  }

  /** Quiet annotations are drawn in full when the reader has chosen nothing else. @param {Annotation} annotation */
  isQuiet(annotation) {
    return this.allQuiet || (this.hasStrong && Boolean(quietFacetOf(annotation)));
  }

  /** Whether an object has an annotation that is drawn in full. @param {MapObject} [object] */
  standsOut(object) {
    return Boolean(object?.annotations.some((annotation) => this.passes(annotation) && !this.isQuiet(annotation)));
  }

  /** The first annotation of an object that passes. @param {MapObject} [object] */
  annotationOf(object) {
    return object?.annotations.find((annotation) => this.passes(annotation));
  }

  /** The category in whose colour an object is drawn, if any. @param {MapObject} [object] */
  tintOf(object) {
    return object?.annotations.find((annotation) => annotation.category.recolours && this.passes(annotation) && !this.isQuiet(annotation))?.category;
  }

  /** @param {MapObject} object */
  isLayerOn(object) {
    return this.chosenLayers.get(object.symbol?.layer) ?? !object.startsHidden;
  }

  /** What belongs to no object always shows. @param {MapObject} [object] */
  shows(object) {
    return !object || (this.isLayerOn(object) && !this.layers.hiddenStatuses.includes(object.status));
  }

  /** @param {MapObject} object */
  isPicked(object) {
    return this.layers.pickedStatuses.includes(object.status);
  }

  /** Whether another status than its own is picked out. @param {MapObject} object */
  isFaint(object) {
    return this.layers.pickedStatuses.length > 0 && !this.isPicked(object);
  }

  /** @param {MapObject} [object] */
  opacityOf(object) {
    if (!object) return 1;
    if (this.isFaint(object)) return FAINT;
    return this.standsOut(object) ? 1 : this.fadedOpacity;
  }
}
