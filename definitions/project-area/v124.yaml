# yaml-language-server: $schema=../../schema/icons.schema.json
# These have no puic, so the schemas do not list them as objects. Their path is their tag.
format: 1
prominence: main
areas:
  - name: ProjectUserArea
    description: Area that the project asked for.
    path: UserArea
    beyondSchema: true
    level: -25
    strokes: [{color: project, width: 0.4, dashes: [4, 1.5]}]
  - name: ProjectWorkArea
    description: Area in which the project may change objects.
    path: WorkArea
    beyondSchema: true
    level: -25
    strokes: [{color: project, width: 0.3, dashes: [4, 1.2, 0.6, 1.2]}]
  - name: ProjectContextArea
    description: Area whose objects are given as context only.
    path: ContextArea
    beyondSchema: true
    level: -25
    strokes: [{color: project, width: 0.2, dashes: [1.2, 1.2]}]
  - name: DesignArea
    description: Area that a design covers.
    path: Design
    level: -25
    strokes: [{color: project, width: 0.2, dashes: [4, 1.2, 0.6, 1.2, 0.6, 1.2]}]

examples:
  - {path: WorkArea, geometry: area, properties: {}, icon: ProjectWorkArea}
