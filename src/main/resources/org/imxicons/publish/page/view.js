"use strict";
// The Leaflet map, in RD New, with one canvas that holds the whole drawing.

/** RD New with the Dutch national tile grid, so that PDOK's tiles fit as they are. A "latitude" is y in metres. */
const RD_NEW = L.extend({}, L.CRS.Simple, {
  transformation: new L.Transformation(1, 285401.92, -1, 903401.92),
  scale: (zoom) => 2 ** zoom / 3440.64,
  zoom: (scale) => Math.log2(scale * 3440.64),
});

const placeOf = ({ lng, lat }) => ({ x: lng, y: lat });

const zoomOf = (scale) => RD_NEW.zoom((1000 * PIXELS_PER_MM) / scale);

class View {
  static CLOSEST_ZOOM = 18;
  static CLOSEST_ON_SHEET = 16;
  /** A schematic opens at this scale, unless all of it fits at the second. */
  static SHEET_SCALES = [1100, 1700];
  static POINTER_REACH = 6;
  static REST_MILLISECONDS = 120;
  /** A picture that takes longer than this is not painted again while the map moves. */
  static SLOW_MILLISECONDS = 40;

  constructor(scales, state, select) {
    Object.assign(this, { scales, state });
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const map = L.map("map", { crs: RD_NEW, minZoom: 0, maxZoom: View.CLOSEST_ZOOM, zoomSnap: 0, zoomAnimation: !calm });
    this.map = map;
    map.attributionControl.setPrefix(false);
    L.control.scale({ imperial: false, maxWidth: 120 }).addTo(map);
    this.canvas = L.DomUtil.create("canvas", "leaflet-zoom-animated", map.getPane("overlayPane"));

    map.on("viewreset resize", () => this.paintSoon());
    map.on("move", () => this.follow());
    map.on("zoomanim", (event) => this.stretch(event));
    map.on("zoomend", () => {
      this.zooming = false;
      this.paintSoon();
    });
    map.on("click", ({ latlng }) => {
      // Another click goes on to what lies underneath.
      const objects = this.objectsAt(latlng);
      select(objects[(objects.indexOf(state.selected) + 1) % objects.length]);
    });
    map.on("mousemove", (event) => this.hover(event));
    map.on("mouseout movestart", () => (byId("tip").hidden = true));
    map.getContainer().addEventListener("keydown", (event) => {
      if (event.key === "Enter" && event.target === map.getContainer()) {
        select(objectNearest(this.painting, this.middle));
      } else if (event.key === "+" && !event.ctrlKey && !event.metaKey) {
        // Leaflet would take the Shift that most keyboards need for it to mean three steps.
        event.stopPropagation();
        map.zoomIn();
      }
    });
  }

  /** Once, after all that the present event changes. */
  paintSoon() {
    if (!this.due) queueMicrotask(() => this.paint());
    this.due = true;
  }

  paint() {
    const { map, state } = this;
    this.due = false;
    clearTimeout(this.restTimer);
    if (this.zooming) return;
    const start = performance.now();
    const frame = new Frame(map.containerPointToLatLng([0, 0]), RD_NEW.scale(map.getZoom()), map.getSize(), state.placement, this.scales);
    this.corner = map.containerPointToLayerPoint([0, 0]);
    L.DomUtil.setPosition(this.canvas, this.corner.subtract([Frame.MARGIN, Frame.MARGIN]));
    this.painting = new Painting(this.canvas, frame, state);
    this.isSlow = performance.now() - start > View.SLOW_MILLISECONDS;
    const { inView, shown } = this.painting.counts;
    byId("map").setAttribute("aria-busy", state.look.loading > 0);
    byId("scale").textContent = state.placement.isSheet ? `${Math.round(100000 / frame.scale)}%` : `1:${formatCount(Number(frame.scale.toPrecision(3)))}`;
    byId("shown").textContent = shown < inView
      ? `${formatCount(shown)} of ${countOf(inView, "object")} · zoom in for more`
      : countOf(inView, "object");
  }

  /** The picture slides along. It is painted again when its margin is used up, and when the map comes to rest. */
  follow() {
    if (!this.painting) return;
    const { x, y } = this.map.containerPointToLayerPoint([0, 0]).subtract(this.corner);
    const pinched = RD_NEW.scale(this.map.getZoom()) !== this.painting.frame.pixelsPerMetre;
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => this.paint(), View.REST_MILLISECONDS);
    if (pinched || (Math.max(Math.abs(x), Math.abs(y)) > Frame.MARGIN && !this.isSlow)) this.paintSoon();
  }

  /** While Leaflet animates a zoom, the last picture is stretched to where it will end up. */
  stretch({ center, zoom }) {
    const { map, painting: { frame } } = this;
    this.zooming = true;
    const corner = map.project([frame.north, frame.west], zoom).subtract(map.project(center, zoom));
    const offset = map.containerPointToLayerPoint(corner.add(map.getSize().divideBy(2)));
    L.DomUtil.setTransform(this.canvas, offset, RD_NEW.scale(zoom) / frame.pixelsPerMetre);
  }

  objectsAt(latlng) {
    return objectsAt(this.painting, placeOf(latlng), View.POINTER_REACH);
  }

  hover({ containerPoint, latlng, originalEvent }) {
    if (originalEvent.buttons) return;
    const [object, ...under] = this.objectsAt(latlng);
    const tip = byId("tip");
    byId("position").textContent = this.state.placement.isSheet ? "" : `RD ${latlng.lng.toFixed(0)}, ${latlng.lat.toFixed(0)}`;
    byId("map").classList.toggle("over-object", Boolean(object));
    tip.hidden = !object;
    if (!object) return;
    tip.textContent = `${object.kind.path} ${object.name}${under.length ? ` · ${under.length} more` : ""}`;
    Object.assign(tip.style, { left: `${containerPoint.x}px`, top: `${containerPoint.y}px` });
  }

  /** The middle of the map. */
  get middle() {
    return placeOf(this.map.getCenter());
  }

  get scale() {
    return (1000 * PIXELS_PER_MM) / RD_NEW.scale(this.map.getZoom());
  }

  /** The width of the map that the panel lies over. */
  get covered() {
    const panel = byId("details");
    return panel.offsetParent ? panel.offsetWidth + 12 : 0;
  }

  show({ x, y }, scale) {
    const closest = this.state.placement.isSheet ? View.CLOSEST_ON_SHEET : View.CLOSEST_ZOOM;
    this.map.options.maxZoom = closest;
    this.map.setView([y, x], Math.min(closest, zoomOf(scale)), { reset: true });
  }

  /** The scale at which a box fills a share of the map beside the panel. */
  scaleFor({ west, south, east, north }, share = 0.95) {
    const { x, y } = this.map.getSize();
    return (1000 * PIXELS_PER_MM * Math.max((east - west) / Math.max(100, x - this.covered), (north - south) / Math.max(100, y))) / share;
  }

  /** Puts a box in the middle of what the panel leaves free. */
  fit(box, scale = this.scaleFor(box)) {
    const aside = (this.covered / 2) * (scale / (1000 * PIXELS_PER_MM));
    this.show({ x: (box.west + box.east) / 2 + aside, y: (box.south + box.north) / 2 }, scale);
  }

  /** A whole map; of a long schematic, the busiest part. */
  open() {
    const { placement } = this.state;
    const [reading, smallest] = View.SHEET_SCALES;
    if (!placement.isSheet) this.fit(placement.area);
    else if (this.scaleFor(placement.area) <= smallest) this.fit(placement.area, Math.max(600, this.scaleFor(placement.area)));
    else this.fit(boxRound([placement.busiest((this.map.getSize().x * reading) / (1000 * PIXELS_PER_MM))]), reading);
  }

  /** Shows all of a figure, and where that allows it, from close enough for every object to show. */
  goTo({ box }, scale = Math.min(this.scale, this.scales.detail)) {
    this.fit(box, Math.max(scale, this.scaleFor(box, 0.8)));
  }
}
