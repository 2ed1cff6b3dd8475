// Frame times of the map page. Paste this into the browser's console on an index.html that `map` wrote.
// It pans in a circle round the busiest place, at several scales, and gives milliseconds.
(async () => {
  const FRAMES = 120;
  const nextFrame = () => new Promise(requestAnimationFrame);
  const percentile = (times, share) => Number(times.sort((a, b) => a - b)[Math.floor(share * times.length)].toFixed(1));
  const { state, view } = page;

  const byKilometre = Map.groupBy(state.situation.marks, ({ x, y }) => `${Math.floor(x / 1000)} ${Math.floor(y / 1000)}`);
  const [busiest] = [...byKilometre.values()].sort((a, b) => b.length - a.length);
  const [x, y] = ["x", "y"].map((axis) => percentile(busiest.map((mark) => mark[axis]), 0.5));

  const rows = [];
  for (const [scale, everything] of [["whole"], [20000], [3000], [1000], ["whole", true]]) {
    state.everything = Boolean(everything);
    if (scale === "whole") view.fit(state.situation.area);
    else view.position = [x, y, scale];
    const times = [];
    for (let i = 0, last = await nextFrame(); i < FRAMES; i++) {
      view.map.panBy([8 * Math.cos(i / 10), 8 * Math.sin(i / 10)], { animate: false });
      const now = await nextFrame();
      times.push(now - last);
      last = now;
    }
    rows.push({ scale, everything: state.everything, symbols: view.painter.painted.length, median: percentile(times, 0.5), p95: percentile(times, 0.95) });
  }
  state.everything = byId("everything").checked;
  console.table(rows);
  return rows;
})();
