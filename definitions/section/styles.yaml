# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  band-blue: {light: "#2a72c4", dark: "#6aaaf2"}
  band-orange: {light: "#c46a10", dark: "#f0a552"}
  band-green: {light: "#1f8a5b", dark: "#58c795"}
  band-purple: {light: "#9450bd", dark: "#c693e8"}
  band-rose: {light: "#c2416b", dark: "#f085a8"}
