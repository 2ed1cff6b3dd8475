# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: system-frame
    description: The dark chip of electronic systems.
    upright: true
    stays: upright
    svg: |
      <path d="M-1.1-2.1v4.2M0-2.1v4.2M1.1-2.1v4.2"/>
      <rect x="-2" y="-1.45" width="4" height="2.9" rx=".3" fill="$black"/>
    label: {width: 3.2, height: 1.5, color: white}

  # What it works or measures
  - name: system-bridge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.45.8V.35h.65L.6-.8M.8.35h.65V.8" stroke-width=".28"/>
        <path d="M-.75.85q.19-.25.38 0t.37 0 .38 0 .37 0" stroke-width=".15"/>
      </g>
  - name: system-thermometer
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.25-.8V.3" stroke-width=".36"/>
        <circle cx="-.25" cy=".52" r=".42" fill="$white" stroke="none"/>
        <path d="M.3-.75h.45M.3-.35h.3M.3.05h.45" stroke-width=".16"/>
      </g>
  - name: system-weight
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.6-.35H.6L.95.9h-1.9z" fill="$white" stroke="none"/>
        <circle cy="-.62" r=".27"/>
      </g>
  - name: system-bending-rail
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.4.35Q0 1.2 1.4.35M0-.9v.7" stroke-width=".28"/>
        <path d="M-.45-.3h.9L0 .45z" fill="$white" stroke="none"/>
      </g>
