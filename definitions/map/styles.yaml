# yaml-language-server: $schema=../../schema/styles.schema.json
# The colours of a map that belong to no symbol.
format: 1
colors:
  # The sheet of the plan, the canvas in QGIS, and the halo round a name.
  map-paper: {light: "#ffffff", dark: "#14181e"}
  # Names, the frame and the scale bar.
  map-ink: {light: "#1c2430", dark: "#e6e9ed"}
  # Descriptions in the legend.
  map-quiet: {light: "#5b6675", dark: "#9da8b6"}
