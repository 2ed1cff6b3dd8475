# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  # ATB
  - name: protection-ng-beacon
    style: secondary
    svg: <path d="M-1.5 0l.6-.75h1.8l.6.75-.6.75h-1.8z" fill="$green"/>
  - name: protection-ng-permanent
    style: secondary
    svg: <path d="M-.3-.62h.6v1.24h-.6z" fill="$white" stroke="none"/>
  - name: protection-vv-beacon
    description: Green like the other ATB beacons. The arms of its cross stand out from the square.
    style: secondary
    side: right
    svg: |
      <path d="M0 0v1.2M-1.15.7l2.3 2.3m0-2.3l-2.3 2.3" fill="none" stroke-linecap="round"/>
      <rect x="-.7" y="1.15" width="1.4" height="1.4" fill="$green" stroke-width=".14"/>
      <path d="M-.52 1.33l1.04 1.04m0-1.04l-1.04 1.04" fill="none" stroke="$white" stroke-width=".22"/>
  - name: protection-vv-installation
    description: A row of three beacons.
    style: secondary
    svg: |
      <rect x="-2.1" y="-.95" width="4.2" height="1.9" rx=".5" fill="$white"/>
      <path d="M-1.55-.38l.76.76m0-.76l-.76.76M-.38-.38l.76.76m0-.76l-.76.76M.79-.38l.76.76m0-.76l-.76.76" fill="none" stroke="$black" stroke-width=".2" stroke-linecap="round"/>
  - name: protection-loop
    style: secondary
    side: right
    svg: |
      <rect x="-2" y="-.8" width="4" height="1.6" rx=".8" fill="none"/>
      <path d="M0 .8v.7" fill="none"/>
      <circle cy="1.85" r=".4" fill="$green"/>

  # Balises
  - name: protection-balise
    style: secondary
    svg: <rect x="-.65" y="-.95" width="1.3" height="1.9" rx=".15" fill="$yellow"/>
  - name: protection-balise-cable
    style: secondary
    svg: |
      <path d="M0 .95v.75" fill="none"/>
      <circle cy="1.85" r=".28" stroke="none"/>
      <circle r=".28" fill="$black" stroke="none"/>
  - name: protection-balise-group
    style: secondary
    svg: |
      <rect x="-2" y="-1.45" width="4" height="2.9" rx=".45" fill="none"/>
      <rect x="-1.5" y="-.95" width="1.2" height="1.9" rx=".15" fill="$yellow"/>
      <rect x=".3" y="-.95" width="1.2" height="1.9" rx=".15" fill="$yellow"/>
  - name: protection-sofis
    style: secondary
    svg: <rect x="-.8" y="-.95" width="1.6" height="1.9" rx=".15" fill="$yellow"/>
    label: {width: 1.2, height: 1.05, color: black}

  # Belgian and German systems
  - name: protection-crocodile
    style: secondary
    svg: |
      <path d="M-2.1 0l.6-.65h3l.6.65-.6.65h-3z" fill="$white"/>
      <path d="M-1.4 0l.23-.28.47.56.47-.56.46.56.47-.56.47.56.23-.28" fill="none" stroke="$black" stroke-width=".16" stroke-linecap="round"/>
  - name: protection-indusi
    style: secondary
    upright: true
    side: right
    svg: |
      <path d="M0 0h.8" fill="none"/>
      <rect x=".8" y="-.75" width="2.6" height="1.5" rx=".6" fill="$yellow"/>
    label: {x: 2.1, width: 2, height: 0.85, color: black}

  # Flank protection. The side to which a vehicle is thrown is an arrow from the anchor.
  - name: protection-flank
    style: secondary
    anchors:
      throw: {}
    svg: |
      <path d="M-1.1-1.1h2.2v2.2h-2.2z" fill="$white"/>
      <path d="M-.6-.6l1.2 1.2m0-1.2l-1.2 1.2" fill="none" stroke="$red" stroke-width=".3" stroke-linecap="round"/>
  - name: protection-derailing-block
    style: secondary
    anchors:
      throw: {}
    svg: |
      <rect x="-.9" y="-1.1" width="1.8" height="2.2" fill="$red"/>
      <path d="M-.25-.8h.5v1.6h-.5z" fill="$white" stroke="none"/>
  - name: protection-derailing-plate
    style: secondary
    anchors:
      throw: {}
    svg: <path d="M-1.1-1.1l2.2.6v1l-2.2.6z" fill="$red"/>
  - name: protection-catch-points
    style: secondary
    anchors:
      throw: {}
    svg: |
      <path d="M-1.6 0l2.7-1v2z" fill="$white"/>
      <path d="M-1.05 0l2.02-.75v1.5z" fill="$red" stroke="none"/>
  - name: protection-throw
    style: secondary
    svg: |
      <path d="M.9-1.3l.9-.75" fill="none"/>
      <path d="M2.45-2.6l-.45.95-.58-.68z" stroke="none"/>
