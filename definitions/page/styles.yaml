# yaml-language-server: $schema=../../schema/styles.schema.json
# The colours of the page's drawing that belong to no symbol. Its ground and names are map-paper, map-ink and map-quiet.
format: 1
colors:
  # Round the selected object, and along the stretch that it covers.
  page-selection: {light: "#c4189c", dark: "#ff8ae0"}
