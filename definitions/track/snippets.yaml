# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # Ends. A train that runs into one travels along +x.
  - name: track-buffer-stop
    style: secondary
    svg: |
      <path d="M-1.5-1.7h1.5v3.4h-1.5" fill="none" stroke-width=".55"/>
      <rect x=".275" y="-1" width=".6" height="2" fill="$red"/>
  - name: track-end
    style: secondary
    svg: <path d="M0-1.1v2.2" fill="none" stroke-width=".6"/>
  - name: track-unknown-land
    style: secondary
    svg: |
      <path d="M0-1.7v3.4" fill="none" stroke-width=".375" stroke-dasharray=".6 .333"/>
      <circle cx=".9" r=".24" stroke="none"/>
      <circle cx="1.7" r=".24" stroke="none"/>
      <circle cx="2.5" r=".24" stroke="none"/>
  - name: track-blocking
    style: secondary
    svg: |
      <rect x="-.45" y="-1.8" width=".9" height="3.6" fill="$red"/>
      <path d="M-.33-1.08h.66v.72h-.66zM-.33.36h.66v.72h-.66z" fill="$white" stroke="none"/>

  # In the rails
  - name: track-bridge-transition
    style: secondary
    svg: <path d="M-.9-1.6l.6.6v2l-.6.6M.9-1.6l-.6.6v2l.6.6" fill="none"/>
  - name: track-rail-left
    description: A dot on the side of the rail concerned.
    style: secondary
    svg: <circle cy="-1.85" r=".33" stroke="none"/>
  - name: track-rail-right
    style: secondary
    svg: <circle cy="1.85" r=".33" stroke="none"/>
  - name: track-joint
    style: secondary
    svg: <path d="M-.27-.9v1.8M.27-.9v1.8M-.75-.9h1.5M-.75.9h1.5" fill="none" stroke-width=".22"/>
  - name: track-expansion
    style: secondary
    svg: |
      <rect x="-1.4" y="-.7" width="2.8" height="1.4" rx=".2" fill="$white"/>
      <path d="M-1-.22h1.4M1 .22h-1.4" fill="none" stroke="$black" stroke-width=".24" stroke-linecap="round"/>
  - name: track-drop
    style: secondary
    upright: true
    svg: |
      <path d="M0-1.2c.35.6.8 1 .8 1.5a.8.8 0 0 1-1.6 0c0-.5.45-.9.8-1.5z" fill="$blue"/>
      <path d="M-.42.3a.42.42 0 0 0 .36.42" fill="none" stroke="$white" stroke-width=".14" stroke-linecap="round"/>
  - name: track-pole
    description: A steel section, seen from above.
    style: secondary
    upright: true
    svg: <path d="M-.55-.5h1.1m-1.1 1h1.1M0-.5v1" fill="none" stroke="$steel" stroke-width=".28"/>

  # Train monitoring: a large hexagon for the site, a small one for each instrument.
  - name: track-monitoring-site
    upright: true
    stays: upright
    svg: |
      <path d="M-2.2 0l1.1-1.9h2.2l1.1 1.9-1.1 1.9h-2.2z" fill="$white"/>
      <path d="M-1.5 0h.6l.45-1.05.8 2.1.45-1.05h.7" fill="none" stroke="$black" stroke-width=".28" stroke-linecap="round"/>
  - name: track-instrument
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-1.4 0l.7-1.21h1.4l.7 1.21-.7 1.21h-1.4z" fill="$white"/>
  - name: track-weight
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.42-.25h.84l.24.95h-1.32z" fill="$black" stroke="none"/>
      <circle cy="-.48" r=".23" fill="none" stroke="$black" stroke-width=".16"/>
  - name: track-load
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.13-.8h.26v.55h.35l-.48.55-.48-.55h.35z" fill="$black" stroke="none"/>
      <path d="M-.65.4q.65.45 1.3 0" fill="none" stroke="$black" stroke-width=".2" stroke-linecap="round"/>
  - name: track-radio
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cy=".55" r=".2" fill="$black" stroke="none"/>
      <path d="M-.38.1a.58.58 0 0 1 .76 0M-.68-.28a1.07 1.07 0 0 1 1.36 0" fill="none" stroke="$black" stroke-width=".2" stroke-linecap="round"/>
  - name: track-thermometer
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cx="-.1" cy=".48" r=".35" fill="$red" stroke="none"/>
      <path d="M-.1-.7v1" fill="none" stroke="$red" stroke-width=".3" stroke-linecap="round"/>
      <path d="M.27-.6h.25m-.25.3h.25m-.25.3h.25" fill="none" stroke="$black" stroke-width=".12" stroke-linecap="round"/>
