"use strict";
// A comparison: its changes, and the situation in which both sides show at once.

class Comparison {
  constructor({ kinds, changes, area, ...looks }, { texts, objects }, before, after) {
    Object.assign(this, looks, { before, after });
    this.kinds = kinds.map(([key, title, colour, dashes, mark, right, down]) =>
      ({ key: texts[key], title: texts[title], colour: texts[colour], dashes, mark: texts[mark], right, down }));
    this.changes = changes.map(([kind, old, now, , moved, tie, properties]) => ({
      kind: this.kinds.find(({ key }) => key === texts[kind]),
      before: objects[old],
      after: objects[now],
      object: objects[now] ?? objects[old],
      moved,
      tie: tie.length > 0 && new Shape(undefined, undefined, [tie]),
      properties: properties.map(([key, generalKey, was, is]) => ({ key: texts[key], generalKey: texts[generalKey], was: texts[was], is: texts[is] })),
    }));
    this.changes.forEach((change, i) => {
      change.counterpart = this.changes[changes[i][3]];
      for (const object of [change.before, change.after]) if (object) object.change = change;
    });
    before.label = "Old";
    after.label = "New";
    this.both = new BothSides(this, area);
  }
}

/** The new side with what was removed from the old. It has a map only: each side has a schematic of its own. */
class BothSides extends Situation {
  constructor({ before, after, changes }, area) {
    super("The new side, with what was removed and where things were", after.version);
    const isRemoved = ({ change }) => change && !change.after;
    Object.assign(this, { before, after, label: "Both", objects: after.objects.concat(before.objects.filter(isRemoved)) });

    const map = (this.map = new Placement(area));
    const merged = (list) => after.map[list].concat(before.map[list].filter(({ object }) => isRemoved(object)));
    for (const mark of merged("marks").sort((a, b) => a.furthestScale - b.furthestScale)) map.add(mark);
    for (const shape of merged("shapes").sort((a, b) => a.level - b.level)) map.add(shape);
    // So that a removed section can light up limits that stay.
    for (const object of before.objects) {
      const figure = after.map.figures.get(after.twinOf(object));
      if (figure) map.figures.set(object, figure);
    }
    map.oldPlaces = new Map(changes.filter(({ tie }) => tie).map((change) => [change, before.map.figures.get(change.before)]));
  }

  twinOf(object) {
    return this.after.twinOf(object) ?? (object.change && object);
  }
}

/** The mark of a kind of change, for a list. */
function changeMark({ mark, colour, title }, look) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
  for (const [name, value] of Object.entries({ class: "change-mark", viewBox: "-1 -1 2 2", role: "img", "aria-label": title })) svg.setAttribute(name, value);
  path.setAttribute("d", mark);
  path.setAttribute("fill", look.colours[colour]);
  return svg;
}
