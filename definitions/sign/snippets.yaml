# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # Posts, which grow to hold arrow plates
  - name: sign-post
    length: 3.4
    anchors:
      post: {x: 0.75, grows: true}
    svg: <path d="M0 0h3.45"/>
  - name: sign-post-short
    description: For a sign with a plate under its face, or with two faces.
    length: 2
    anchors:
      post: {x: 0.6, grows: true}
    svg: <path d="M0 0h2.05"/>
  - name: sign-post-low
    length: 1.1
    anchors:
      post: {x: 0.6, grows: true}
    svg: <path d="M0 0h1.15"/>
  - name: sign-link
    description: A bit of post between two faces, or above a plate.
    length: 0.6
    svg: <path d="M-.05 0h.7"/>
  - name: sign-on-bridge
    description: An arch under the foot of a sign that stands at a bridge.
    upright: true
    svg: <path d="M-1.6 0h3.2v1.3h-.5a1.1.85 0 0 0-2.2 0h-.5z" stroke="none"/>

  # Posts for signs whose established name stays the same with an arrow: they take no stamps, and the plate is a part.
  - name: sign-fixed-post
    length: 3.4
    svg: <path d="M0 0h3.45"/>
    label: {x: 1.3, y: 1.55, width: 2, height: 2}
  - name: sign-fixed-post-short
    length: 2.2
    svg: <path d="M0 0h2.25"/>
    label: {x: 1.1, y: 1.55, width: 2, height: 2}

  # Plates under a face, and the lamp on top of one
  - name: sign-text-plate
    length: 3.15
    style: secondary
    upright: true
    svg: |
      <path d="M0-2.4v-.8" stroke-width=".375"/>
      <rect x="-3.8" y="-2.5" width="7.6" height="2.5" fill="$white"/>
    label: {y: -1.25, width: 6.9, height: 0.85, color: black, shorten: true, lines: 2}
  - name: sign-small-plate
    length: 2.25
    style: secondary
    upright: true
    svg: |
      <path d="M0-1.5v-.8" stroke-width=".375"/>
      <rect x="-1.7" y="-1.6" width="3.4" height="1.6" fill="$white"/>
    label: {y: -0.8, width: 2.8, height: 0.95, color: black, shorten: true}
  - name: sign-plate-left
    description: A stretch of post, and a plate on the upper left edge of the diamond after it.
    length: 1.2
    style: secondary
    upright: true
    svg: |
      <path d="M0 0v-1.25" stroke-width=".375"/>
      <path d="M-2 -5.9m0-1.2l1.2 1.2-1.2 1.2-1.2-1.2z" fill="$blue"/>
      <path d="M-1.75-6.45l-.6.55.6.55" fill="none" stroke="$white" stroke-width=".3"/>
  - name: sign-plate-right
    description: The same on the right.
    length: 1.2
    style: secondary
    upright: true
    svg: |
      <path d="M0 0v-1.25" stroke-width=".375"/>
      <path d="M2 -5.9m0-1.2l1.2 1.2-1.2 1.2-1.2-1.2z" fill="$blue"/>
      <path d="M1.75-6.45l.6.55-.6.55" fill="none" stroke="$white" stroke-width=".3"/>
  - name: sign-plate-lower-left
    description: A plate under the edge of the diamond before it.
    style: secondary
    upright: true
    svg: <path d="M-2 2m0-1.2l1.2 1.2-1.2 1.2-1.2-1.2z" fill="$blue"/>
    label: {x: -2, y: 2, width: 1.15, height: 1.05, color: white}
  - name: sign-plate-lower-right
    style: secondary
    upright: true
    svg: <path d="M2 2m0-1.2l1.2 1.2-1.2 1.2-1.2-1.2z" fill="$blue"/>
    label: {x: 2, y: 2, width: 1.15, height: 1.05, color: white}
  - name: sign-lamp
    style: secondary
    upright: true
    svg: |
      <path d="M0 0v-.6" stroke-width=".375"/>
      <circle class="lamp" cy="-1.25" r=".7" fill="$white"/>
      <path d="M-1.15-1.25h-.5m2.8 0h.5M0-2.4v-.5M-.81-2.06l-.36-.36M.81-2.06l.36-.36" stroke-linecap="round"/>

  # Blank faces. The part after one draws what it shows, about its centre.
  - name: sign-diamond-blue
    length: 2.7
    upright: true
    svg: <path d="M0 0l-2.7-2.7 2.7-2.7 2.7 2.7z" fill="$blue" stroke-linejoin="round"/>
    label: {y: -2.7, width: 2.5, height: 2, color: white}
  - name: sign-diamond-voltage
    length: 2.7
    upright: true
    svg: <path d="M0 0l-2.7-2.7 2.7-2.7 2.7 2.7z" fill="$blue" stroke-linejoin="round"/>
    label: {y: -2.7, width: 3.1, height: 1.3, color: white, turns: quarter}
  - name: sign-diamond-yellow
    length: 2.7
    upright: true
    svg: <path d="M0 0l-2.7-2.7 2.7-2.7 2.7 2.7z" fill="$yellow" stroke-linejoin="round"/>
    label: {y: -2.7, width: 3.1, height: 1.35, color: black, turns: quarter}
  - name: sign-diamond-white
    length: 2.7
    upright: true
    svg: <path d="M0 0l-2.7-2.7 2.7-2.7 2.7 2.7z" fill="$white" stroke-linejoin="round"/>
    label: {y: -2.7, width: 2.2, height: 2.2, color: black}
  - name: sign-diamond-halved
    length: 2.7
    upright: true
    svg: |
      <path d="M0 0l-2.7-2.7 2.7-2.7 2.7 2.7z" fill="$white" stroke="none"/>
      <path d="M-2.7-2.7l2.7-2.7 2.7 2.7z" fill="$blue" stroke="none"/>
      <path d="M0 0l-2.7-2.7 2.7-2.7 2.7 2.7z" fill="none" stroke-linejoin="round"/>
    label: {y: -3.55, width: 1.6, height: 1.3, color: white}
  - name: sign-diamond-top
    description: From the centre of a diamond to where the next face stands on it.
    length: 2.9
    svg: <path d="M2.7 0h.25"/>
  - name: sign-square-white
    length: 2
    upright: true
    svg: <rect x="-2" y="-4" width="4" height="4" fill="$white"/>
  - name: sign-square-blue
    length: 2
    upright: true
    svg: <rect x="-2" y="-4" width="4" height="4" fill="$blue"/>
  - name: sign-square-black
    length: 2
    upright: true
    svg: <rect x="-2" y="-4" width="4" height="4" fill="$black"/>
  - name: sign-square-rimmed
    length: 2
    upright: true
    svg: |
      <rect x="-2" y="-4" width="4" height="4" fill="$white" stroke-width=".25"/>
      <rect x="-1.55" y="-3.55" width="3.1" height="3.1" fill="$black" stroke="none"/>
    label: {y: -2, width: 2.3, height: 2.3, color: white}
  - name: sign-board-black
    length: 2
    upright: true
    svg: <rect x="-1.6" y="-4" width="3.2" height="4" fill="$black"/>
  - name: sign-board-low
    length: 1.2
    upright: true
    svg: <rect x="-2.2" y="-2.4" width="4.4" height="2.4" fill="$white"/>
  - name: sign-board-tall
    length: 2.6
    upright: true
    svg: <rect x="-1.4" y="-5.2" width="2.8" height="5.2" fill="$white"/>
  - name: sign-board-upright
    length: 2
    upright: true
    svg: <rect x="-1.6" y="-4" width="3.2" height="4" fill="$white"/>
  - name: sign-board-oblong
    length: 1.5
    upright: true
    svg: <rect x="-2.5" y="-3" width="5" height="3" fill="$white"/>
    label: {y: -1.5, width: 3.9, height: 1.7, color: black}

  # What a blank face shows
  - name: sign-red-bar
    upright: true
    svg: <path d="M-1.82-.5h3.64v1h-3.64z" fill="$red" stroke="none"/>
  - name: sign-upright-bar
    upright: true
    svg: <path d="M-.4-1.45h.8v2.9h-.8z" fill="$white" stroke="none"/>
  - name: sign-level-bar
    upright: true
    svg: <path d="M-2.44 0l.4-.4h4.08l.4.4-.4.4h-4.08z" fill="$white" stroke="none"/>
  - name: sign-plumb-bar
    upright: true
    svg: <path d="M0-2.44l.4.4v4.08l-.4.4-.4-.4v-4.08z" fill="$white" stroke="none"/>
  - name: sign-staggered-bars
    upright: true
    svg: <path d="M-1.4.15H.1v.65h-1.5zM-.1-.8h1.5v.65H-.1z" fill="$white" stroke="none"/>
  - name: sign-power-off
    upright: true
    svg: <path d="M-.72-1.1v1.3M.72-1.1v1.3M-.97.78h1.94" fill="none" stroke="$white" stroke-width=".5" stroke-linecap="butt"/>
  - name: sign-power-on
    upright: true
    svg: <path d="M-.72-1.1v1.88h1.44v-1.88" fill="none" stroke="$white" stroke-width=".5" stroke-linecap="butt" stroke-linejoin="miter"/>
  - name: sign-nested-diamonds
    upright: true
    svg: |
      <path d="M0-1.6l1.6 1.6-1.6 1.6-1.6-1.6z" fill="none" stroke="$white" stroke-width=".36" stroke-linejoin="miter"/>
      <path d="M0-.8l.8.8-.8.8-.8-.8z" fill="$white" stroke="none"/>
  - name: sign-chevron-left
    upright: true
    svg: <path d="M-1.6 0L.2-1.6h1.35L-.25 0l1.8 1.6H.2z" fill="$white" stroke="none"/>
  - name: sign-chevron-right
    upright: true
    svg: <path d="M1.6 0L-.2-1.6h-1.35L.25 0l-1.8 1.6H-.2z" fill="$white" stroke="none"/>
  - name: sign-chevrons
    upright: true
    svg: <path d="M-1.7 0l.85-1.5h.7L-1 0l.85 1.5h-.7zM1.7 0L.85-1.5h-.7L1 0 .15 1.5h.7z" fill="$white" stroke="none"/>
  - name: sign-s-curve
    upright: true
    svg: <path d="M.68-1.2C.68-2.25-.68-2.25-.68-1.15-.68-.15.68.15.68 1.15.68 2.25-.68 2.25-.68 1.2" fill="none" stroke="$black" stroke-width=".52"/>
  - name: sign-crossed-disc
    upright: true
    svg: |
      <circle r="1.4" fill="$yellow" stroke="$black" stroke-width=".18"/>
      <path d="M-.98-.98l1.96 1.96m0-1.96l-1.96 1.96" fill="none" stroke="$black" stroke-width=".3"/>
  - name: sign-thin-cross
    upright: true
    svg: <path d="M-.36-2.1h.72v4.2h-.72zM-.9.55H.9v.26H-.9z" fill="$black" stroke="none"/>
  - name: sign-small-signal
    upright: true
    svg: |
      <circle cy="-1" r=".56" fill="none" stroke="$black" stroke-width=".25"/>
      <path d="M0-.44v2.04m-.5 0h1" fill="none" stroke="$black" stroke-width=".25"/>
  - name: sign-strike
    upright: true
    svg: <path d="M-1.22 1.22l2.44-2.44" fill="none" stroke="$black" stroke-width=".36"/>
  - name: sign-strike-oblong
    upright: true
    svg: <path d="M-2.32 1.32v-.13l4.42-2.51h.22v.13l-4.42 2.51z" fill="$black" stroke="none"/>
  - name: sign-strike-red
    upright: true
    svg: <path d="M-1.22 1.22l2.44-2.44" fill="none" stroke="$red" stroke-width=".34"/>
  - name: sign-snowflake
    upright: true
    svg: <path d="M0 0L0 -1.55M-.40 -1.25L0 -.90L.40 -1.25M0 0L1.34 -.77M.88 -.97L.78 -.45L1.28 -.28M0 0L1.34 .77M1.28 .28L.78 .45L.88 .97M0 0L0 1.55M.40 1.25L0 .90L-.40 1.25M0 0L-1.34 .77M-.88 .97L-.78 .45L-1.28 .28M0 0L-1.34 -.78M-1.28 -.28L-.78 -.45L-.88 -.97" fill="none" stroke="$white" stroke-width=".22" stroke-linecap="round"/>
  - name: sign-exclamation
    upright: true
    svg: |
      <path d="M-.36-1.2h.72l-.14 1.55h-.44z" fill="$orange" stroke="none"/>
      <circle cy=".9" r=".32" fill="$orange" stroke="none"/>
  - name: sign-green-oval
    upright: true
    svg: <ellipse rx="1.15" ry="1.55" fill="$green" stroke="$white" stroke-width=".2"/>
    label: {width: 1.5, height: 1.5, color: white}
  - name: sign-letters
    upright: true
    label: {width: 3, height: 2.1, color: black}
  - name: sign-two-lamps-right
    upright: true
    svg: |
      <rect x="-.65" y="-2.15" width="1.3" height="2.5" rx=".65" fill="$black" stroke="none"/>
      <circle cy="-1.45" r=".33" fill="$white" stroke="none"/>
      <circle cy="-.35" r=".33" fill="$white" stroke="none"/>
      <path d="M-.95 1.2h1v-.45l.95.65-.95.65v-.45h-1z" fill="$black" stroke="none"/>
  - name: sign-lower-number
    upright: true
    label: {y: 0.85, width: 1.6, height: 1.3, color: blue}

  # Whole faces. The part after one stands on top of it.
  - name: sign-house
    length: 4.6
    upright: true
    svg: <path d="M-1.9 0v-3.1l1.9-1.5 1.9 1.5V0z" fill="$white" stroke-linejoin="round"/>
    label: {y: -1.85, width: 2.4, height: 2.3, color: black}
  - name: sign-house-bordered
    length: 4.6
    upright: true
    svg: |
      <path d="M-1.9 0v-3.1l1.9-1.5 1.9 1.5V0z" fill="$white" stroke="none"/>
      <path d="M0-.45h-1.45v-2.43l1.45-1.15 1.45 1.15v2.43z" fill="none" stroke="$red" stroke-width=".55" stroke-dasharray=".75 .5" stroke-dashoffset=".375" stroke-linecap="butt"/>
      <path d="M-1.9 0v-3.1l1.9-1.5 1.9 1.5V0z" fill="none" stroke-linejoin="round"/>
    label: {y: -1.95, width: 1.8, height: 1.9, color: black}
  - name: sign-striped
    length: 2.4
    upright: true
    svg: |
      <path d="M-3.6 0v-2.4h7.2V0z" fill="$red" stroke="none"/>
      <path d="M-3.25 0h1l1.5-2.4h-1zM-1.25 0h1l1.5-2.4h-1zM.75 0h1l1.5-2.4h-1z" fill="$white" stroke="none"/>
      <rect x="-3.6" y="-2.4" width="7.2" height="2.4" fill="none"/>
  - name: sign-disc
    length: 4.2
    upright: true
    svg: <circle cy="-2.1" r="2.1" fill="$white"/>
    label: {y: -2.1, width: 3.1, height: 1.45, color: black, turns: quarter}
  - name: sign-disc-yellow-centre
    length: 4.2
    upright: true
    svg: |
      <circle cy="-2.1" r="2.1" fill="$white"/>
      <circle cy="-2.1" r="1.05" fill="$yellow" stroke="$black" stroke-width=".12"/>
  - name: sign-disc-arrow
    length: 4.2
    upright: true
    svg: |
      <circle cy="-2.1" r="2.1" fill="$blue"/>
      <path d="M-1.4-.3H.1v-.65L1.55 0 .1.95V.3h-1.5z" transform="translate(0 -2.1) rotate(135)" fill="$white" stroke="none"/>
  - name: sign-triangle-right
    length: 4
    upright: true
    svg: |
      <path d="M0 0v-1"/>
      <path d="M-1.6.05v-4.7l4.4 2.35z" fill="$white"/>
      <path d="M-.8-1.28v-2.04l1.9 1.02z" fill="none" stroke="$black" stroke-width=".5" stroke-linejoin="miter"/>
  - name: sign-round-top
    length: 4.4
    upright: true
    svg: <path d="M-1.8 0v-2.6a1.8 1.8 0 0 1 3.6 0V0z" fill="$white"/>
    label: {y: -2, width: 2.3, height: 2.3, color: black}
  - name: sign-diamond-tall
    length: 6.6
    upright: true
    svg: |
      <path d="M0 0l-2.1-3.3L0-6.6l2.1 3.3z" fill="$white" stroke="none"/>
      <path d="M0 0l-1.02-1.6h2.04zM0-6.6L-1.02-5h2.04z" fill="$black" stroke="none"/>
      <path d="M0 0l-2.1-3.3L0-6.6l2.1 3.3z" fill="none"/>
    label: {y: -3.3, width: 1.9, height: 1.9, color: black}
  - name: sign-triangle-zigzag
    length: 2.9
    style: secondary
    upright: true
    svg: |
      <path d="M0 0l-1.8-2.9h3.6z" fill="$white"/>
      <path d="M-.9-2.35l.3.65.3-.65.3.65.3-.65.3.65.3-.65" fill="none" stroke="$black" stroke-width=".2" stroke-linecap="round"/>
  - name: sign-radio
    description: A handset over the network's name, and an oval for sign-radio-country.
    length: 6
    upright: true
    svg: |
      <rect x="-2" y="-6" width="4" height="6" fill="$white"/>
      <path d="M-1.35-4.2v-.45q0-.7 1.35-.7t1.35.7v.45h-.8v-.55h-1.1v.55z" fill="$black" stroke="none"/>
      <ellipse cy="-1.45" rx="1.45" ry=".95" fill="none" stroke="$black" stroke-width=".18"/>
    label: {y: -3.25, width: 3.2, height: 0.9, color: black}
  - name: sign-radio-country
    upright: true
    label: {y: 4.55, width: 1.9, height: 1, color: black}
  - name: sign-flag
    length: 3.2
    upright: true
    svg: |
      <path d="M0-3.1q.9-.5 1.8 0t1.8 0v2.7q-.9.5-1.8 0T0-.4z" fill="$blue" stroke-width=".25"/>
      <path d="M0 0v-3.4"/>
  - name: sign-text-board
    length: 2.6
    upright: true
    svg: <rect x="-2.9" y="-2.6" width="5.8" height="2.6" fill="$white"/>
    label: {y: -1.3, width: 5, height: 0.95, color: black, shorten: true, lines: 2}
  - name: sign-tail-plate
    length: 3.2
    upright: true
    svg: |
      <path d="M-2.3 0v-3.2h4.6V0z" fill="$white" stroke="none"/>
      <path d="M-2.3 0l4.6-3.2h-4.6L2.3 0z" fill="$red" stroke="none"/>
      <rect x="-2.3" y="-3.2" width="4.6" height="3.2" fill="none"/>
  - name: sign-hectometre
    length: 1.9
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.95}
    svg: <rect x="-1.6" y="-1.9" width="3.2" height="1.9" fill="$white"/>
    label: {y: -0.95, width: 2.5, height: 1.1, color: black}
  - name: sign-road
    length: 3.2
    style: secondary
    upright: true
    svg: |
      <circle cy="-1.6" r="1.6" fill="$red"/>
      <circle cy="-1.6" r=".98" fill="$white" stroke="none"/>

  # Neutral boards have round corners, and stand in for a face that the catalogue does not know.
  - name: sign-neutral
    length: 3.4
    upright: true
    svg: <rect x="-2.3" y="-3.4" width="4.6" height="3.4" rx=".9" fill="$white"/>
    label: {y: -1.7, width: 2.8, height: 1.27, color: black, turns: quarter}
  - name: sign-neutral-captioned
    length: 4.2
    upright: true
    svg: <rect x="-2.3" y="-4.2" width="4.6" height="4.2" rx=".9" fill="$white"/>
    label: {y: -1.5, width: 3.6, height: 1.7, color: black}
  - name: sign-caption
    description: A small line at the top of the board before it.
    upright: true
    label: {y: 0.95, width: 3.3, height: 0.85, color: black}
  - name: sign-unknown
    length: 4
    upright: true
    svg: <rect x="-2" y="-4" width="4" height="4" rx=".9" fill="$white"/>
    label: {y: -2, width: 2.4, height: 2.4, color: black}

  # Countdown markers: three boards with three, two and one stripes
  - name: sign-countdown-white
    length: 4.4
    style: secondary
    upright: true
    svg: |
      <path d="M-2.05 0h4.1"/>
      <path d="M-2.73 0v-4.4h1.36V0zM-.68 0v-4.4h1.36V0zM1.37 0v-4.4h1.36V0z" fill="$white"/>
      <path d="M-2.63-2.7-1.47-3.4-1.47-3.94-2.63-3.24zM-2.63-1.58-1.47-2.28-1.47-2.82-2.63-2.12zM-2.63-.46-1.47-1.16-1.47-1.7-2.63-1z" fill="$black" stroke="none"/>
      <path d="M-.58-2.14 .58-2.84 .58-3.38-.58-2.68zM-.58-1.02 .58-1.72 .58-2.26-.58-1.56z" fill="$black" stroke="none"/>
      <path d="M1.47-1.58 2.63-2.28 2.63-2.82 1.47-2.12z" fill="$black" stroke="none"/>
  - name: sign-countdown-yellow
    length: 4.4
    style: secondary
    upright: true
    svg: |
      <path d="M-2.05 0h4.1"/>
      <path d="M-2.73 0v-4.4h1.36V0zM-.68 0v-4.4h1.36V0zM1.37 0v-4.4h1.36V0z" fill="$yellow"/>
      <path d="M-2.63-2.7-1.47-3.4-1.47-3.94-2.63-3.24zM-2.63-1.58-1.47-2.28-1.47-2.82-2.63-2.12zM-2.63-.46-1.47-1.16-1.47-1.7-2.63-1z" fill="$black" stroke="none"/>
      <path d="M-.58-2.14 .58-2.84 .58-3.38-.58-2.68zM-.58-1.02 .58-1.72 .58-2.26-.58-1.56z" fill="$black" stroke="none"/>
      <path d="M1.47-1.58 2.63-2.28 2.63-2.82 1.47-2.12z" fill="$black" stroke="none"/>
  - name: sign-countdown-chevrons
    length: 4.4
    style: secondary
    upright: true
    svg: |
      <path d="M-2.05 0h4.1"/>
      <path d="M-2.73 0v-4.4h1.36V0zM-.68 0v-4.4h1.36V0zM1.37 0v-4.4h1.36V0z" fill="$white"/>
      <path d="M-2.63 -3.87l.58.55.58-.55v.55l-.58.55-.58-.55zM-2.63 -2.75l.58.55.58-.55v.55l-.58.55-.58-.55zM-2.63 -1.63l.58.55.58-.55v.55l-.58.55-.58-.55z" fill="$black" stroke="none"/>
      <path d="M-0.58 -3.31l.58.55.58-.55v.55l-.58.55-.58-.55zM-0.58 -2.19l.58.55.58-.55v.55l-.58.55-.58-.55z" fill="$black" stroke="none"/>
      <path d="M1.47 -2.75l.58.55.58-.55v.55l-.58.55-.58-.55z" fill="$black" stroke="none"/>
