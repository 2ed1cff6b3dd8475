"use strict";
// Lines as lists of points {x, y, at}, where "at" is the distance from the start, and boxes {west, south, east, north}.

/** From hundredths, each point as the step from the one before. */
function unpackLine(steps) {
  const line = [];
  for (let i = 0, x = 0, y = 0, at = 0; i < steps.length; i += 2) {
    if (i > 0) at += Math.hypot(steps[i], steps[i + 1]) / 100;
    line.push({ x: (x += steps[i]) / 100, y: (y += steps[i + 1]) / 100, at });
  }
  return line;
}

function boxRound(points) {
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const { x, y } of points) {
    box.west = Math.min(box.west, x);
    box.east = Math.max(box.east, x);
    box.south = Math.min(box.south, y);
    box.north = Math.max(box.north, y);
  }
  return box;
}

const lengthOf = (line) => line.at(-1).at - line[0].at;

const longestOf = (lines) => lines.reduce((best, line) => (lengthOf(line) > lengthOf(best) ? line : best));

const between = (a, b, part) => ({ x: a.x + (b.x - a.x) * part, y: a.y + (b.y - a.y) * part, at: a.at + (b.at - a.at) * part });

/** The place at a distance along a line, with the line's direction there. */
function stationAt(line, at) {
  let i = 1;
  while (i < line.length - 1 && (line[i].at < at || line[i].at === line[i - 1].at)) i++;
  const [a, b] = [line[i - 1], line[i] ?? line[0]];
  const { x, y } = between(a, b, (at - a.at) / (b.at - a.at) || 0);
  const angle = Math.atan2(b.y - a.y, b.x - a.x);
  return { x, y, cos: Math.cos(angle), sin: Math.sin(angle) };
}

const stationAtPart = (line, part) => stationAt(line, line[0].at + part * lengthOf(line));

/** The parts of a line that lie in a rectangle. */
function clipLine(line, left, top, right, bottom) {
  const runs = [];
  let run;
  for (let i = 1; i < line.length; i++) {
    const a = line[i - 1];
    const b = line[i];
    const [enterX, leaveX] = partsWithin(a.x, b.x, left, right);
    const [enterY, leaveY] = partsWithin(a.y, b.y, top, bottom);
    const enter = Math.max(0, enterX, enterY);
    const leave = Math.min(1, leaveX, leaveY);
    if (enter <= leave) {
      if (!run) runs.push((run = [between(a, b, enter)]));
      run.push(leave < 1 ? between(a, b, leave) : b);
    }
    if (enter > leave || leave < 1) run = undefined;
  }
  return runs;
}

function partsWithin(from, to, low, high) {
  if (from === to) return from < low || from > high ? [1, 0] : [0, 1];
  const atLow = (low - from) / (to - from);
  const atHigh = (high - from) / (to - from);
  return from < to ? [atLow, atHigh] : [atHigh, atLow];
}

/** A line on the screen, moved to its right. A sharp corner is cut short. */
function shiftLine(line, offset) {
  const normal = (a, b) => {
    const length = a && b && Math.hypot(b.x - a.x, b.y - a.y);
    return length ? { x: (a.y - b.y) / length, y: (b.x - a.x) / length } : undefined;
  };
  const closed = line[0].x === line.at(-1).x && line[0].y === line.at(-1).y;
  return line.map((point, i) => {
    const before = normal(line[i - 1] ?? (closed && line.at(-2)), point);
    const after = normal(point, line[i + 1] ?? (closed && line[1])) ?? before;
    if (!after) return point;
    const { x, y } = before ?? after;
    const reach = offset / Math.max(0.5, 1 + x * after.x + y * after.y);
    return { x: point.x + (x + after.x) * reach, y: point.y + (y + after.y) * reach, at: point.at };
  });
}

function distanceToLine(line, { x, y }) {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const a = line[i - 1];
    const east = line[i].x - a.x;
    const south = line[i].y - a.y;
    const part = Math.max(0, Math.min(1, ((x - a.x) * east + (y - a.y) * south) / (east * east + south * south) || 0));
    least = Math.min(least, (a.x + part * east - x) ** 2 + (a.y + part * south - y) ** 2);
  }
  return Math.sqrt(least);
}

/** Whether a place is inside an odd number of rings. */
function ringsCover(rings, { x, y }) {
  let inside = false;
  for (const ring of rings) {
    ring.forEach((b, i) => {
      const a = ring.at(i - 1);
      if (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
    });
  }
  return inside;
}

/** Makes lines a context's path. */
function tracePath(context, lines) {
  context.beginPath();
  for (const line of lines) {
    context.moveTo(line[0].x, line[0].y);
    for (let i = 1; i < line.length; i++) context.lineTo(line[i].x, line[i].y);
  }
}
