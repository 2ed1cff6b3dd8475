# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  fence: {light: "#85775f", dark: "#b5a688"}
  fence-wildlife: {light: "#648552", dark: "#94b582"}
