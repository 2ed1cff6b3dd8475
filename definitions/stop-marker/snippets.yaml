# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # The ETCS stop marker, whose arrow points at its track, and its lamps
  - name: stop-marker
    length: 4
    upright: true
    side: right
    anchors: &top
      top: {y: -4}
    svg: |
      <rect x="-2" y="-4" width="4" height="4" fill="$blue"/>
      <path d="M-1.5-2l1.6-1.4v.85h1.35v1.1H.1v.85z" fill="$yellow" stroke="$white" stroke-width=".2" stroke-linejoin="round"/>
  - name: stop-marker-overhead
    length: 4
    upright: true
    anchors: *top
    svg: |
      <rect x="-2" y="-4" width="4" height="4" fill="$blue"/>
      <path d="M0-.5l-1.4-1.6h.85v-1.35h1.1v1.35h.85z" fill="$yellow" stroke="$white" stroke-width=".2" stroke-linejoin="round"/>
  - name: stop-marker-post
    length: 7
    anchors:
      post: {x: 0.8, grows: true}
    svg: <path d="M0 0h7.05"/>
  - name: stop-marker-neck
    description: Room for the lamp under a low board.
    length: 1.5
    svg: <path d="M-.05 0h1.6"/>
  - name: stop-marker-lamp
    description: The lamp under the board, measured from the board's top.
    style: secondary
    upright: true
    svg: |
      <circle cy="4.9" r=".75" fill="$black"/>
      <circle class="lamp" cy="4.9" r=".48" fill="$white" stroke="none"/>
  - name: stop-marker-release
    length: 2.35
    upright: true
    svg: |
      <path d="M0 0v-2.4"/>
      <rect x="-1" y="-1.85" width="2" height="1.6" rx=".3" fill="$black" stroke-width=".25"/>
      <circle class="lamp" cy="-1.05" r=".45" fill="$white" stroke="none"/>
  - name: stop-marker-shunting
    length: 2.35
    upright: true
    svg: |
      <path d="M0 0v-2.4"/>
      <rect x="-1" y="-1.85" width="2" height="1.6" rx=".3" fill="$black" stroke-width=".25"/>
      <circle class="lamp" cx="-.42" cy="-.78" r=".3" fill="$white" stroke="none"/>
      <circle class="lamp" cx=".42" cy="-1.32" r=".3" fill="$white" stroke="none"/>
