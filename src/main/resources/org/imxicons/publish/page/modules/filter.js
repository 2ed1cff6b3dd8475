// What the state's layers and filters mean for an object and for an annotation.
/** @import { Annotation, Annotations } from "./annotations.js" */
/** @import { MapObject } from "./design.js" */
/** @import { State } from "./state.js" */

const FAINT = 0.2;

export class Filter {
  /** @param {State} state @param {Annotations} [annotations] */
  constructor({ layers, filters }, annotations) {
    this.layers = layers;
    this.filters = filters;
    this.names = layers.names;
    this.everything = layers.everything;
    this.fadedOpacity = annotations?.faded?.opacity ?? 1;
    /** @type {Map<string | undefined, boolean>} */
    this.chosenLayers = new Map([...layers.shownLayers, ...layers.hiddenLayers].map((layer, i) => [layer, i < layers.shownLayers.length]));
  }

  /** The list, the marks, the counts and stepping all ask this. @param {Annotation} annotation */
  passes({ category, details }) {
    const { hiddenCategories, property } = this.filters;
    return !hiddenCategories.includes(category.key) && (!property || details.some(({ generalKey }) => generalKey === property));
  }

  /** The first annotation of an object that passes. @param {MapObject} [object] */
  annotationOf(object) {
    return object?.annotations.find((annotation) => this.passes(annotation));
  }

  /** The category in whose colour an object is drawn, if any. @param {MapObject} [object] */
  tintOf(object) {
    return object?.annotations.find((annotation) => annotation.category.recolours && this.passes(annotation))?.category;
  }

  /** Unlike its line, the mark of a section shows until the reader turns its layer off. @param {MapObject} object */
  showsMarkOf(object) {
    return this.chosenLayers.get(object.symbol?.layer) !== false && !this.layers.hiddenStatuses.includes(object.status);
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

  /** @param {MapObject} [object] */
  opacityOf(object) {
    if (!object) return 1;
    if (this.layers.pickedStatuses.length > 0 && !this.isPicked(object)) return FAINT;
    return this.annotationOf(object) ? 1 : this.fadedOpacity;
  }
}
