# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: power-supply-frame
    description: The white hexagon of electrical equipment.
    upright: true
    stays: upright
    anchors:
      position: {x: 2.1, y: -1.7}
    svg: <path d="M-2.35 0l1.15-2h2.4l1.15 2-1.15 2h-2.4z" fill="$white" stroke-linejoin="round"/>
  - name: power-supply-caption
    description: A code under a switch.
    upright: true
    stays: upright
    label: {y: 0.85, width: 2.3, height: 1, color: black}

  # Switches: a contact, and under it what kind
  - name: power-supply-switch
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.45-.35h.75L.6-1.2M.75-.35h.7M.75-.6v.5"/>
        <circle cx="-.7" cy="-.35" r=".22" fill="$black" stroke="none"/>
      </g>
  - name: power-supply-bridge
    upright: true
    stays: upright
    svg: <path d="M-1.05.4h2.1v1H.65a.65.65 0 0 0-1.3 0h-.4z" fill="$black" stroke="none"/>
  - name: power-supply-bypass
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.1.35v.3q0 .75.75.75h.7q.75 0 .75-.75v-.3" stroke-width=".2"/>
        <path d="M-.65.3h1.3V1H.38a.38.38 0 0 0-.76 0h-.27z" fill="$black" stroke="none"/>
      </g>
  - name: power-supply-small-earth
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0 .2v.45M-.7.65H.7M-.45 1.03h.9M-.18 1.4h.36" stroke-width=".2"/>
      </g>
  - name: power-supply-breaker
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.6.35h.8L.45-.75M.8.35h.8M.5.05l.6.6m0-.6l-.6.6"/>
        <circle cx="-.8" cy=".35" r=".22" fill="$black" stroke="none"/>
      </g>

  # Badges for a switch's normal position
  - name: power-supply-badge
    style: secondary
    stays: upright
    svg: <circle r=".85" fill="$black"/>
  - name: power-supply-badge-open
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <circle r=".4"/>
      </g>
  - name: power-supply-badge-closed
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.42v.84" stroke-width=".28"/>
      </g>
  - name: power-supply-badge-earthed
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.5v.45M-.45-.05h.9M-.27.22h.54M-.08.48h.16" stroke-width=".15"/>
      </g>

  # Conversion and distribution
  - name: power-supply-transformer
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle cx="-.48" r=".8"/>
        <circle cx=".48" r=".8"/>
      </g>
  - name: power-supply-diode
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.55 0h3.1"/>
        <path d="M-.75-.8L.65 0l-1.4.8z" fill="$black" stroke="none"/>
        <path d="M.65-.8v1.6" stroke-width=".3"/>
      </g>
  - name: power-supply-charger
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.9 1.2L.9-1.2" stroke-width=".2"/>
        <path d="M-1.25-.55q.28-.7.55 0t.55 0M.3.45h.95M.3.85h.95" stroke-width=".2"/>
      </g>
  - name: power-supply-battery
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.2-.65h2.4V.9h-2.4z"/>
        <path d="M-.9-1.05h.55v.4H-.9zM.35-1.05H.9v.4H.35z" fill="$black" stroke="none"/>
        <path d="M-.8.1h.5M.25.1h.6M.55-.2v.6" stroke-width=".18"/>
      </g>
  - name: power-supply-busbar
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.2 0h2.4" stroke-width=".4"/>
        <path d="M-.85 0v1.05M0 0v1.05M.85 0v1.05"/>
      </g>
  - name: power-supply-direct
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.55-1.15h1.1M-.55-.7h1.1" stroke-width=".2"/>
      </g>
  - name: power-supply-alternating
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.7-.9q.35-.7.7 0t.7 0" stroke-width=".2"/>
      </g>

  # Earthing and protection
  - name: power-supply-earth
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-1.25V.1M-1.1.1h2.2M-.7.62H.7M-.3 1.14h.6" stroke-width=".28"/>
      </g>
  - name: power-supply-electrode
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3-.5h2.6"/>
        <path d="M-.95-.5l-.35.45M-.45-.5l-.35.45M.8-.5l-.35.45M1.3-.5l-.35.45" stroke-width=".16"/>
        <path d="M-.18-1.3h.36V.9L0 1.55-.18.9z" fill="$black" stroke="none"/>
      </g>
  - name: power-supply-minus
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle r="1.05"/>
        <path d="M-.5 0h1" stroke-width=".34"/>
      </g>
  - name: power-supply-spark-gap
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.65 0h.8M.85 0h.8"/>
        <path d="M-1.05-.6L-.12 0l-.93.6zM1.05-.6L.12 0l.93.6z" fill="$black" stroke="none"/>
      </g>
  - name: power-supply-small-spark-gap
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3-.65h.6M.7-.65h.6"/>
        <path d="M-.85-1.1l.75.45-.75.45zM.85-1.1l-.75.45.75.45z" fill="$black" stroke="none"/>
      </g>
  - name: power-supply-bond
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-1.45v.5M-.75-.95h1.5M-.48-.57h.96M-.2-.2h.4" stroke-width=".2"/>
      </g>
  - name: power-supply-arrester
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.55-.6h1.1V.9h-1.1zM0-.9V0M0 .9v.5m-.45 0h.9" stroke-width=".2"/>
        <path d="M-.32-.1h.64L0 .65z" fill="$black" stroke="none"/>
      </g>
  - name: power-supply-on-wire
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1-1.2h2M0-1.2v.4"/>
        <circle cy="-1.2" r=".24" fill="$black" stroke="none"/>
      </g>
  - name: power-supply-on-cable-end
    upright: true
    stays: upright
    svg: <path d="M-.5-1.55h1L0-.8z" fill="$black" stroke="none"/>
