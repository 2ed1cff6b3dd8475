# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: building-frame
    description: The white house of railway buildings.
    upright: true
    stays: upright
    svg: <path d="M-2-1.2L0-2.5l2 1.3v3h-4z" fill="$white" stroke-linejoin="round"/>
    label: {y: 0.15, width: 3.1, height: 1.6, color: black}

  # What it houses
  - name: building-rack
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.9-1.1H.9v2.25H-.9zM-.9-.35H.9M-.9.4H.9" stroke-width=".2"/>
        <circle cx=".45" cy="-.72" r=".15" fill="$black" stroke="none"/>
        <circle cx=".45" cy=".03" r=".15" fill="$black" stroke="none"/>
        <circle cx=".45" cy=".78" r=".15" fill="$black" stroke="none"/>
      </g>
  - name: building-signal
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0 0v1.2m-.5 0h1"/>
        <circle cy="-.65" r=".62" fill="$yellow"/>
      </g>
  - name: building-operator
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle cy="-.75" r=".45" fill="$black" stroke="none"/>
        <path d="M-.85.65v-.1q0-.7.7-.7h.3q.7 0 .7.7v.1z" fill="$black" stroke="none"/>
        <path d="M-1.25 1h2.5" stroke-width=".3"/>
      </g>
  - name: building-bridge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.35.9V.35h.6L.6-.95M.75.35h.6V.9" stroke-width=".28"/>
        <path d="M-.75 1.05q.19-.25.38 0t.37 0 .38 0 .37 0" stroke="$blue" stroke-width=".18"/>
      </g>
  - name: building-bolt
    upright: true
    stays: upright
    svg: <path d="M.15-1.5L-.8.2h.65l-.3 1.2L.85-.4H.15l.5-1.1z" fill="$black" stroke="none"/>
  - name: building-switch
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.4.45h.7L.55-.6M.75.45h.65M.75.2v.5"/>
        <circle cx="-.7" cy=".45" r=".22" fill="$black" stroke="none"/>
      </g>
  - name: building-autotransformer
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle cy=".2" r=".7"/>
        <path d="M0 .9v.4M0-1.5v.55A1.15 1.15 0 0 1 1.15.2H.7"/>
      </g>
  - name: building-busbar
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.2-.1h2.4" stroke-width=".4"/>
        <path d="M0-1.2V1.1M-.85-.1v1.2M.85-.1v1.2"/>
      </g>
  - name: building-changeover
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.4.1h.6L.6-.6h.8M.65.8h.75"/>
        <circle cx="-.8" cy=".1" r=".26" fill="$black" stroke="none"/>
        <circle cx=".6" cy="-.6" r=".26" fill="$black" stroke="none"/>
        <circle cx=".6" cy=".8" r=".26" fill="$black" stroke="none"/>
      </g>
  - name: building-remote
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.5.15a.7.7 0 0 1 1 0M-.9-.25a1.27 1.27 0 0 1 1.8 0M-1.25-.65a1.8 1.8 0 0 1 2.5 0" stroke-width=".22"/>
        <circle cy=".75" r=".3" fill="$black" stroke="none"/>
      </g>
