# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: topography-frame
    description: The thin leaf of topography, which stays behind the railway's own symbols.
    style: secondary
    upright: true
    stays: upright
    svg: <path d="M-1.9-1.9H.4A1.5 1.5 0 0 1 1.9-.4v2.3H-.4A1.5 1.5 0 0 1-1.9.4z" fill="$white" stroke-linejoin="round"/>

  # Land and water
  - name: topography-tree
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0 .3v1" stroke-width=".32"/>
        <circle cy="-.65" r=".68" fill="$green" stroke="none"/>
        <circle cx="-.5" cy="-.05" r=".58" fill="$green" stroke="none"/>
        <circle cx=".5" cy="-.05" r=".58" fill="$green" stroke="none"/>
      </g>
  - name: topography-hedge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3.7v-.9a.45.45 0 0 1 .87-.15.45.45 0 0 1 .86 0 .45.45 0 0 1 .87.15v.9z" fill="$green" stroke="none"/>
        <path d="M-1.3.75h2.6" stroke-width=".2"/>
      </g>
  - name: topography-grass
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$green" stroke-linecap="round" stroke-linejoin="round">
        <path d="M0 .9V-1M-.35.9Q-.4 0-1-.55M.35.9Q.4 0 1-.55" stroke-width=".28"/>
      </g>
  - name: topography-bare-ground
    upright: true
    stays: upright
    svg: |
      <circle cx="-.9" cy="-.8" r=".19" fill="$black" stroke="none"/>
      <circle cy="-.8" r=".19" fill="$black" stroke="none"/>
      <circle cx="-.45" r=".19" fill="$black" stroke="none"/>
      <circle cx=".45" r=".19" fill="$black" stroke="none"/>
      <circle cy=".8" r=".19" fill="$black" stroke="none"/>
      <circle cx=".9" cy=".8" r=".19" fill="$black" stroke="none"/>
      <circle cx="-1.2" r=".19" fill="$black" stroke="none"/>
      <circle cx="1.2" r=".19" fill="$black" stroke="none"/>
  - name: topography-water
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$blue" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.2-.7q.3-.45.6 0t.6 0 .6 0 .6 0M-1.2 0q.3-.45.6 0t.6 0 .6 0 .6 0M-1.2 .7q.3-.45.6 0t.6 0 .6 0 .6 0"/>
      </g>
  - name: topography-bank
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.1-.2q.22-.35.45 0t.45 0 .45 0M.35.4q.22-.35.45 0t.45 0" stroke="$blue" stroke-width=".2"/>
        <path d="M-1.35-.8h.55L.45 1H-.6q-.75-.1-.75-.85z" fill="$green" stroke="none"/>
      </g>

  # Roads and railways
  - name: topography-road
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.5-1.15h1L1.05 1.1h-2.1z" fill="$black" stroke="none"/>
        <path d="M0-.85v.3M0-.15v.35M0 .6v.25" stroke="$white" stroke-width=".16"/>
      </g>
  - name: topography-verge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.9-1.15v2.2" stroke-width=".3"/>
        <path d="M.4.7V-.6M.15.7Q.1.1-.3-.25M.65.7Q.7.1 1.1-.25" stroke="$green" stroke-width=".2"/>
      </g>
  - name: topography-guard-rail
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.25-.55h2.5M-1.25-.15h2.5" stroke-width=".28"/>
        <path d="M-.65-.15V1M.65-.15V1"/>
      </g>
  - name: topography-railway
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.45-1.25v2.5m.9-2.5v2.5"/>
        <path d="M-.9-.8H.9M-.9 0H.9M-.9.8H.9" stroke-width=".18"/>
      </g>

  # Structures
  - name: topography-fence
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.1-.65l.25-.4.25.4V.95h-.5zM-.25-.65L0-1.05l.25.4V.95h-.5zM.6-.65l.25-.4.25.4V.95H.6z" fill="$black" stroke="none"/>
        <path d="M-1.3-.25h2.6M-1.3.5h2.6" stroke-width=".16"/>
      </g>
  - name: topography-house
    upright: true
    stays: upright
    svg: <path d="M0-1.25L1.25-.1H.9V1H.25V.2h-.5V1H-.9V-.1h-.35z" fill="$black" stroke="none"/>
  - name: topography-steps
    upright: true
    stays: upright
    svg: <path d="M-1.1.9V.3h.7v-.6h.7v-.6H1V.9z" fill="$black" stroke="none"/>
  - name: topography-shed
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.25-.75l2.5.45" stroke-width=".32"/>
        <path d="M-.9-.65V.9H.9V-.35M-.9.9L.9-.3" stroke-width=".2"/>
      </g>
  - name: topography-bridge
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.3-.35h2.6V.85H.85a.85.85 0 0 0-1.7 0h-.45z" fill="$black" stroke="none"/>
        <path d="M-1.2-.75h2.4M-.8-.75v.4M0-.75v.4M.8-.75v.4" stroke-width=".16"/>
      </g>
  - name: topography-tunnel
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-.7 1V0A.7.7 0 0 1 .7 0v1z" fill="$black" stroke="none"/>
        <path d="M-1.12.9V0a1.12 1.12 0 0 1 2.24 0v.9" stroke-width=".2"/>
      </g>
  - name: topography-masonry
    style: secondary
    upright: true
    stays: upright
    svg: |
      <g fill="none" stroke="$black" stroke-linecap="round" stroke-linejoin="round">
        <path d="M-1.1-.85h2.2v1.7h-2.2zM-1.1-.28h2.2M-1.1.28h2.2M0-.85v.57M-.55-.28v.56M.55-.28v.56M0 .28v.57" stroke-width=".18"/>
      </g>
