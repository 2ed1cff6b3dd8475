# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: cabinet-frame
    description: A box with a roof. It takes a code, or a pictogram as the next part.
    style: secondary
    upright: true
    stays: upright
    svg: |
      <rect x="-1.25" y="-.95" width="2.5" height="1.9" fill="$white"/>
      <path d="M-1.55-.9v-.25l.3-.25h2.5l.3.25v.25z" stroke="none"/>
    label: {y: 0.03, width: 1.9, height: 1.05, color: black}

  # Pictograms
  - name: cabinet-axle-counter
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M0-.55l.62 1.15h-1.24z" fill="$black" stroke="none"/>
  - name: cabinet-atb-vv
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-.5-.48l1 1m0-1l-1 1" fill="none" stroke="$black" stroke-width=".22" stroke-linecap="round"/>
  - name: cabinet-drop
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M0-.65c.2.35.46.58.46.86a.46.46 0 0 1-.92 0c0-.28.26-.51.46-.86z" fill="$blue" stroke="none"/>
  - name: cabinet-switch
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.85.4h1.7M-.6.4l1.4-.8" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
      <path d="M-.6.4h1.1v-.63z" fill="$black" stroke="none"/>
  - name: cabinet-doors
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M0-.8v1.6" fill="none" stroke="$black" stroke-width=".14" stroke-linecap="round"/>
      <path d="M-.3-.1v.35m.6-.35v.35" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
  - name: cabinet-button
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cy=".03" r=".55" fill="none" stroke="$black" stroke-width=".14"/>
      <circle cy=".03" r=".32" fill="$black" stroke="none"/>
  - name: cabinet-lightning
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M.3-.65l-.75.8h.38l-.23.58.75-.82h-.38z" fill="$red" stroke="none"/>
  - name: cabinet-pulse
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-.85.05h.35l.25-.55.45 1.05.25-.5h.4" fill="none" stroke="$black" stroke-width=".17" stroke-linecap="round"/>
  - name: cabinet-heat
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-.55.55c-.45-.45.45-.6 0-1.05M0 .55c-.45-.45.45-.6 0-1.05M.55.55c-.45-.45.45-.6 0-1.05" fill="none" stroke="$red" stroke-width=".18" stroke-linecap="round"/>
  - name: cabinet-gauge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.68.42a.72.72 0 1 1 1.36 0M0 .25l.28-.42" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
      <circle cy=".25" r=".15" fill="$black" stroke="none"/>
  - name: cabinet-motor
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cy=".03" r=".62" fill="none" stroke="$black" stroke-width=".14"/>
      <path d="M-.27.3v-.55l.27.38.27-.38v.55" fill="none" stroke="$black" stroke-width=".13" stroke-linecap="round"/>
  - name: cabinet-remote
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cy=".48" r=".16" fill="$black" stroke="none"/>
      <path d="M-.35.12a.52.52 0 0 1 .7 0M-.65-.22a1 1 0 0 1 1.3 0" fill="none" stroke="$black" stroke-width=".17" stroke-linecap="round"/>
  - name: cabinet-key
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle cx="-.5" r=".3" fill="none" stroke="$black" stroke-width=".18"/>
      <path d="M-.2 0h1v.36m-.36-.36v.28" fill="none" stroke="$black" stroke-width=".18" stroke-linecap="round"/>
