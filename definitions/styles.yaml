# yaml-language-server: $schema=../schema/styles.schema.json
format: 1
mark: insertion-point
colors:
  yellow: "#ffd21f"
  red: "#e0262c"
  green: "#17a34a"
  blue: "#1f62d0"
  white: "#ffffff"
  black: "#1c1c1e"
  tentative: {light: "#3d4f9e", dark: "#aebdff"}
styles:
  - name: svg
    description: Black lines, for a light background.
    suffix: ""
    primary: {color: "#000000", width: 0.375}
    secondary: {color: "#000000", width: 0.25}
  - name: svg_dark
    description: Light lines, for a dark background.
    suffix: -dark
    primary: {color: "#e6e9ed", width: 0.375}
    secondary: {color: "#e6e9ed", width: 0.25}
  - name: qgis
    description: Lines that take a QGIS layer's symbol colour and stroke width; black by default.
    suffix: -qgis
    primary: {color: "param(fill) #000000", width: "param(outline-width) 0.375"}
    secondary: {color: "param(fill) #000000", width: 0.25}
  - name: qgis_dark
    description: The same, light by default.
    suffix: -qgis-dark
    primary: {color: "param(fill) #e6e9ed", width: "param(outline-width) 0.375"}
    secondary: {color: "param(fill) #e6e9ed", width: 0.25}
  - name: imxinsights
    description: As svg, but a comparison has the colours of imxInsights. New is red, removed is blue and changed is green.
    suffix: -imxinsights
    primary: {color: "#000000", width: 0.375}
    secondary: {color: "#000000", width: 0.25}
    colors: {change-added: "#d7191c", change-removed: "#1f5fd6", change-changed: "#12873a"}
  - name: imxinsights_dark
    description: The same, for a dark background.
    suffix: -imxinsights-dark
    primary: {color: "#e6e9ed", width: 0.375}
    secondary: {color: "#e6e9ed", width: 0.25}
    colors: {change-added: "#ff6b6b", change-removed: "#7db0ff", change-changed: "#4fd67a"}
