# yaml-language-server: $schema=../../../schema/snippets.schema.json
snippets:
  - name: green-board
    upright: true
    svg: |
      <rect x="-2" y="-3" width="4" height="3" rx="0.5" fill="$green"/>
      <path d="M-2 0h4"/>
    label: {y: -1.5, width: 3.2, height: 2, color: white}
