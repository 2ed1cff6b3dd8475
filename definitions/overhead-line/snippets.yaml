# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: overhead-line-frame
    description: A white disc to set a pictogram off. The bundled ones stand free, so that each has its own outline.
    style: secondary
    stays: upright
    svg: <circle r="2.1" fill="$white"/>

  # Supports
  - name: overhead-line-mast
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.7-1.25v2.5m-.35 0h.7" stroke-width=".32"/>
        <path d="M-.7-.9h1.75L-.7.15M.85-.75v.8" stroke-width=".2"/>
        <circle cx=".85" cy=".2" r=".26" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-column
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.05-1h2.1M-.45-1v2.1" stroke-width=".36"/>
        <path d="M-.45-.2L.8.55h-1.25" stroke-width=".2"/>
        <circle cx=".85" cy=".55" r=".26" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-brace
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.4-1.4L-.85 0l.45 1.4M.4-1.4L.85 0 .4 1.4"/>
        <path d="M-.85 0h1.7" stroke-width=".36"/>
        <circle cx="-.85" r=".26" fill="$steel" stroke="none"/>
        <circle cx=".85" r=".26" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-brace-point
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M.1-1.4L-.6 0l.7 1.4"/>
        <path d="M-.6 0h1.9" stroke-width=".36"/>
        <circle cx="-.6" r=".42" fill="$white"/>
      </g>

  # In the wire
  - name: overhead-line-junction
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.45 0h2.9M0 0v1.45"/>
        <circle r=".48" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-feed
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3.75h2.6M0-1.4v1"/>
        <path d="M-.5-.55h1L0 .4z" fill="$steel" stroke="none"/>
        <circle cy=".75" r=".34" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-end
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0 1.45v-2"/>
        <path d="M-.95-.85h1.9" stroke-width=".4"/>
        <path d="M-.5.25h1L0-.75z" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-rail-transition
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3-.35h1.5l.6-.55M1.3.35h-1.5l-.6.55" stroke-width=".42"/>
      </g>
  - name: overhead-line-two-wires
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.2-.75Q0-.35 1.2-.75M-1.25.75h2.5"/>
      </g>
  - name: overhead-line-tie
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.55v1.3"/>
        <circle cy="-.55" r=".3" fill="$steel" stroke="none"/>
        <circle cy=".75" r=".3" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-tie-one-sided
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.55l.75 1.3"/>
        <circle cy="-.55" r=".3" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-tie-double-sided
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.75.75L0-.55l.75 1.3"/>
        <circle cy="-.55" r=".3" fill="$steel" stroke="none"/>
      </g>

  # Breaks
  - name: overhead-line-insulator
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.5 0h3"/>
        <path d="M-.6-.7v1.4M0-.7v1.4M.6-.7v1.4" stroke-width=".32"/>
      </g>
  - name: overhead-line-section-insulator
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.5 0h1.15M.35 0H1.5"/>
        <path d="M-.35-.85v1.7m.7-1.7v1.7" stroke-width=".32"/>
      </g>
  - name: overhead-line-section-insulator-long
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.55 0h.65M-.35 0h.7M.9 0h.65"/>
        <path d="M-.9-.75v1.5m1.8-1.5v1.5" stroke-width=".32"/>
      </g>
  - name: overhead-line-phase-break
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.2-1.3v2.6m.4-2.6v2.6" stroke-width=".2"/>
        <path d="M-1.55 0q.25-.8.5 0t.5 0M.55 0q.25.8.5 0t.5 0" stroke-width=".2"/>
      </g>
  - name: overhead-line-overlap
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.4-.5H.5l.5-.55M1.4.5H-.5l-.5.55"/>
      </g>
  - name: overhead-line-overlap-open
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.6 0h.2m.8 0h.2M-.1 0h.2" stroke-width=".2"/>
      </g>
  - name: overhead-line-overlap-closed
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.5v1"/>
        <circle cy="-.5" r=".26" fill="$steel" stroke="none"/>
        <circle cy=".5" r=".26" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-overlap-bridged
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0-.5v1"/>
        <circle cy="-.5" r=".27" fill="$white"/>
        <circle cy=".5" r=".27" fill="$white"/>
      </g>
  - name: overhead-line-forced-point
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.5 0h3"/>
        <path d="M-.55-1.2h1.1L0-.2zM-.55 1.2h1.1L0 .2z" fill="$steel" stroke="none"/>
      </g>

  # Tensioners
  - name: overhead-line-tensioner
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.15-.75H.05q.4 0 .4.4v.5"/>
        <path d="M.1.05h.7l.25 1h-1.2z" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-tensioner-fixed
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.5 0H1"/>
        <path d="M1-.95v1.9" stroke-width=".32"/>
        <path d="M-.1 0L1-.6V.6z" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-tensioner-wheel
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <circle cy="-.5" r=".6"/>
        <circle cy="-.5" r=".16" fill="$steel" stroke="none"/>
        <path d="M-1.1-1.1H0M.6-.5v1"/>
        <path d="M.2.35H1v1H.2z" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-tensioner-roll
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <circle cx="-.7" cy="-.55" r=".32"/>
        <circle cx=".3" cy="-.55" r=".32"/>
        <path d="M-1.5-.55h.45M-.7-.87h1M.62-.55V.5" stroke-width=".2"/>
        <path d="M.2.35H1v1H.2z" fill="$steel" stroke="none"/>
      </g>
  - name: overhead-line-tensioner-spring
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.55 0h.4l.2-.55.35 1.1.35-1.1.35 1.1.35-1.1.2.55h.45" stroke-width=".2"/>
        <path d="M1.15-.85v1.7" stroke-width=".32"/>
      </g>
  - name: overhead-line-tensioner-gas
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$steel" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.55 0H0M-.7-.45H1.1v.9H-.7z" stroke-width=".2"/>
        <path d="M0-.45h1.1v.9H0z" fill="$steel" stroke="none"/>
        <path d="M1.15-.85v1.7" stroke-width=".32"/>
      </g>
