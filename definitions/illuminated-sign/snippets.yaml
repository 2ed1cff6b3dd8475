# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: illuminated-box
    length: 3
    anchors:
      regime: {x: 1.45, y: 2.3}
    svg: |
      <path d="M0 0h.3"/>
      <rect class="lamp" x=".3" y="-1.25" width="2.3" height="2.5" fill="$black" stroke-width=".25"/>
    label: {x: 1.45, width: 1.9, height: 1.6, color: white}
  - name: illuminated-link
    description: The bit of post between an integrated box and what is above it.
    svg: <path d="M-.3 0h.35"/>
  - name: illuminated-post
    length: 2.6
    svg: <path d="M0 0h2.65"/>
  - name: illuminated-post-dashed
    length: 2.6
    svg: <path d="M0 0h2.6" stroke-dasharray=".65 .4"/>
  - name: regime-tunnel
    style: secondary
    upright: true
    svg: <path d="M-.55.8v-1a.55.55 0 0 1 1.1 0v1" fill="none"/>
  - name: regime-cargo
    style: secondary
    upright: true
    svg: |
      <rect x="-.65" y="-.6" width="1.4" height=".85" stroke="none"/>
      <circle cx="-.3" cy=".52" r=".22" stroke="none"/>
      <circle cx=".4" cy=".52" r=".22" stroke="none"/>
