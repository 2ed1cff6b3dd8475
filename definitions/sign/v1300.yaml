# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Sign
prominence: normal
icons:
  - name: RS333
    description: End of the area with signals and train detection.
    rs: 333
    when: {signType: EndTrackVacancyDetection}
    parts: [foot, sign-post, sign-diamond-white, sign-small-signal, sign-strike]
