# yaml-language-server: $schema=../../schema/lettering.schema.json
format: 1
formats:
  # The kind of protection. A crossing without any, or of an unknown kind, shows nothing.
  crossing-type:
    - {match: Unknown|None, show: ""}
    - {match: AHOB_MINI, show: MINI}
    - {match: "(.*)_B", show: $1-B}
    - {match: "(.*)", show: $1}
