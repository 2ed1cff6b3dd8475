# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: traffic-area-heart
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle r="2" fill="$white" stroke="$traffic-area" stroke-width=".5"/>
      <circle r=".9" fill="$traffic-area" stroke="none"/>
