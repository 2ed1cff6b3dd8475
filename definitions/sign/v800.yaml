# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Sign
prominence: detail
remove:
  icons: [RS253a, RS253b]
icons:
  - name: RS253
    description: Shows which way the switch leads; both chevrons are drawn, as the file names neither.
    rs: 253a/b
    when: {signType: SwitchSign}
    parts: [foot, sign-post, sign-square-black, sign-chevrons]
