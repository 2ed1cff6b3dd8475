# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: marker-frame
    description: The blue chevron of points that exist only in the design.
    upright: true
    svg: <path d="M-1.9-1.5L0-2.5l1.9 1v3.7L0 1.5l-1.9.7z" fill="$blue" stroke-width=".25" stroke-linejoin="round"/>
    label: {y: -0.15, width: 3, height: 1.6, color: white, turns: quarter}
  - name: marker-caption
    description: A value over a pictogram.
    upright: true
    label: {y: -0.85, width: 2.4, height: 1.15, color: white}
  - name: marker-number
    description: The same for a number, with room to be turned a quarter.
    upright: true
    label: {y: -1.08, width: 1.65, height: 1.1, color: white}

  # What changes here
  - name: marker-speedometer
    style: secondary
    upright: true
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.1 1.1a1.1 1.1 0 0 1 2.2 0M0 1.05L.45.5" stroke-width=".22"/>
        <circle cy="1.05" r=".2" fill="$white" stroke="none"/>
      </g>
  - name: marker-axle-load
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.2.5h2.4"/>
        <path d="M-1.1-.2h.45v1.4h-.45zM.65-.2h.45v1.4H.65z" fill="$white" stroke="none"/>
        <path d="M0-1.55v.8" stroke-width=".3"/>
        <path d="M-.45-.8h.9L0 .1z" fill="$white" stroke="none"/>
      </g>
  - name: marker-slope
    style: secondary
    upright: true
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.25 1h2.5V.05z" stroke-width=".2"/>
      </g>
  - name: marker-uphill
    upright: true
    svg: <path d="M-1.35 1.1h2.7V0z" fill="$white" stroke="none"/>
  - name: marker-downhill
    upright: true
    svg: <path d="M1.35 1.1h-2.7V0z" fill="$white" stroke="none"/>
  - name: marker-weight
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.7-.55H.7L1.1.95h-2.2z" fill="$white" stroke="none"/>
        <circle cy="-.9" r=".32"/>
      </g>
  - name: marker-weight-letter
    upright: true
    stays: upright
    pivot: {y: -0.15}
    label: {y: 0.2, width: 1.1, height: 1, color: black}
  - name: marker-stop
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.5-1.4h1l.7.7v1l-.7.7h-1l-.7-.7v-1z" fill="$red"/>
        <path d="M-.55-.2h1.1" stroke-width=".34"/>
      </g>
  - name: marker-radio
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.5v1.5M-.5-1a.7.7 0 0 0 0 1M.5-1a.7.7 0 0 1 0 1M-.9-1.35a1.25 1.25 0 0 0 0 1.7M.9-1.35a1.25 1.25 0 0 1 0 1.7" stroke-width=".2"/>
        <circle cy="-.5" r=".26" fill="$white" stroke="none"/>
      </g>
  - name: marker-message
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.25-1.15h2.5V.5H0l-.7.65V.5h-.55z" fill="$white" stroke="none"/>
        <path d="M-.8-.6H.8M-.8-.05H.3" stroke="$blue" stroke-width=".2"/>
      </g>
  - name: marker-transition
    style: secondary
    upright: true
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.35.1h.3m.35 0h.15m1.1 0h.15m.35 0h.3" stroke-width=".2"/>
        <path d="M0 1v-1.7" stroke-width=".34"/>
        <path d="M-.65-.55L0-1.65l.65 1.1z" fill="$white" stroke="none"/>
      </g>
  - name: marker-platform-clearance
    style: secondary
    upright: true
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M.15-.1h1.1v1.2H.15z" fill="$white" stroke="none"/>
        <path d="M-.6 1.1v-2.1M-1.25-.45h.2m.9 0h.2m.4 0h.2m.4 0h.2" stroke-width=".2"/>
        <path d="M-1.05-.85l.45-.8.45.8z" fill="$white" stroke="none"/>
      </g>
  - name: marker-pantograph
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.1-.95l.3-.3H.8l.3.3M0-1.25l.8 1.05L-.3.85M-.9.9H.6"/>
      </g>
  - name: marker-ammeter
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <circle cy="-.2" r="1.15"/>
        <path d="M-.45.3L0-.85.45.3M-.3 0h.6" stroke-width=".2"/>
      </g>
  - name: marker-girder
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: <path d="M-1-1.25h2v.45H.25V.5H1v.45h-2V.5h.75V-.8H-1z" fill="$white" stroke="none"/>
  - name: marker-platform
    style: secondary
    upright: true
    stays: upright
    pivot: {y: -0.15}
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <circle cx=".7" cy="-1.15" r=".24" fill="$white" stroke="none"/>
        <path d="M.7-.6v.3" stroke-width=".44"/>
        <path d="M.58-.3v.55m.24-.55v.55" stroke-width=".17"/>
        <path d="M.1.45h1.3v.65H.1z" fill="$white" stroke="none"/>
        <path d="M-1.45-.7q0-.5.5-.5h.3q.5 0 .5.5V.7h-1.3z" fill="$white" stroke="none"/>
        <path d="M-1.25-.7h.9v.55h-.9z" fill="$blue" stroke="none"/>
        <path d="M-1.15.7v.3m.7-.3v.3" stroke-width=".2"/>
      </g>

  # A signal that is not there
  - name: marker-fictitious-signal
    description: The outline of a high signal, dashed.
    svg: |
      <path d="M0 0h9.5" stroke-dasharray="1.1 .58"/>
      <circle cx="11" r="1.5" fill="none" stroke-dasharray=".75 .428" stroke-dashoffset=".375"/>
