# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  terrain-built: {light: "#94857c", dark: "#a1948c"}
  terrain-paved: {light: "#989ca3", dark: "#868c96"}
  terrain-green: {light: "#77a066", dark: "#6f9a62"}
  terrain-water: {light: "#5d9bc7", dark: "#5b94bd"}
