// The address holds the whole state, so that it survives a reload and can be passed on:
// #at=x,y,scale&puic=...&situation=0&view=schematic&hiddenStatuses=Existing&names=false
/** @import { Design } from "./design.js" */
/** @import { State, Store } from "./state.js" */
import { CHOICES, FILTERS, LAYERS } from "./state.js";

/** Browsers refuse an address that changes many times a second, as it would under a held key. */
const PAUSE_MILLISECONDS = 360;

/** @param {Design} design @param {State["situation"]} usualSituation for an address that names none @returns {State} */
export function readAddress({ situations, sides, annotations }, usualSituation) {
  const address = new URLSearchParams(location.hash.slice(1));
  const [x, y, scale, ...more] = (address.get("at") ?? "").split(",").map(Number);
  const puic = address.get("puic") ?? "";
  const wantsSchematic = address.get("view") === "schematic";
  let situation = situations[Number(address.get("situation") ?? NaN)] ?? usualSituation;
  if (wantsSchematic && sides && situation === sides && !sides.hasSchematic) situation = sides.find(puic)?.situation ?? sides.after;
  // A place on a schematic means nothing on the map.
  const hasPlace = [x, y, scale].every(Number.isFinite) && scale > 0 && more.length === 0 && (!wantsSchematic || situation.hasSchematic);
  const selected = address.has("object") ? situation.objects[Number(address.get("object"))] : situation.find(puic);
  return {
    situation, wantsSchematic, selected,
    at: hasPlace ? { x, y, scale } : undefined,
    annotation: annotations?.all[Number(address.get("annotation") ?? NaN)],
    ...readFields(address, CHOICES),
    layers: readFields(address, LAYERS),
    filters: readFields(address, FILTERS),
  };
}

/** @template {object} T @param {URLSearchParams} address @param {T} defaults @returns {T} */
function readFields(address, defaults) {
  const stated = Object.entries(defaults).filter(([name]) => address.has(name)).map(([name, usual]) => {
    const values = address.getAll(name);
    return [name, Array.isArray(usual) ? values : typeof usual === "boolean" ? values[0] === "true" : values[0]];
  });
  return { ...defaults, ...Object.fromEntries(stated) };
}

/** @param {Store} store */
function addressOf({ design: { situations, annotations }, state, placement, filter }) {
  const { at, situation, selected, annotation } = state;
  const address = new URLSearchParams();
  if (selected?.puic) address.set("puic", selected.puic);
  // Its puic is missing, or finds another object first.
  if (selected && situation.find(selected.puic) !== selected) address.set("object", `${situation.objects.indexOf(selected)}`);
  if (annotation && annotation !== filter.annotationOf(selected)) address.set("annotation", `${annotations?.all.indexOf(annotation)}`);
  if (situations.length > 1) address.set("situation", `${situations.indexOf(situation)}`);
  if (placement.isSheet) address.set("view", "schematic");
  /** @type {Record<string, unknown>} */
  const values = { ...state, ...state.layers, ...state.filters };
  for (const [name, usual] of Object.entries({ ...CHOICES, ...LAYERS, ...FILTERS })) {
    if (values[name] !== usual) for (const value of [values[name]].flat()) address.append(name, `${value}`);
  }
  return "#" + [at && `at=${at.x.toFixed(1)},${at.y.toFixed(1)},${Math.round(at.scale)}`, `${address}`].filter(Boolean).join("&");
}

export class Address {
  writtenAt = -Infinity;
  /** @type {number | undefined} */
  timer;

  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    store.follow((state) => [state], () => {
      if (performance.now() - this.writtenAt < PAUSE_MILLISECONDS) this.timer ??= setTimeout(() => this.write(), PAUSE_MILLISECONDS);
      else queueMicrotask(() => this.write());
    });
  }

  write() {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writtenAt = performance.now();
    history.replaceState(null, "", addressOf(this.store));
  }

  /** Makes a change of the state that the browser's Back undoes. @param {() => void} change */
  undoable(change) {
    this.write();
    history.pushState(null, "", location.hash);
    change();
    this.write();
  }
}
