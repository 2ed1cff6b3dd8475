# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: departure-lamp
    description: A small crossed lamp; the part after it starts at its centre.
    length: 1.3
    anchors: &lamp
      head: {x: 1.3}
      beyond: {x: 2.5}
      beside: {x: 1.3, y: 1.3}
    svg: |
      <circle class="lamp" cx="1.3" r="1.2" fill="$white"/>
      <path d="M.58-.72l1.44 1.44m0-1.44l-1.44 1.44" stroke="$black" stroke-width=".25"/>
  - name: departure-letter
    label: {y: 2.5, width: 1.6, height: 1.8}
  - name: countdown
    description: A dark box with a ring of lights that runs out.
    length: 2.55
    svg: |
      <path d="M0 0h.2"/>
      <rect x=".1" y="-1.15" width="2.3" height="2.3" rx=".3" fill="$black" stroke-width=".25"/>
      <path d="M1.9 0a.65.65 0 1 0-.65.65" fill="none" stroke="$white" stroke-width=".32"/>
  - name: countdown-head
    description: Lets a countdown take stamps where it stands alone.
    anchors: *lamp
