# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # Switches run from the toe, at the origin, towards their legs. Crossings lie along the bisector of their legs.
  - name: switch-hand
    description: A left-hand switch; mirrored, a right-hand one.
    svg: |
      <path d="M-1.2 0h7.2M0 0l5.7-2.28" fill="none"/>
      <path d="M0 0h4.4v-1.76z"/>
  - name: switch-symmetric
    svg: |
      <path d="M-1.2 0h1.2l5.9-1.48M0 0l5.9 1.48" fill="none"/>
      <path d="M0 0l4.4-1.1v2.2z"/>
  - name: switch-open
    svg: |
      <path d="M4.4-1.1v2.2" fill="none" stroke-width=".25"/>
      <path d="M-1.2 0h1.2l5.9-1.48M0 0l5.9 1.48" fill="none"/>
  - name: switch-crossing-legs
    svg: <path d="M-4.4-1.54l8.8 3.08m0-3.08l-8.8 3.08" fill="none"/>
  - name: switch-wedge-filled
    svg: <path d="M0 0l3.2-1.12v2.24z"/>
  - name: switch-wedge-open
    style: secondary
    svg: <path d="M3.2-1.12v2.24" fill="none"/>

  # Parts. They often share their parent's point, so each keeps to a place that the others leave free.
  - name: switch-blades
    style: secondary
    svg: <path d="M-1.3-.8l2.4-.6v.5zM-1.3.8l2.4.6v-.5z" stroke-width=".12"/>
  - name: switch-obtuse-crossing
    style: secondary
    svg: <path d="M-1.3-1.25l1.3.45 1.3-.45M-1.3 1.25l1.3-.45 1.3.45" fill="none" stroke-linecap="round"/>
  - name: switch-frog
    style: secondary
    svg: |
      <path d="M-.2 0l1.9-.45v.9z"/>
      <path d="M-1.4-.6l.9.2 1.6-.55M-1.4.6l.9-.2 1.6.55" fill="none" stroke-linecap="round"/>
  - name: switch-movable
    description: A double arrow across the track.
    style: secondary
    svg: |
      <path d="M-2-.4v.8" fill="none" stroke-width=".18"/>
      <path d="M-2-1l.35.65h-.7zM-2 1l.35-.65h-.7z" stroke="none"/>
  - name: switch-fouling-point
    style: secondary
    svg: |
      <path d="M0-1v2M-.35-1h.7M-.35 1h.7" fill="none" stroke-width=".2"/>
      <circle r=".42" fill="$white"/>
      <circle r=".13" fill="$black" stroke="none"/>
  - name: switch-fouling-mark
    style: secondary
    svg: |
      <rect x="-.4" y="-1.2" width=".8" height="2.4" rx=".15" fill="$white"/>
      <path d="M-.28-.85h.56v.35h-.56zM-.28.5h.56v.35h-.56z" fill="$black" stroke="none"/>

  # A mechanism stands at the end of its rod. Its additions lie before and after it, along the track.
  - name: switch-machine
    style: secondary
    side: right
    anchors:
      state: {x: 1.1, y: 2.7}
      spring: {x: -2.5, y: 2.7}
      lock: {}
    svg: |
      <path d="M0 0v1.9" fill="none"/>
      <circle cy="2.7" r=".92" fill="$white"/>
  - name: switch-motor
    description: The disc of a motor.
    style: secondary
    side: right
    svg: <circle cy="2.7" r=".4" fill="$black" stroke="none"/>
  - name: switch-lever
    description: A hand lever with its weight.
    style: secondary
    side: right
    svg: |
      <path d="M-.42 2.3v.8m0-.4l.7.2" fill="none" stroke="$black" stroke-width=".2" stroke-linecap="round"/>
      <circle cx=".3" cy="2.92" r=".27" fill="$black" stroke="none"/>
  - name: switch-clasp
    description: A screw clamp.
    style: secondary
    upright: true
    length: 1.4
    side: right
    svg: |
      <path d="M-.5-.25v-.8h.85v.8" fill="none" stroke-width=".22"/>
      <path d="M-.05-.42h.8m0-.22v.44" fill="none" stroke-width=".15"/>
  - name: switch-spike
    style: secondary
    length: 1.4
    side: right
    svg: <path d="M.2-.65h1v.28h-.32v.6l-.18.5-.18-.5v-.6h-.32z" stroke="none"/>
  - name: switch-bolted
    style: secondary
    upright: true
    length: 1.4
    side: right
    svg: |
      <path d="M-.28-.65v-.2a.28.28 0 0 1 .56 0v.2" fill="none" stroke-width=".17"/>
      <rect x="-.48" y="-.7" width=".96" height=".6" rx=".1" stroke="none"/>
  - name: switch-spring
    style: secondary
    length: 1.6
    side: right
    svg: <path d="M0 0h.2l.14-.5.28 1 .28-1 .28 1 .14-.5h.2" fill="none" stroke-width=".16" stroke-linecap="round"/>

  # Locks. That of a mechanism hangs across the track from it, on a dashed tie.
  - name: switch-padlock
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M-.45-.6v-.3a.45.45 0 0 1 .9 0v.3" fill="none"/>
      <rect x="-.8" y="-.6" width="1.6" height="1.3" rx=".2" fill="$white"/>
      <circle cy="-.1" r=".2" fill="$black" stroke="none"/>
      <path d="M-.07-.1h.14l.1.52h-.34z" fill="$black" stroke="none"/>
  - name: switch-lock-plain
    style: secondary
    upright: true
    side: right
    svg: |
      <path d="M0 0h-1.7" fill="none" stroke-width=".16" stroke-dasharray=".3 .2"/>
      <path d="M-2.95-.6v-.3a.45.45 0 0 1 .9 0v.3" fill="none"/>
      <rect x="-3.3" y="-.6" width="1.6" height="1.3" rx=".2" fill="$white"/>
  - name: switch-lock-safety
    style: secondary
    upright: true
    side: right
    svg: |
      <path d="M0 0h-1.7" fill="none" stroke-width=".16" stroke-dasharray=".3 .2"/>
      <path d="M-2.95-.6v-.3a.45.45 0 0 1 .9 0v.3" fill="none"/>
      <rect x="-3.3" y="-.6" width="1.6" height="1.3" rx=".2" fill="$yellow"/>
  - name: switch-lock-keyhole
    style: secondary
    upright: true
    side: right
    svg: |
      <circle cx="-2.5" cy="-.1" r=".2" fill="$black" stroke="none"/>
      <path d="M-2.57-.1h.14l.1.52h-.34z" fill="$black" stroke="none"/>
  - name: switch-lock-crank
    style: secondary
    upright: true
    side: right
    svg: <path d="M-2.98.3h.48v-.5h.48" fill="none" stroke="$black" stroke-width=".2" stroke-linecap="round"/>
  - name: switch-lock-lightning
    style: secondary
    upright: true
    side: right
    svg: <path d="M-2.3-.42l-.52.56h.27l-.15.4.52-.58h-.27z" fill="$black" stroke="none"/>
  - name: switch-bridge-arch
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-1.4 1h2.8v1.1h-.45a.95.75 0 0 0-1.9 0h-.45z" stroke="none"/>
  - name: switch-key-box
    style: secondary
    upright: true
    stays: upright
    svg: |
      <rect x="-1.3" y="-.9" width="2.6" height="1.8" rx=".25" fill="$white"/>
      <circle cx="-.55" r=".33" fill="none" stroke="$black" stroke-width=".2"/>
      <path d="M-.2 0h1.1v.38m-.4-.38v.3" fill="none" stroke="$black" stroke-width=".2" stroke-linecap="round"/>
  - name: switch-contact
    style: secondary
    upright: true
    stays: upright
    svg: |
      <circle r="1.15" fill="$white"/>
      <path d="M-.85.2h.4l.85-.6M.45.2h.4" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
      <circle cx="-.42" cy=".2" r=".17" fill="$black" stroke="none"/>
      <circle cx=".42" cy=".2" r=".17" fill="$black" stroke="none"/>
