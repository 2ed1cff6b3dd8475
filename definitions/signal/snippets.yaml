# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # Posts. A high signal has room for three plates and an illuminated sign; a low one grows to hold them.
  - name: signal-post
    length: 6.5
    anchors:
      post: {x: 0.8, grows: true}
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
    svg: <path d="M0 0v1.6" stroke-linecap="square"/>
  - name: signal-letter
    description: A letter beside the post.
    label: {x: 1.3, y: -2.9, width: 2.5, height: 2}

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
    length: 3
    anchors: *head
    svg: |
      <circle class="lamp" cx="1.5" r="1.5" fill="$white" stroke="none"/>
      <path class="lamp" d="M1.5-1.5a1.5 1.5 0 0 0 0 3z" fill="$red" stroke="none"/>
      <circle cx="1.5" r="1.5" fill="none"/>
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
    length: 2.2
    anchors:
      head: {x: 1.1}
      beyond: {x: 2.2}
      beside: {x: 1.1, y: 1.9}
    svg: |
      <rect y="-1.9" width="2.2" height="3.8" rx="1.1" fill="$black"/>
      <circle class="lamp" cx="1.1" cy="-.8" r=".6" fill="$yellow" stroke="none"/>
      <circle class="lamp" cx="1.1" cy=".8" r=".6" fill="$yellow" stroke="none"/>
  - name: head-stop-lantern
    length: 3
    anchors: *head
    svg: |
      <rect class="lamp" y="-1.5" width="3" height="3" fill="$white"/>
      <rect x="1.1" y="-1.05" width=".8" height="2.1" fill="$red" stroke="none"/>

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
  - name: one-way
    description: An arrow beside a lamp that is seen from one side.
    style: secondary
    svg: <path d="M-1.1-2.4h1.5"/><path d="M1.2-2.4l-.85-.42v.84z" stroke="none"/>
  - name: two-way
    description: A double arrow beside a lamp that is seen from both sides.
    style: secondary
    svg: <path d="M-.5-2.4h1"/><path d="M1.25-2.4l-.85-.42v.84zM-1.25-2.4l.85-.42v.84z" stroke="none"/>

  # Additions. A plate brings its own stretch of post.
  - name: plate
    description: A white plate on the post; the part after it draws what it shows, about its centre.
    length: 0.95
    svg: |
      <path d="M0 0h1.95"/>
      <rect x=".25" y="-1.35" width="1.4" height="2.7" fill="$white" stroke-width=".25"/>
  - name: plate-danger
    length: 0.95
    upright: true
    svg: <path d="M-.45-.45v.9m.9-.9v.9" stroke="$black" stroke-width=".42"/>
  - name: plate-arrow
    length: 0.95
    upright: true
    svg: <path d="M-.95-.14h1v-.33l.95.47-.95.47v-.33h-1z" fill="$black" stroke="none"/>
  - name: plate-arrow-double
    length: 0.95
    upright: true
    svg: <path d="M-1.05 0l.75-.45v.31h.6v-.31l.75.45-.75.45v-.31h-.6v.31z" fill="$black" stroke="none"/>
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
    style: secondary
    svg: <rect class="lamp" x="-1.2" y=".55" width="2.4" height=".75" fill="$white"/>
  - name: out-of-service
    svg: <path d="M-1.6-1.6l3.2 3.2m0-3.2l-3.2 3.2" stroke="$red" stroke-linecap="round"/>
