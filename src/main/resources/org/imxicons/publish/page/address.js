"use strict";
// The address keeps the view, so that it survives a reload and can be passed on:
// #at=x,y,scale&puic=...&situation=0&view=schematic

function readAddress({ situations }) {
  const address = new URLSearchParams(location.hash.slice(1));
  const [x, y, scale, ...more] = (address.get("at") ?? "").split(",").map(Number);
  return {
    at: [x, y, scale].every(Number.isFinite) && scale > 0 && more.length === 0 ? { x, y, scale } : undefined,
    puic: address.get("puic"),
    situation: situations[Number(address.get("situation") ?? NaN)],
    wantsSchematic: address.get("view") === "schematic",
  };
}

function addressOf({ situations }, { situation, placement, selected }, { middle, scale }) {
  return [
    `#at=${middle.x.toFixed(1)},${middle.y.toFixed(1)},${Math.round(scale)}`,
    selected?.puic && `puic=${encodeURIComponent(selected.puic)}`,
    situations.length > 1 && `situation=${situations.indexOf(situation)}`,
    placement.isSheet && "view=schematic",
  ].filter(Boolean).join("&");
}
