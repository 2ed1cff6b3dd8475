# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Sign
prominence: normal
icons:
  # StartETCS and EndETCS are gone.
  - name: RS336
    description: ETCS cab signalling starts.
    rs: 336
    when: {signType: EnableEtcsCabSignalling}
    parts: [foot, sign-post, {snippet: sign-board-oblong, text: CAB}]
  - name: RS337
    description: ETCS cab signalling ends.
    rs: 337
    when: {signType: DisableEtcsCabSignalling}
    parts: [foot, sign-post, {snippet: sign-board-oblong, text: CAB}, sign-strike-oblong]
