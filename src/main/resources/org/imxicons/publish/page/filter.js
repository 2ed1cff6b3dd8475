"use strict";
// What the reader has turned on, turned off and picked out.

class Filter {
  static FAINT = 0.2;

  /** Those that the reader has set; the others are as the page was written. */
  layers = new Map();
  hiddenStatuses = new Set();
  pickedStatus = undefined;
  names = true;
  everything = false;
  /** In a comparison: the kinds of change that are off, and the one property to look at, if any. */
  hiddenKinds = new Set();
  changedKey = "";

  constructor(comparison) {
    this.comparison = comparison;
  }

  passes({ kind, properties }) {
    return !this.hiddenKinds.has(kind) && (!this.changedKey || properties.some(({ generalKey }) => generalKey === this.changedKey));
  }

  /** An object's change, if that is to be marked. */
  changeOf(object) {
    return object?.change && this.passes(object.change) ? object.change : undefined;
  }

  /** Unlike its line, the mark of a changed section shows until the reader turns its layer off. */
  showsMarkOf(object) {
    return this.layers.get(object.symbol?.layer) !== false && !this.hiddenStatuses.has(object.status);
  }

  isLayerOn(object) {
    return this.layers.get(object.symbol?.layer) ?? !object.startsHidden;
  }

  /** What belongs to no object always shows. */
  shows(object) {
    return !object || (this.isLayerOn(object) && !this.hiddenStatuses.has(object.status));
  }

  isPicked(object) {
    return object.status === this.pickedStatus;
  }

  opacityOf(object) {
    if (!object) return 1;
    if (this.pickedStatus !== undefined && !this.isPicked(object)) return Filter.FAINT;
    return this.comparison && !this.changeOf(object) ? this.comparison.unchangedOpacity : 1;
  }
}
