# yaml-language-server: $schema=../../../schema/snippets.schema.json
snippets:
  - name: hand-mark
    svg: <circle r="1.3" fill="$yellow" stroke-width="0.2"/>
    label: {width: 1.6, height: 1.5, color: black}
