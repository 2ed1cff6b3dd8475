# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: crossing-triangle
    description: A road sign with a track, and room under it for the kind of protection.
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M0-3.8l3.3 5.7h-6.6z" fill="$red"/>
      <path d="M0-2.65l2.3 3.98h-4.6z" fill="$white" stroke="none"/>
      <path d="M-.2-1.45l-.35 1.5M.2-1.45l.35 1.5" fill="none" stroke="$black" stroke-width=".15" stroke-linecap="round"/>
      <path d="M-.42-1.15h.84M-.58-.7h1.16M-.75-.22h1.5" fill="none" stroke="$black" stroke-width=".13" stroke-linecap="round"/>
    label: {y: 0.72, width: 3, height: 0.85, color: black}
  - name: crossing-triangle-open
    description: The road sign with only a St Andrew's cross, for a crossing without lights or barriers.
    style: secondary
    upright: true
    stays: upright
    svg: |
      <path d="M0-3.8l3.3 5.7h-6.6z" fill="$red"/>
      <path d="M0-2.65l2.3 3.98h-4.6z" fill="$white" stroke="none"/>
      <path d="M-.85-.6l1.7 1.5m0-1.5l-1.7 1.5" fill="none" stroke="$black" stroke-width=".5"/>

  # A pole, its boom and its cross often share one point, and then form one symbol.
  - name: crossing-pole
    style: secondary
    upright: true
    svg: |
      <path d="M0 0v-2.1" fill="none"/>
      <circle r=".3" stroke="none"/>
  - name: crossing-lamps-red
    style: secondary
    upright: true
    svg: |
      <path d="M-.3 -2.1h.6" fill="none"/>
      <circle class="lamp" cx="-.68" cy="-2.1" r=".45" fill="$red"/>
      <circle class="lamp" cx=".68" cy="-2.1" r=".45" fill="$red"/>
  - name: crossing-lamp-white
    style: secondary
    upright: true
    svg: <circle class="lamp" cy="-1.15" r=".38" fill="$white"/>
  - name: crossing-lamp-yellow
    style: secondary
    upright: true
    svg: <circle class="lamp" cy="-2.1" r=".55" fill="$yellow"/>
  - name: crossing-lamps-yellow
    style: secondary
    upright: true
    svg: |
      <path d="M-.3 -2.1h.6" fill="none"/>
      <circle class="lamp" cx="-.68" cy="-2.1" r=".45" fill="$yellow"/>
      <circle class="lamp" cx=".68" cy="-2.1" r=".45" fill="$yellow"/>
  - name: crossing-repeater
    style: secondary
    upright: true
    svg: |
      <rect x="-1.2" y="-2.7" width="2.4" height="1.2" rx=".6" fill="$black"/>
      <circle class="lamp" cx="-.58" cy="-2.1" r=".38" fill="$red" stroke="none"/>
      <circle class="lamp" cx=".58" cy="-2.1" r=".38" fill="$red" stroke="none"/>
  - name: crossing-traffic-light
    style: secondary
    upright: true
    svg: |
      <rect x="-.52" y="-3.3" width="1.04" height="2.3" rx=".3" fill="$black"/>
      <circle class="lamp" cy="-2.82" r=".28" fill="$red" stroke="none"/>
      <circle class="lamp" cy="-2.15" r=".28" fill="$yellow" stroke="none"/>
      <circle class="lamp" cy="-1.48" r=".28" fill="$green" stroke="none"/>
  - name: crossing-queue-box
    style: secondary
    upright: true
    svg: <rect x="-1.2" y="-2.8" width="2.4" height="1.4" rx=".15" fill="$black"/>
    label: {y: -2.1, width: 1.85, height: 0.8, color: yellow}
  - name: crossing-boom
    style: secondary
    upright: true
    svg: |
      <g transform="rotate(-15)">
        <rect y="-.28" width="4" height=".56" fill="$white" stroke="none"/>
        <path d="M1.1-.28h.72v.56h-.72zM2.55-.28h.72v.56h-.72z" fill="$red" stroke="none"/>
        <rect y="-.28" width="4" height=".56" fill="none" stroke-width=".16"/>
      </g>
      <rect x="-.45" y="-.45" width=".9" height=".9" rx=".15" stroke="none"/>
  - name: crossing-cross-post
    style: secondary
    upright: true
    svg: <path d="M0 0v-3.7" fill="none" stroke-width=".2"/>
  - name: crossing-cross
    style: secondary
    upright: true
    svg: |
      <path d="M-1.2-4.5l2.4 1.3m0-1.3l-2.4 1.3" fill="none" stroke-width=".62" stroke-linecap="square"/>
      <path d="M-1.2-4.5l2.4 1.3m0-1.3l-2.4 1.3" fill="none" stroke="$white" stroke-width=".36" stroke-linecap="square"/>
  - name: crossing-cross-tips
    style: secondary
    upright: true
    svg: <path d="M-1.2-4.5l.36.195m2.04-.195l-.36.195M-1.2-3.2l.36-.195m2.04.195l-.36-.195" fill="none" stroke="$red" stroke-width=".36" stroke-linecap="square"/>
  - name: crossing-cross-second
    description: The extra arms for more than one track.
    style: secondary
    upright: true
    svg: |
      <path d="M0-3.7v-1" fill="none" stroke-width=".2"/>
      <path d="M-1.2-3.2l1.2-.65 1.2.65" fill="none" stroke-width=".62" stroke-linecap="square"/>
      <path d="M-1.2-3.2l1.2-.65 1.2.65" fill="none" stroke="$white" stroke-width=".36" stroke-linecap="square"/>
      <path d="M-1.2-3.2l.36-.195m2.04.195l-.36-.195" fill="none" stroke="$red" stroke-width=".36" stroke-linecap="square"/>

  # Lights above the road
  - name: crossing-cantilever
    style: secondary
    upright: true
    svg: |
      <path d="M0 0v-3.6h3.9M0-2.5l1.1-1.1" fill="none" stroke-linecap="round"/>
      <circle class="lamp" cx="2.3" cy="-3.6" r=".45" fill="$red"/>
      <circle class="lamp" cx="3.6" cy="-3.6" r=".45" fill="$red"/>
  - name: crossing-support-foot
    style: secondary
    svg: |
      <rect x="-.6" y="-.6" width="1.2" height="1.2" fill="$white"/>
      <circle r=".27" fill="$black" stroke="none"/>
