# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # Posts. A high signal has room for three plates and an illuminated sign; a low one grows to hold them.
  - name: signal-post
    length: 6.5
    anchors:
      post: {x: 0.45, grows: true}
    svg: <path d="M0 0h6.5"/>
  - name: signal-neck
    description: The stretch under the head, which an integrated illuminated sign covers.
    length: 3
    anchors:
      sign: {grows: true}
    svg: <path d="M-.1 0h3.2"/>
  - name: signal-post-low
    length: 0.8
    anchors:
      post: {x: 0.5, grows: true}
    svg: <path d="M0 0h.8"/>
  - name: signal-neck-low
    length: 0.3
    anchors:
      sign: {grows: true}
    svg: <path d="M-.1 0h.5"/>
  - name: signal-bracket
    description: The mount of a signal on a canopy or a wall.
    side: right
    svg: <path d="M0 0v1.6" stroke-linecap="square"/>
  - name: signal-letter
    description: A letter beside the post, on the side away from the track.
    side: left
    label: {x: 1.3, y: -2.9, width: 2.5, height: 2}
  - name: signal-letter-low
    description: A letter beside the head of a dwarf signal.
    label: {x: 1.5, y: 3, width: 2, height: 2}

  # Heads
  - name: head-round
    length: 3
    anchors: &head
      head: {x: 1.5}
      beyond: {x: 3}
      beside: {x: 1.5, y: 1.5}
    svg: <circle class="lamp" cx="1.5" r="1.5" fill="$yellow"/>
  - name: head-round-plain
    length: 3
    anchors: *head
    svg: <circle cx="1.5" r="1.5" fill="$white"/>
    label: {x: 1.5, width: 1.8, height: 1.8, color: black}
  - name: head-red-white
    description: The triangular dwarf at a movable bridge.
    length: 3.8
    upright: true
    anchors:
      head: {y: -1.7}
      beyond: {y: -3.8}
      beside: {x: 1.1, y: -1.9}
    svg: |
      <path d="M-2.1 0v-1.3L.3-3.8h1.5V0z" fill="$black"/>
      <circle class="lamp" cx=".9" cy="-2.65" r=".55" fill="$red" stroke="none"/>
      <circle class="lamp" cx=".9" cy="-1" r=".55" fill="$white" stroke="none"/>
      <path d="M-1.5-1.45h1.2v1.1h-1.2z" fill="none" stroke="$white" stroke-width=".1"/>
      <path d="M-1.34-1.27h.88l-.44.76z" fill="$yellow" stroke="none"/>
  - name: head-square
    length: 3
    anchors: *head
    svg: <rect class="lamp" y="-1.5" width="3" height="3" fill="$white"/>
  - name: head-dark
    description: A dark square; the part after it draws what it shows, about its centre.
    length: 1.5
    anchors: *head
    svg: <rect y="-1.5" width="3" height="3" fill="$black"/>
    label: {x: 1.5, width: 2.2, height: 2, color: white}
  - name: head-code
    description: A neutral head with a number or code.
    length: 3
    anchors: *head
    svg: <rect y="-1.5" width="3" height="3" rx=".8" fill="$white"/>
    label: {x: 1.5, width: 2.35, height: 1.4, color: black}
  - name: head-level-crossing
    length: 3.8
    anchors:
      head: {x: 1.9}
      beyond: {x: 3.8}
      beside: {x: 1.9, y: 1.5}
    svg: |
      <rect y="-1.1" width="3.8" height="2.2" rx="1.1" fill="$black"/>
      <circle class="lamp" cx="2.7" r=".62" fill="$white" stroke="none"/>
      <circle class="lamp" cx="1.1" r=".62" fill="$yellow" stroke="none"/>
  - name: head-hanging
    description: An oval with two white lamps, which hangs from a wire.
    length: 4.5
    anchors:
      head: {x: 1.9}
      beyond: {x: 4.5}
      beside: {x: 1.9, y: 1.5}
    svg: |
      <path d="M3.8 0h.7m0-1.5v3" fill="none" stroke-width=".25"/>
      <rect y="-1.1" width="3.8" height="2.2" rx="1.1" fill="$black"/>
      <circle class="lamp" cx="2.7" r=".62" fill="$white" stroke="none"/>
      <circle class="lamp" cx="1.1" r=".62" fill="$white" stroke="none"/>
  - name: head-panel
    description: A wide dark panel; the part after it draws what it shows, about its centre.
    length: 1.5
    anchors: &panel
      head: {x: 1.5}
      beyond: {x: 3}
      beside: {x: 1.5, y: 0.4}
    svg: <rect y="-2.6" width="3" height="5.2" fill="$black"/>
    label: {x: 1.5, width: 2.3, height: 2, color: white}
  - name: head-speed-display
    description: A white board with a line of text over a dark window.
    length: 3
    anchors: *panel
    svg: |
      <rect y="-2.6" width="3" height="5.2" fill="$white"/>
      <rect class="lamp" x=".4" y="-1.2" width="1.1" height="2.4" fill="$black" stroke="none"/>
    label: {x: 2.17, width: 4.2, height: 0.85, color: black}
  - name: head-stop-lantern
    length: 3
    anchors: *head
    svg: |
      <rect class="lamp" y="-1.5" width="3" height="3" fill="$white"/>
      <rect x="1.1" y="-1.32" width=".8" height="2.64" fill="$red" stroke="none"/>

  # What a dark head shows
  - name: lamps-diagonal
    upright: true
    svg: |
      <circle class="lamp" cx="-.7" cy=".7" r=".38" fill="$white" stroke="none"/>
      <circle class="lamp" r=".38" fill="$white" stroke="none"/>
      <circle class="lamp" cx=".7" cy="-.7" r=".38" fill="$white" stroke="none"/>
  - name: lamps-blue
    upright: true
    svg: |
      <circle class="lamp" cy="-.65" r=".52" fill="$blue" stroke="$white" stroke-width=".12"/>
      <circle class="lamp" cy=".65" r=".52" fill="$blue" stroke="$white" stroke-width=".12"/>
  - name: lamps-inverted-v
    upright: true
    svg: <path class="lamp" d="M0-1l1.05 1.95h-.55l-.5-.95-.5.95h-.55z" fill="$white" stroke="none"/>
  - name: lamps-arrow-down
    upright: true
    svg: <path class="lamp" d="M-.22-1.05h.44v1.05h.6l-.82 1.05-.82-1.05h.6z" fill="$white" stroke="none"/>
  - name: lamps-triangle
    upright: true
    svg: <path class="lamp" d="M0-.95l1.02 1.8h-2.04z" fill="$white" stroke="none"/>
  - name: lamps-snowflake
    upright: true
    svg: <path d="M0 0L0 -1.10M-.28 -.88L0 -.64L.28 -.88M0 0L.95 -.55M.63 -.69L.55 -.32L.91 -.20M0 0L.95 .55M.91 .20L.55 .32L.63 .69M0 0L0 1.10M.28 .88L0 .64L-.28 .88M0 0L-.95 .55M-.63 .69L-.55 .32L-.91 .20M0 0L-.95 -.55M-.91 -.20L-.55 -.32L-.63 -.69" fill="none" stroke="$white" stroke-width=".17" stroke-linecap="round"/>
  - name: lamps-text
    label: {width: 4.4, height: 0.85, color: white, lines: 2}
  - name: one-way
    description: An arrow beside a lamp that is seen from one side.
    style: secondary
    svg: <path d="M-1.1 2.4h1.5"/><path d="M1.2 2.4l-.85-.42v.84z" stroke="none"/>
  - name: two-way
    description: A double arrow beside a lamp that is seen from both sides.
    style: secondary
    svg: <path d="M-.5 2.4h1"/><path d="M1.25 2.4l-.85-.42v.84zM-1.25 2.4l.85-.42v.84z" stroke="none"/>

  # Additions. A plate brings its own stretch of post.
  - name: plate
    description: A white plate on the post; the part after it draws what it shows, about its centre.
    length: 0.95
    svg: |
      <path d="M0 0h1.95"/>
      <rect x=".25" y="-1.35" width="1.4" height="2.7" fill="$white" stroke-width=".25"/>
  - name: plate-tall
    description: The same, upright.
    length: 1.15
    svg: |
      <path d="M0 0h2.3"/>
      <rect x=".15" y="-.78" width="2" height="1.56" fill="$white" stroke-width=".16"/>
  - name: plate-danger
    length: 1.1
    upright: true
    svg: <path d="M-.56-.4h1.12m-1.12.8h1.12" stroke="$black" stroke-width=".46"/>
  - name: plate-arrow
    description: It points at its track, and so to the right until the side is known.
    length: 0.95
    upright: true
    side: left
    svg: |
      <path d="M0 0v-1.3"/>
      <rect x="-1.35" y="-.8" width="2.7" height="1.6" fill="$black" stroke-width=".25"/>
      <path d="M-1.05-.16h1.15v-.34l1 .5-1 .5v-.34h-1.15z" transform="rotate(27)" fill="$white" stroke="none"/>
  - name: plate-arrow-double
    length: 0.95
    upright: true
    svg: |
      <rect x="-1.35" y="-.8" width="2.7" height="1.6" fill="$black" stroke-width=".25"/>
      <path d="M-1.05-.11h1.5v-.24l.75.35-.75.35v-.24h-1.5z" transform="rotate(27)" fill="$white" stroke="none"/>
      <path d="M-1.05-.11h1.5v-.24l.75.35-.75.35v-.24h-1.5z" transform="rotate(153)" fill="$white" stroke="none"/>
  - name: fork-two
    length: 1.9
    svg: |
      <path d="M0 0h1.95"/>
      <path d="M1.45-1.15l-1.1 1.15 1.1 1.15" fill="none" stroke-width=".25"/>
      <circle class="lamp" cx="1.3" cy="-1.05" r=".3" stroke="none"/>
      <circle class="lamp" cx="1.3" cy="1.05" r=".3" stroke="none"/>
  - name: fork-three
    length: 1.9
    svg: |
      <path d="M0 0h1.95"/>
      <path d="M1.3-1.3h-.85v2.6h.85" fill="none" stroke-width=".25"/>
      <circle class="lamp" cx="1.35" cy="-1.3" r=".36" stroke="none"/>
      <circle class="lamp" cx="1.35" r=".4" stroke="none"/>
      <circle class="lamp" cx="1.35" cy="1.3" r=".36" stroke="none"/>
  - name: shunting-lamp
    style: secondary
    svg: <circle class="lamp" cx=".8" r=".55" fill="$white"/>
  - name: lens-rays
    style: secondary
    svg: <path d="M.45-1.05l1.35-1M.45 1.05l1.35 1" stroke-linecap="round"/>
  - name: white-bar
    description: On the driver's left, across the head from its anchor.
    style: secondary
    svg: <rect class="lamp" x="-1.2" y="-4.3" width="2.4" height=".75" fill="$white"/>
  - name: out-of-service
    svg: <path d="M-1.6-1.6l3.2 3.2m0-3.2l-3.2 3.2" stroke="$red" stroke-linecap="round"/>
