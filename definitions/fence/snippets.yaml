# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: line-fence-cross
    svg: <path d="M-.4-.4l.8.8m0-.8l-.8.8" fill="none" stroke="$fence" stroke-width=".15"/>
