# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: reflector-post
    style: secondary
    upright: true
    svg: <path d="M0 0v-3.7"/>
  - name: reflector-straight
    upright: true
    svg: <path d="M-.9-1.3h1.8m-1.8-.9h1.8m-1.8-.9h1.8"/>
  - name: reflector-diagonal
    upright: true
    svg: <path d="M-.85-.8l1.7-1M-.85-1.7l1.7-1M-.85-2.6l1.7-1"/>
  - name: reflector-dots
    description: For reflectors of which the file does not give the slant.
    upright: true
    svg: |
      <circle cy="-1.3" r=".36" stroke="none"/>
      <circle cy="-2.2" r=".36" stroke="none"/>
      <circle cy="-3.1" r=".36" stroke="none"/>
