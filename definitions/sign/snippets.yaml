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

  # Posts for signs whose established name stays the same with an arrow. They draw it as a value, beside the post.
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
    length: 2.25
    style: secondary
    upright: true
    svg: |
      <path d="M0-1.5v-.8" stroke-width=".375"/>
      <rect x="-2.9" y="-1.6" width="5.8" height="1.6" fill="$white"/>
    label: {y: -0.8, width: 5.1, height: 0.95, color: black, shorten: true}
  - name: sign-small-plate
    length: 2.25
    style: secondary
    upright: true
    svg: |
      <path d="M0-1.5v-.8" stroke-width=".375"/>
      <rect x="-1.7" y="-1.6" width="3.4" height="1.6" fill="$white"/>
    label: {y: -0.8, width: 2.8, height: 0.95, color: black, shorten: true}
  - name: sign-plate-left
    length: 2.2
    style: secondary
    upright: true
    svg: |
      <path d="M0-1.7v-.55" stroke-width=".375"/>
      <rect x="-1.2" y="-1.8" width="2.4" height="1.8" fill="$blue"/>
      <path d="M.4-1.42l-.75.52.75.52" fill="none" stroke="$white" stroke-width=".34"/>
  - name: sign-plate-right
    length: 2.2
    style: secondary
    upright: true
    svg: |
      <path d="M0-1.7v-.55" stroke-width=".375"/>
      <rect x="-1.2" y="-1.8" width="2.4" height="1.8" fill="$blue"/>
      <path d="M-.4-1.42l.75.52-.75.52" fill="none" stroke="$white" stroke-width=".34"/>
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
    label: {y: -2.7, width: 3.1, height: 1.3, color: white}
  - name: sign-diamond-yellow
    length: 2.7
    upright: true
    svg: <path d="M0 0l-2.7-2.7 2.7-2.7 2.7 2.7z" fill="$yellow" stroke-linejoin="round"/>
    label: {y: -2.7, width: 3.1, height: 1.35, color: black}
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
  - name: sign-square-white
    length: 2
    upright: true
    svg: <rect x="-2" y="-4" width="4" height="4" fill="$white"/>
  - name: sign-square-blue
    length: 2
    upright: true
    svg: <rect x="-2" y="-4" width="4" height="4" fill="$blue"/>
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
    svg: <path d="M-1.5-.5h3v1h-3z" fill="$red" stroke="none"/>
  - name: sign-upright-bar
    upright: true
    svg: <path d="M-.4-1.45h.8v2.9h-.8z" fill="$white" stroke="none"/>
  - name: sign-level-bar
    upright: true
    svg: <path d="M-1.5-.35h3v.7h-3z" fill="$white" stroke="none"/>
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
    svg: <path d="M.8-1.2l-1.4 1.2 1.4 1.2" fill="none" stroke="$white" stroke-width=".6"/>
  - name: sign-chevron-right
    upright: true
    svg: <path d="M-.8-1.2l1.4 1.2-1.4 1.2" fill="none" stroke="$white" stroke-width=".6"/>
  - name: sign-chevrons
    upright: true
    svg: <path d="M-.4-1l-.85 1 .85 1M.4-1l.85 1-.85 1" fill="none" stroke="$white" stroke-width=".46"/>
  - name: sign-s-curve
    upright: true
    svg: <path d="M.65-1.8C-1.75-1.1 1.75 1.1-.65 1.8" fill="none" stroke="$black" stroke-width=".45" stroke-linecap="round"/>
  - name: sign-crossed-disc
    upright: true
    svg: |
      <circle r="1.4" fill="$yellow" stroke="$black" stroke-width=".18"/>
      <path d="M-.98-.98l1.96 1.96m0-1.96l-1.96 1.96" fill="none" stroke="$black" stroke-width=".3"/>
  - name: sign-thin-cross
    upright: true
    svg: <path d="M0-1.5v3M-1.1 0h2.2" fill="none" stroke="$black" stroke-width=".22"/>
  - name: sign-small-signal
    upright: true
    svg: |
      <rect x="-.52" y="-1.6" width="1.04" height="2" rx=".52" fill="$black" stroke="none"/>
      <circle cy="-1.05" r=".24" fill="$white" stroke="none"/>
      <path d="M0 .3v1.15m-.5 0h1" fill="none" stroke="$black" stroke-width=".25"/>
  - name: sign-strike
    upright: true
    svg: <path d="M-1.15 1.15l2.3-2.3" fill="none" stroke="$red" stroke-width=".34"/>
  - name: sign-strike-oblong
    upright: true
    svg: <path d="M-2.1 1.15l4.2-2.3" fill="none" stroke="$red" stroke-width=".34"/>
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
    length: 4
    upright: true
    svg: |
      <path d="M-2 0v-4h4v4z" fill="$black" stroke="none"/>
      <path d="M.29-4-.85-4-2-2.85-2-1.71zM-2 0-1.43 0 2-3.43 2-4 1.43-4-2-.57zM-.29 0 .85 0 2-1.15 2-2.29z" fill="$red" stroke="none"/>
      <rect x="-2" y="-4" width="4" height="4" fill="none"/>
  - name: sign-disc
    length: 4.2
    upright: true
    svg: <circle cy="-2.1" r="2.1" fill="$white"/>
    label: {y: -2.1, width: 3.1, height: 1.45, color: black}
  - name: sign-text-board
    length: 2.6
    upright: true
    svg: <rect x="-2.9" y="-2.6" width="5.8" height="2.6" fill="$white"/>
    label: {y: -1.3, width: 5, height: 1.4, color: black, shorten: true}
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
    label: {y: -1.7, width: 3.4, height: 1.55, color: black}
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
      <path d="M-2.63-2.77-2.05-3.32-1.47-2.77-1.47-3.32-2.05-3.87-2.63-3.32zM-2.63-1.65-2.05-2.2-1.47-1.65-1.47-2.2-2.05-2.75-2.63-2.2zM-2.63-.53-2.05-1.08-1.47-.53-1.47-1.08-2.05-1.63-2.63-1.08z" fill="$black" stroke="none"/>
      <path d="M-.58-2.21 0-2.76 .58-2.21 .58-2.76 0-3.31-.58-2.76zM-.58-1.09 0-1.64 .58-1.09 .58-1.64 0-2.19-.58-1.64z" fill="$black" stroke="none"/>
      <path d="M1.47-1.65 2.05-2.2 2.63-1.65 2.63-2.2 2.05-2.75 1.47-2.2z" fill="$black" stroke="none"/>
