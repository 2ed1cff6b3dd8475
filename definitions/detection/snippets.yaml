# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: detection-axle-counter
    description: The tip of its triangle reaches out of the square to the track, so that it reads as a pointer from afar.
    style: secondary
    side: right
    svg: |
      <rect x="-1" y="1.2" width="2" height="2" fill="none" stroke-width=".14"/>
      <path d="M0 .15l1 3.05h-2z" stroke-width=".14"/>
  - name: detection-pedal
    style: secondary
    upright: true
    svg: |
      <path d="M-1.1.65v-.3a1.1 1.1 0 0 1 2.2 0v.3z" fill="$white"/>
      <path d="M-.55.53v-.18a.55.55 0 0 1 1.1 0v.18z" fill="$black" stroke="none"/>
  - name: detection-rail-left
    description: A dot on the side of the rail concerned.
    style: secondary
    svg: <circle cy="-1.7" r=".33" stroke="none"/>
  - name: detection-rail-right
    style: secondary
    svg: <circle cy="1.7" r=".33" stroke="none"/>
  - name: detection-coil
    description: A winding from rail to rail.
    style: secondary
    upright: true
    svg: |
      <rect x="-1.25" y="-.65" width="2.5" height="1.3" rx=".3" fill="$white"/>
      <path d="M-.87.28v-.2a.29.36 0 0 1 .58 0v.2-.2a.29.36 0 0 1 .58 0v.2-.2a.29.36 0 0 1 .58 0v.2" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
      <path d="M-1.25 0h-.45M1.25 0h.45" fill="none"/>
  - name: detection-contact
    style: secondary
    svg: |
      <path d="M0-1l1 1-1 1-1-1z" fill="$white"/>
      <circle r=".3" fill="$black" stroke="none"/>
  - name: detection-mass-loop
    description: A figure of eight between the rails.
    style: secondary
    svg: <path d="M-.5-1h-1.4v2h1.4l1-2h1.4v2h-1.4z" fill="none"/>
  - name: detection-frequency-joint
    style: secondary
    upright: true
    svg: |
      <path d="M-1.6 0h3.2" fill="none" stroke-width=".375"/>
      <circle r=".85" fill="$white"/>
      <path d="M-.52 0q.26-.7.52 0t.52 0" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
  - name: detection-tuning-unit
    description: A box with a tuning fork.
    style: secondary
    upright: true
    stays: upright
    svg: |
      <rect x="-1" y="-.85" width="2" height="1.7" rx=".2" fill="$white"/>
      <path d="M-.32-.5v.35a.32.32 0 0 0 .64 0v-.35M0 .2v.35" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
  - name: detection-af-tuning-unit
    style: secondary
    upright: true
    stays: upright
    svg: |
      <rect x="-1" y="-.85" width="2" height="1.7" rx=".2" fill="$white"/>
      <path d="M-.62 0q.31-.9.62 0t.62 0" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
  - name: detection-af-receiver
    description: A box with a wave that runs into a bar.
    style: secondary
    upright: true
    stays: upright
    svg: |
      <rect x="-1" y="-.85" width="2" height="1.7" rx=".2" fill="$white"/>
      <path d="M-.68 0q.18-.8.36 0t.36 0h.14M.64-.45v.9" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
      <path d="M.14-.3.58 0 .14.3z" fill="$black" stroke="none"/>

  # A detector, and what it shows
  - name: detection-detector
    style: secondary
    stays: upright
    svg: <circle r="1.15" fill="$white"/>
  - name: detection-eye
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.75 0q.75-.85 1.5 0q-.75.85-1.5 0z" fill="none" stroke="$black" stroke-width=".15" stroke-linecap="round"/>
      <circle r=".23" fill="$black" stroke="none"/>
  - name: detection-radar
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cx="-.4" cy=".4" r=".18" fill="$black" stroke="none"/>
      <path d="M-.4-.15a.55.55 0 0 1 .55.55M-.4-.6a1 1 0 0 1 1 1" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
  - name: detection-scales
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.65-.3h1.3M0-.3v.2" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
      <path d="M0-.25l.45.8h-.9z" fill="$black" stroke="none"/>
  - name: detection-wheel
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cy="-.15" r=".48" fill="none" stroke="$black" stroke-width=".18"/>
      <circle cy="-.15" r=".14" fill="$black" stroke="none"/>
      <path d="M-.6.5h1.2" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
