"use strict";
// Finds the objects under a place in a painting.

/** Those within so many pixels, the likeliest first: symbols and texts, overlays, other lines, and the insides of areas. */
function objectsAt(painting, place, reach) {
  const point = painting.frame.spot(place);
  const hits = [];
  for (const drawn of [...painting.marks, ...painting.texts, ...painting.annotationMarks]) {
    const { outside, fromMiddle } = distanceToBox(drawn, point);
    // Among symbols that overlap, the one whose middle is nearest.
    if (outside <= (drawn.mark ? reach : 1)) hits.push({ object: drawn.object, rank: 0, distance: outside + fromMiddle / 100 });
  }
  for (const { shape, paint, runs, lines } of [...painting.patches, ...painting.traces]) {
    const { object, isArea } = shape;
    const distance = runs.reduce((least, run) => Math.min(least, distanceToLine(run, point)), Infinity);
    if (paint && distance <= reach) hits.push({ object, rank: object.isOverlay ? 1 : 2, distance: distance - paint.level / 10 });
    else if (isArea && (!paint || paint.fill || paint.hatch) && ringsCover(lines, point)) hits.push({ object, rank: 3, distance: -(paint?.level ?? 0) });
  }
  hits.reverse().sort((a, b) => a.rank - b.rank || a.distance - b.distance);
  return [...new Set(hits.map(({ object }) => object).filter(Boolean))];
}

/** The object nearest to a place: one that is right there, else a point object. */
function objectNearest(painting, place) {
  return objectsAt(painting, place, 3)[0] ?? objectsAt(painting, place, Infinity)[0];
}

function distanceToBox({ spot: { x, y, cos, sin }, box: [left, top, width, height] }, point) {
  const along = Math.abs((point.x - x) * cos + (point.y - y) * sin - left - width / 2);
  const across = Math.abs((point.y - y) * cos - (point.x - x) * sin - top - height / 2);
  return { outside: Math.hypot(Math.max(0, along - width / 2), Math.max(0, across - height / 2)), fromMiddle: Math.hypot(along, across) };
}
