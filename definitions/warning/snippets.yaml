# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # Two lamps over a yellow plate. An installation lies on its point; a single device stands on a post.
  - name: warning-panel
    description: The parts after it are drawn about the centre of its plate.
    style: secondary
    upright: true
    stays: upright
    svg: |
      <rect x="-1.4" y="-1" width="2.8" height="2.2" fill="$yellow"/>
      <rect x="-1.4" y="-2.1" width="2.8" height="1.1" fill="$black"/>
      <circle class="lamp" cx="-.65" cy="-1.55" r=".34" fill="$white" stroke="none"/>
      <circle class="lamp" cx=".65" cy="-1.55" r=".34" fill="$white" stroke="none"/>
  - name: warning-post
    length: 2.6
    svg: <path d="M0 0h1.4" fill="none"/>
  - name: warning-bell
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M1.75.45q.25-.2.25-.7a.45.5 0 0 1 .9 0q0 .5.25.7z" fill="$white" stroke-width=".18"/>
      <circle cx="2.45" cy=".68" r=".16" stroke="none"/>
  - name: warning-flash
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M0-2.45v-.55M-.85-2.45l-.3-.45M.85-2.45l.3-.45" fill="none" stroke-width=".2" stroke-linecap="round"/>

  # What the warning is for
  - name: warning-bridge
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-1.05-.45h2.1v1.15h-.35a.7.75 0 0 0-1.4 0h-.35z" fill="$black" stroke="none"/>
  - name: warning-walkway
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.4-.65v1.5M.4-.65v1.5" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
      <path d="M-1.05-.15h2.1v.5h-2.1z" fill="$black" stroke="none"/>
  - name: warning-sight
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-1 .1q1-1.05 2 0q-1 1.05-2 0z" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
      <circle cy=".1" r=".28" fill="$black" stroke="none"/>
      <path d="M-.7.8l1.4-1.4" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
  - name: warning-horn
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.95-.18h.45l.65-.5v1.56l-.65-.5h-.45z" fill="$black" stroke="none"/>
      <path d="M.45-.2q.22.3 0 .6M.75-.45q.42.55 0 1.1" fill="none" stroke="$black" stroke-width=".15" stroke-linecap="round"/>
  - name: warning-tunnel
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-.9.85v-.65a.9.9 0 0 1 1.8 0v.65h-.4v-.65a.5.5 0 0 0-1 0v.65z" fill="$black" stroke="none"/>
