# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # Each face shows a speed, and the part after it stands on top of it.
  - name: speed-triangle-yellow
    length: 4.7
    upright: true
    svg: <path d="M0 0l-2.8-4.7h5.6z" fill="$yellow" stroke-linejoin="round"/>
    label: {y: -3.12, width: 2.15, height: 1.8, color: black}
  - name: speed-triangle-green
    length: 4.7
    upright: true
    svg: <path d="M-2.8 0h5.6L0-4.7z" fill="$light-green" stroke-linejoin="round"/>
    label: {y: -1.58, width: 2.15, height: 1.8, color: black}
  - name: speed-square
    length: 4
    upright: true
    svg: <rect x="-2" y="-4" width="4" height="4" fill="$white"/>
    label: {y: -2, width: 3, height: 2.4, color: black}
  - name: speed-tunnel-square
    length: 4
    upright: true
    svg: |
      <rect x="-2" y="-4" width="4" height="4" fill="$white"/>
      <path d="M-1.4-.4v-1.6a1.4 1.4 0 0 1 2.8 0v1.6" fill="none" stroke="$black" stroke-width=".3"/>
    label: {y: -1.55, width: 1.95, height: 1.75, color: black}
  - name: speed-tunnel-triangle
    length: 5.5
    upright: true
    svg: |
      <path d="M0 0l-3.3-5.5h6.6z" fill="$yellow" stroke-linejoin="round"/>
      <path d="M-1.15-2.75v-1.05a1.15 1.15 0 0 1 2.3 0v1.05" fill="none" stroke="$black" stroke-width=".26"/>
    label: {y: -3.4, width: 1.55, height: 1.45, color: black}
  - name: speed-wedges
    length: 5
    upright: true
    svg: |
      <path d="M-1.8 0v-5h3.6V0z" fill="$white" stroke="none"/>
      <path d="M-1.8-5h3.6L0-3.75zM-1.8 0h3.6L0-1.25z" fill="$black" stroke="none"/>
      <rect x="-1.8" y="-5" width="3.6" height="5" fill="none"/>
    label: {y: -2.5, width: 2.7, height: 1.9, color: black}
  - name: speed-strip
    description: A strip of text on top of a board.
    length: 1.3
    upright: true
    svg: <rect x="-2.6" y="-1.3" width="5.2" height="1.3" fill="$white" stroke-width=".25"/>
    label: {y: -0.65, width: 4.5, height: 0.75, color: black}
  - name: speed-temporary
    length: 5
    upright: true
    svg: |
      <path d="M-1.9 0v-5h3.8V0z" fill="$yellow" stroke="none"/>
      <path d="M-1.9-5h1.3l-1.3 1.3zM1.9-5H.6l1.3 1.3zM-1.9 0h1.3l-1.3-1.3zM1.9 0H.6l1.3-1.3z" fill="$black" stroke="none"/>
      <rect x="-1.9" y="-5" width="3.8" height="5" fill="none"/>
    label: {y: -2.5, width: 2.7, height: 2.3, color: black}
  - name: speed-temporary-double
    description: The board for two speeds, with the lower one.
    length: 6.6
    upright: true
    svg: |
      <path d="M-1.9 0v-6.6h3.8V0z" fill="$yellow" stroke="none"/>
      <path d="M-1.9-6.6h1.3l-1.3 1.3zM1.9-6.6H.6l1.3 1.3zM-1.9 0h1.3l-1.3-1.3zM1.9 0H.6l1.3-1.3z" fill="$black" stroke="none"/>
      <rect x="-1.9" y="-6.6" width="3.8" height="6.6" fill="none"/>
    label: {y: -1.85, width: 2.1, height: 2, color: black}
  - name: speed-temporary-upper
    description: The place of the upper speed on the board before it.
    upright: true
    label: {y: 1.85, width: 2.1, height: 2, color: black}
  - name: speed-virtual
    description: An open, dashed square, for a speed that has no board beside the track.
    length: 4
    style: secondary
    upright: true
    svg: <path d="M0 0h-2v-4h4v4z" stroke-dasharray=".6 .4" stroke-dashoffset=".3" stroke-linecap="butt" fill="none"/>
    label: {y: -2, width: 3, height: 2.4}
  - name: speed-neutral
    description: Stands in for a face that the catalogue does not know; sign-caption adds its number.
    length: 4.2
    upright: true
    svg: <rect x="-2" y="-4.2" width="4" height="4.2" rx=".9" fill="$white"/>
    label: {y: -1.5, width: 3, height: 1.9, color: black}
  - name: speed-neutral-value
    description: The place of the speed on the neutral board before it.
    upright: true
    label: {y: 2.7, width: 3, height: 1.9, color: black}
