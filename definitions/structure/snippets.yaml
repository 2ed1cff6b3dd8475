# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: line-wall-tooth
    svg: <path d="M-.35 0h.7L0 .7z" fill="$structure" stroke="none"/>
  - name: line-culvert-mouth
    svg: <path d="M.6-1L0-.45v.9L.6 1" fill="none" stroke="$structure" stroke-width=".2"/>
