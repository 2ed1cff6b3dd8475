# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: facility-frame
    description: The rounded tile of facilities.
    stays: upright
    svg: <rect x="-2" y="-2" width="4" height="4" rx="1.1" fill="$white"/>
  - name: facility-frame-fire
    description: The same for fire fighting.
    stays: upright
    svg: <rect x="-2" y="-2" width="4" height="4" rx="1.1" fill="$red"/>
  - name: facility-frame-escape
    description: The same for escape routes.
    stays: upright
    svg: <rect x="-2" y="-2" width="4" height="4" rx="1.1" fill="$green"/>

  # Lighting
  - name: facility-lamp-post
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.75 1.35V-.7q0-.6.6-.6t.6.45M-1.1 1.35h.7"/>
        <path d="M.2-.55h.5l.55 1.3h-1.6z" fill="$yellow" stroke="none"/>
        <path d="M-.05-.5a.5.45 0 0 1 1 0z" fill="$black" stroke="none"/>
      </g>
  - name: facility-light-tower
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.55 1.4L-.15-.5h.3l.4 1.9M-.35.5h.7" stroke-width=".2"/>
        <path d="M-1.15-1.25h2.3v.75h-2.3z" fill="$yellow" stroke-width=".2"/>
        <path d="M-.38-1.25v.75m.76-.75v.75" stroke-width=".2"/>
      </g>
  - name: facility-lamp
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle r="1.1" fill="$yellow"/>
        <path d="M-.77-.77l1.54 1.54m0-1.54L-.77.77"/>
      </g>
  - name: facility-lamp-post-person
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1 1.35V-.9q0-.45.5-.45h.7"/>
        <path d="M.1-1.1h.7l.6 2.45H-.5z" fill="$yellow" stroke="none"/>
        <path d="M.15-1.25h.6" stroke-width=".4"/>
        <circle cx=".45" cy="-.15" r=".23" fill="$black" stroke="none"/>
        <path d="M.45.25v.45l-.28.55M.45.7l.28.55" stroke-width=".22"/>
      </g>
  - name: facility-motion-light
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle cx="-.35" r="1.1" fill="$yellow" stroke="none"/>
        <circle cx="-.3" cy="-.75" r=".24" fill="$black" stroke="none"/>
        <path d="M-.35-.3v.55l-.4.65M-.35.25l.4.65M-.8.05l.45-.35.45.35" stroke-width=".22"/>
        <path d="M.85-.55q.3.55 0 1.1M1.2-.85q.5.85 0 1.7" stroke-width=".16"/>
      </g>

  # Fire and escape
  - name: facility-hydrant
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.5-.7a.5.55 0 0 1 1 0v1.7h-1z" fill="$white" stroke="none"/>
        <path d="M-.7-.6H.7M-.8 1.1H.8"/>
        <path d="M-.8.05H.8" stroke-width=".42"/>
        <circle cy=".05" r=".2" fill="$red" stroke="none"/>
      </g>
  - name: facility-inlet
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.1-.1V.6q0 .5.5.5H.6q.5 0 .5-.5V-.1M0-1.3v1" stroke-width=".3"/>
        <path d="M-.55-.4h1.1L0 .55z" fill="$white" stroke="none"/>
      </g>
  - name: facility-key
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <circle cx="-.75" r=".48"/>
        <path d="M-.27 0h1.55v.55M.75 0v.45" stroke-width=".28"/>
      </g>
  - name: facility-door
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M.15-.55v-.7h1.05v2.5H.15v-.7M-1.3 0h1.2"/>
        <path d="M-.25-.45L.65 0l-.9.45z" fill="$white" stroke="none"/>
      </g>
  - name: facility-gate
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.25-1v2M1.25-1v2" stroke-width=".32"/>
        <path d="M-1.25-.6h2.5l-2.5 1.25h2.5" stroke-width=".2"/>
      </g>
  - name: facility-gate-white
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.25-1v2M1.25-1v2" stroke-width=".32"/>
        <path d="M-1.25-.6h2.5l-2.5 1.25h2.5" stroke-width=".2"/>
      </g>
  - name: facility-flood
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.35-.45q.22-.35.45 0t.45 0 .45 0M-1.35.1q.22-.35.45 0t.45 0 .45 0M-1.35.65q.22-.35.45 0t.45 0 .45 0" stroke="$blue" stroke-width=".2"/>
        <path d="M.3-1.25h.55v2.4H.3z" fill="$black" stroke="none"/>
        <path d="M-1.2 1.2h2.4"/>
      </g>
  - name: facility-traffic-light
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.85V.1" stroke-width="1.1"/>
        <path d="M0 .5v.9m-.45 0h.9"/>
        <circle cy="-.8" r=".35" fill="$red" stroke="none"/>
        <circle cy=".05" r=".35" fill="$yellow" stroke="none"/>
      </g>

  # Servicing trains
  - name: facility-brake
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle r=".72"/>
        <circle r=".2" fill="$black" stroke="none"/>
        <path d="M-.95-.8a1.25 1.25 0 0 0 0 1.6M.95-.8a1.25 1.25 0 0 1 0 1.6" stroke-width=".34"/>
      </g>
  - name: facility-gauge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle cy="-.3" r=".9"/>
        <path d="M0-.3l.4-.4M0 .6v.6M-1 1.2h2"/>
        <circle cy="-.3" r=".2" fill="$black" stroke="none"/>
      </g>
  - name: facility-tap
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.2-.45H.2q.5 0 .5.5" stroke-width=".44"/>
        <path d="M-.35-.5v-.65m-.45 0h.9"/>
        <path d="M.7.4l.3.5a.35.35 0 1 1-.6 0z" fill="$blue" stroke="none"/>
      </g>
  - name: facility-plug
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.35-1.3v.7m.7-.7v.7M0 .5v.85"/>
        <path d="M-.8-.65H.8v.45a.8.8 0 0 1-1.6 0z" fill="$black" stroke="none"/>
      </g>
  - name: facility-point-heating
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3 1.1h2.6M-1 1.1L1.25.4"/>
        <path d="M-.75-1.25q-.35.33 0 .65t0 .65M0-1.25q-.35.33 0 .65t0 .65M.75-1.25q-.35.33 0 .65t0 .65" stroke="$red" stroke-width=".22"/>
      </g>
  - name: facility-loading-gauge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.15 1.25v-1.7l.6-.8h1.1l.6.8v1.7"/>
        <path d="M-.65-.3H.65v1H-.65z" fill="$black" stroke="none"/>
        <circle cx="-.38" cy=".98" r=".22" fill="$black" stroke="none"/>
        <circle cx=".38" cy=".98" r=".22" fill="$black" stroke="none"/>
      </g>

  # Information and masts
  - name: facility-display
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.4-.7h2.8v1.7h-2.8z" fill="$blue" stroke="none"/>
        <path d="M-.8-1.25v.45M.8-1.25v.45"/>
        <path d="M-1-.15h2M-1 .45H.3" stroke="$white" stroke-width=".22"/>
      </g>
  - name: facility-display-clock
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.5-.7h3v1.7h-3z" fill="$blue" stroke="none"/>
        <path d="M-.8-1.25v.45M.8-1.25v.45"/>
        <path d="M.25-.15h.9M.25.45h.55" stroke="$white" stroke-width=".22"/>
        <circle cx="-.7" cy=".15" r=".6" fill="$white" stroke="none"/>
        <path d="M-.7-.22v.37h.3" stroke-width=".14"/>
      </g>
  - name: facility-antenna
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.6 1.35L0-.6l.6 1.95M-.38.75h.76M-.5-1.05a.7.7 0 0 0 0 .9M.5-1.05a.7.7 0 0 1 0 .9M-.95-1.3a1.2 1.2 0 0 0 0 1.4M.95-1.3a1.2 1.2 0 0 1 0 1.4" stroke-width=".2"/>
        <circle cy="-.6" r=".26" fill="$black" stroke="none"/>
      </g>
  - name: facility-windsock
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.9-1.2l2.25.45v.5L-.9.05z" fill="$red" stroke="none"/>
        <path d="M-.2-1.2h.45V.05H-.2zM.6-1.2h.35V.05H.6z" fill="$white" stroke="none"/>
        <path d="M-.9-1.2l2.25.45v.5L-.9.05" stroke-width=".12"/>
        <path d="M-1-1.25v2.55"/>
      </g>

  # Wildlife
  - name: facility-paw-tunnel
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3 1.15V0a1.3 1.3 0 0 1 2.6 0v1.15"/>
        <path d="M0 .2c.4 0 .8.85.35.85h-.7C-.8 1.05-.4.2 0 .2z" fill="$black" stroke="none"/>
        <circle cx="-.68" cy=".15" r=".2" fill="$black" stroke="none"/>
        <circle cx="-.26" cy="-.25" r=".2" fill="$black" stroke="none"/>
        <circle cx=".26" cy="-.25" r=".2" fill="$black" stroke="none"/>
        <circle cx=".68" cy=".15" r=".2" fill="$black" stroke="none"/>
      </g>
  - name: facility-deer
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.45-.05h.9L.2 1.3h-.4zM-.4.35L-1.1 0l.7-.05zM.4.35L1.1 0 .4-.05z" fill="$black" stroke="none"/>
        <path d="M-.2 0Q-1-.4-1.05-1.2M-.55-.25l.15-.7M-.9-.7l.2-.6M.2 0Q1-.4 1.05-1.2M.55-.25L.4-.95M.9-.7L.7-1.3" stroke-width=".18"/>
      </g>
  - name: facility-grid
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.9-.9H.9l.45 1.8h-2.7zM-.45-.9l-.22 1.8M0-.9V.9M.45-.9l.22 1.8" stroke-width=".2"/>
      </g>
