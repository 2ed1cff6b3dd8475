# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: insertion-point
    description: The faint cross on the object's place.
    style: secondary
    svg: <path d="M-.55-.55l1.1 1.1m0-1.1l-1.1 1.1" opacity=".4" stroke-width=".14"/>
  - name: foot
    description: The bar that a post stands on.
    svg: <path d="M0-1.2v2.4"/>
  - name: unknown-object
    style: secondary
    stays: upright
    svg: <circle r="1.9" fill="none" stroke-dasharray=".663 .531"/>
    label: {width: 2, height: 2.2}
