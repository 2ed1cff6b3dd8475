# yaml-language-server: $schema=../../schema/snippets.schema.json
format: 1
snippets:
  - name: insulatedJoint
    description: A bar across the track.
    svg: <path d="M0-1.5v3"/>
  - name: insulatedJoint-left
    description: The cross-stroke of an insulated left rail.
    svg: <path d="M-.75-1.5h1.5"/>
  - name: insulatedJoint-right
    svg: <path d="M-.75 1.5h1.5"/>
