// Frame times of the page. Paste this into the browser's console on an index.html that `map` or `compare` wrote.
// It pans to and fro over the busiest place, in several views, and gives milliseconds. Each sweep is longer than the
// canvas's margin, so the times include painting it again.
(async () => {
  const FRAMES = 240;
  const SWEEP = 60;
  const STEP_PIXELS = 8;
  const nextFrame = () => new Promise(requestAnimationFrame);
  const percentile = (times, share) => Number(times.sort((a, b) => a - b)[Math.floor(share * (times.length - 1))].toFixed(1));
  const { store, navigation: { view } } = await import("main.js");

  const [busiest] = [...groupBy(store.state.situation.map.marks, ({ x, y }) => `${Math.floor(x / 1000)} ${Math.floor(y / 1000)}`).values()]
    .sort((a, b) => b.length - a.length);
  const [x, y] = ["x", "y"].map((axis) => percentile(busiest.map((mark) => mark[axis]), 0.5));
  const views = {
    "whole": () => view.fit(store.placement.area),
    "1:20000": () => view.show({ x, y }, 20000),
    "1:3000": () => view.show({ x, y }, 3000),
    "1:1000": () => view.show({ x, y }, 1000),
    "1:1000, sections": () => byId("overlays-all")?.click(),
    "whole, sections, every object": () => [byId("everything").click(), view.fit(store.placement.area)],
    "schematic": () => [byId("everything").click(), byId("show-schematic").click(), view.open()],
  };

  const rows = [];
  for (const [name, show] of Object.entries(views)) {
    show();
    do await new Promise((done) => setTimeout(done, 500));
    while (store.look.loading > 0);
    const times = [];
    for (let i = 0, last = await nextFrame(); i < FRAMES; i++) {
      view.map.panBy([Math.floor(i / SWEEP + 0.5) % 2 ? STEP_PIXELS : -STEP_PIXELS, 0], { animate: false });
      const now = await nextFrame();
      times.push(now - last);
      last = now;
    }
    const { marks, traces } = view.painting;
    rows.push({ name, symbols: marks.length, shapes: traces.length, median: percentile(times, 0.5), p95: percentile(times, 0.95), worst: percentile(times, 1) });
  }
  console.table(rows);
  return rows;
})();
