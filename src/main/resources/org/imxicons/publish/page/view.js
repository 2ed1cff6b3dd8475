"use strict";
// The Leaflet map, in RD New, with one canvas that holds the whole design.

/** RD New with the Dutch national tile grid, so that PDOK's tiles fit as they are. A "latitude" is y in metres. */
const RD_NEW = L.extend({}, L.CRS.Simple, {
  transformation: new L.Transformation(1, 285401.92, -1, 903401.92),
  scale: (zoom) => 2 ** zoom / 3440.64,
  zoom: (scale) => Math.log2(scale * 3440.64),
});

const BACKGROUNDS = {
  map: {
    url: "https://service.pdok.nl/brt/achtergrondkaart/wmts/v2_0/grijs/EPSG:28992/{z}/{x}/{y}.png",
    attribution: "Kadaster, through PDOK",
  },
  photo: {
    url: "https://service.pdok.nl/hwh/luchtfotorgb/wmts/v1_0/Actueel_orthoHR/EPSG:28992/{z}/{x}/{y}.jpeg",
    attribution: "Beeldmateriaal Nederland, through PDOK",
  },
};

class View {
  static CLOSEST_ZOOM = 18;
  static POINTER_REACH = 6;
  static MOST_SYMBOLS_A_FRAME = 1500;
  static REST_MILLISECONDS = 120;

  constructor(scales, state, select) {
    this.scales = scales;
    this.state = state;
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const map = L.map("map", { crs: RD_NEW, minZoom: 0, maxZoom: View.CLOSEST_ZOOM, zoomSnap: 0.25, zoomAnimation: !calm });
    this.map = map;
    map.attributionControl.setPrefix(false);
    L.control.scale({ imperial: false, maxWidth: 120 }).addTo(map);
    this.canvas = L.DomUtil.create("canvas", "leaflet-zoom-animated", map.getPane("overlayPane"));
    this.painter = new Painter(this.canvas, scales);

    map.on("viewreset resize", () => this.paint());
    map.on("move", () => this.follow());
    map.on("zoomanim", (event) => this.stretch(event));
    map.on("zoomend", () => {
      this.zooming = false;
      this.paint();
    });
    map.on("click", (event) => select(this.painter.objectAt(event.containerPoint, View.POINTER_REACH)));
    map.on("mousemove", (event) => this.hover(event));
    map.on("mouseout movestart", () => (byId("tip").hidden = true));
    map.getContainer().addEventListener("keydown", (event) => {
      if (event.key === "Enter" && event.target === map.getContainer()) {
        select(this.painter.objectAt(map.getSize().divideBy(2), Infinity));
      } else if (event.key === "+" && !event.ctrlKey && !event.metaKey) {
        // Leaflet would take the Shift that most keyboards need for it to mean three steps.
        event.stopPropagation();
        map.zoomIn();
      }
    });
  }

  paint() {
    const { map, state } = this;
    if (this.zooming || !state.pictures) return;
    const corner = map.containerPointToLatLng([0, 0]);
    const frame = new Frame(corner.lng, corner.lat, RD_NEW.scale(map.getZoom()), map.getSize(), this.scales);
    L.DomUtil.setPosition(this.canvas, map.containerPointToLayerPoint([0, 0]));
    const { inView, shown } = this.painter.paint(frame, state);
    byId("scale").textContent = `1:${formatCount(Number(frame.scale.toPrecision(3)))}`;
    byId("shown").textContent = shown < inView
      ? `${formatCount(shown)} of ${countOf(inView, "object")} · zoom in for more`
      : countOf(inView, "object");
  }

  /** A picture with too many symbols to paint in one frame slides along, and is painted when the map comes to rest. */
  follow() {
    clearTimeout(this.repaintTimer);
    if (this.painter.painted.length <= View.MOST_SYMBOLS_A_FRAME) this.paint();
    else this.repaintTimer = setTimeout(() => this.paint(), View.REST_MILLISECONDS);
  }

  /** While Leaflet animates a zoom, the last picture is stretched to where it will end up. */
  stretch({ center, zoom }) {
    const { map, painter: { frame } } = this;
    if (!frame) return;
    this.zooming = true;
    const corner = map.project([frame.north, frame.west], zoom).subtract(map.project(center, zoom));
    const offset = map.containerPointToLayerPoint(corner.add(map.getSize().divideBy(2)));
    L.DomUtil.setTransform(this.canvas, offset, RD_NEW.scale(zoom) / frame.pixelsPerMetre);
  }

  hover({ containerPoint, latlng }) {
    const object = this.painter.objectAt(containerPoint, View.POINTER_REACH);
    const tip = byId("tip");
    byId("position").textContent = `RD ${latlng.lng.toFixed(0)}, ${latlng.lat.toFixed(0)}`;
    byId("map").classList.toggle("over-object", Boolean(object));
    tip.hidden = !object;
    if (!object) return;
    tip.textContent = object.name ? `${object.kind.path} ${object.name}` : object.kind.path;
    Object.assign(tip.style, { left: `${containerPoint.x}px`, top: `${containerPoint.y}px` });
  }

  fit([west, south, east, north]) {
    this.map.fitBounds([[south, west], [north, east]], { animate: false });
  }

  /** Goes close enough for every object to show, with this one clear of the panel. */
  goTo({ x, y }) {
    const close = Math.ceil(4 * RD_NEW.zoom((1000 * PIXELS_PER_MM) / this.scales.detail)) / 4;
    const zoom = Math.max(this.map.getZoom(), close);
    const panel = byId("details");
    const covered = panel.offsetParent ? panel.offsetWidth : 0;
    this.map.setView([y, x + covered / 2 / RD_NEW.scale(zoom)], zoom, { animate: false });
  }

  /** The middle and the scale, as the address keeps them. */
  get position() {
    const { lng, lat } = this.map.getCenter();
    return [lng.toFixed(1), lat.toFixed(1), Math.round((1000 * PIXELS_PER_MM) / RD_NEW.scale(this.map.getZoom()))];
  }

  set position([x, y, scale]) {
    this.map.setView([y, x], RD_NEW.zoom((1000 * PIXELS_PER_MM) / scale), { animate: false });
  }

  /** The only thing on the page that uses the network. An empty name turns it off. */
  setBackground(name) {
    this.tiles?.remove();
    this.state.background = name;
    if (name) {
      const { url, attribution } = BACKGROUNDS[name];
      const options = { attribution, className: `background ${name}`, maxNativeZoom: 14, maxZoom: View.CLOSEST_ZOOM };
      this.tiles = L.tileLayer(url, options).addTo(this.map);
    }
    this.paint();
  }
}
