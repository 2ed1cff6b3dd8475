# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: line-route-chevron
    svg: <path d="M-.5-.9L.4 0l-.9.9" fill="none" stroke="$route" stroke-width=".35"/>
