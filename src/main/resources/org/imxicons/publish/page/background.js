"use strict";
// The background maps, which are the only thing on the page that uses the network.

class Background {
  static SOURCES = {
    map: {
      url: "https://service.pdok.nl/kadaster/brt-achtergrondkaart/wmts/v2_0/grijs/EPSG:28992/{z}/{x}/{y}.png",
      attribution: 'Map © Kadaster, <a href="https://creativecommons.org/licenses/by/4.0/" target="_blank" rel="noreferrer">CC BY 4.0</a>, through PDOK',
    },
    photo: {
      url: "https://service.pdok.nl/hwh/luchtfotorgb/wmts/v1_0/Actueel_orthoHR/EPSG:28992/{z}/{x}/{y}.jpeg",
      attribution: "Beeldmateriaal Nederland, through PDOK",
    },
  };

  constructor(map, state) {
    Object.assign(this, { map, state, choice: byId("background") });
    this.choice.addEventListener("change", () => this.update());
  }

  /** A schematic has none. */
  update() {
    const { isSheet } = this.state.placement;
    const name = isSheet ? "" : this.choice.value;
    this.choice.hidden = Boolean(isSheet);
    if (name === this.name) return;
    this.name = name;
    this.tiles?.remove();
    if (!name) return;
    const { url, attribution } = Background.SOURCES[name];
    const options = { attribution, className: `background ${name}`, maxNativeZoom: 14, maxZoom: View.CLOSEST_ZOOM };
    this.tiles = L.tileLayer(url, options).addTo(this.map);
  }
}
