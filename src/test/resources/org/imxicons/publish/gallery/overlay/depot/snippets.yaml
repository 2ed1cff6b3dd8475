snippets:
  - name: depot-post
    length: 2
    anchors:
      post: {x: 1, grows: true}
    svg: <path d="M0 0h2"/>
  - name: depot-board
    upright: true
    length: 3
    svg: |
      <!-- A gradient, which needs an id. -->
      <linearGradient id="shade"><stop stop-color="$white"/><stop offset="1" stop-color="$yellow"/></linearGradient>
      <rect x="-3" y="-3" width="6" height="3" fill="url(#shade)"/>
    label: {y: -1.5, width: 5, height: 2, color: black, shorten: true}
  - name: depot-plate
    upright: true
    svg: <rect x="-3" y="-2" width="6" height="2" fill="none"/>
    label: {y: -1, width: 5, height: 0.7, lines: 2}
