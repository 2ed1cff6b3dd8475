# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: control-frame
    description: The desk with a button on top, of everything that staff work by hand.
    upright: true
    stays: upright
    svg: |
      <rect x="-.7" y="-2.4" width="1.4" height=".8" rx=".25" stroke="none"/>
      <path d="M-1.6-1.7h3.2l.6 3.4h-4.4z" fill="$white" stroke-linejoin="round"/>

  # What it controls
  - name: control-bell
    upright: true
    stays: upright
    svg: |
      <path d="M0-1.1c.6 0 .75.5.75 1.05 0 .35.15.5.35.7h-2.2c.2-.2.35-.35.35-.7C-.75-.6-.6-1.1 0-1.1z" fill="$black" stroke="none"/>
      <circle cy=".9" r=".24" fill="$black" stroke="none"/>
  - name: control-tick
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$white" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.35 0l.27.3.42-.7" stroke-width=".2"/>
      </g>
  - name: control-emergency-stop
    upright: true
    stays: upright
    svg: |
      <circle r="1.25" fill="$yellow" stroke="none"/>
      <circle r=".8" fill="$red" stroke="none"/>
  - name: control-buttons
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1-1h2v.9h-2z" stroke-width=".2"/>
        <circle cx="-.9" cy=".75" r=".3" fill="$black" stroke="none"/>
        <circle cy=".75" r=".3" fill="$black" stroke="none"/>
        <circle cx=".9" cy=".75" r=".3" fill="$black" stroke="none"/>
      </g>
  - name: control-key
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <circle cx="-.75" r=".48"/>
        <path d="M-.27 0h1.55v.55M.75 0v.45" stroke-width=".28"/>
      </g>
  - name: control-crossbuck
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.4v1.55m-.45 0h.9"/>
        <path d="M-1.05-1l2.1 1.2m0-1.2L-1.05.2" stroke="$red" stroke-width=".42" stroke-linecap="butt"/>
      </g>
  - name: control-mid-section
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.85-1.1l1.7 1m0-1l-1.7 1" stroke="$red" stroke-width=".34" stroke-linecap="butt"/>
        <path d="M-1.4.75h2.8M-.6.4v.7M.6.4v.7"/>
      </g>
  - name: control-turnout
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.45 1.1v-2.2M-.45.65L.8-1" stroke-width=".32"/>
        <path d="M-.45.65v-1.1h.83z" fill="$black" stroke="none"/>
      </g>
  - name: control-shunting
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1-.55H.4M1 .55H-.4" stroke-width=".28"/>
        <path d="M.3-1.05l.85.5-.85.5zM-.3.05l-.85.5.85.5z" fill="$black" stroke="none"/>
      </g>
  - name: control-cone
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.2-1.15h.4l.65 2h-1.7z" fill="$red" stroke="none"/>
        <path d="M-.7-.1H.7" stroke="$white" stroke-width=".36"/>
        <path d="M-1.1.95h2.2"/>
      </g>
