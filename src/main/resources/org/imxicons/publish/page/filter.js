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
    return !object || this.pickedStatus === undefined || this.isPicked(object) ? 1 : Filter.FAINT;
  }
}
