# yaml-language-server: $schema=../../schema/styles.schema.json
# The colours of a schematic that belong to no symbol. Its sheet and names are map-paper, map-ink and map-quiet.
format: 1
colors:
  # The band of a level crossing.
  schematic-band: {light: "#f3dfae", dark: "#55482a"}
  # The block of a platform.
  schematic-platform: {light: "#d9e1ea", dark: "#303b49"}
