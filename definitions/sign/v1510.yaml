# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Sign
prominence: normal
# Marker boards in an ERTMS area. Brackets mark an announcement.
icons:
  - name: ErtmsLevelTransition
    description: Transition to another ERTMS level.
    generic: true
    when: {signType: ErtmsLevelTransition}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: LT}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsLevelCrossing
    description: Level crossing in an ERTMS area.
    generic: true
    when: {signType: ErtmsLevelCrossing}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: LX}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsTractionChangeover
    description: Change over to another voltage, in an ERTMS area.
    generic: true
    when: {signType: ErtmsTractionChangeover}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: kV}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsLowerPantograph
    description: Prepare to lower the pantographs, in an ERTMS area.
    generic: true
    when: {signType: ErtmsLowerPantograph}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: (P↓)}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsPantographDown
    description: The pantographs must be down, in an ERTMS area.
    generic: true
    when: {signType: ErtmsPantographDown}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: P↓}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsRaisePantograph
    description: The pantographs may be raised, in an ERTMS area.
    generic: true
    when: {signType: ErtmsRaisePantograph}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: P↑}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsDisableTractionCurrentAhead
    description: Prepare to switch off the traction current, in an ERTMS area.
    generic: true
    when: {signType: ErtmsDisableTractionCurrentAhead}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: (OFF)}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsDisableTractionCurrent
    description: Switch off the traction current, in an ERTMS area.
    generic: true
    when: {signType: ErtmsDisableTractionCurrent}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: "OFF"}, {snippet: sign-caption, text: ERTMS}]
  - name: ErtmsEnableTractionCurrent
    description: The traction current may be switched on, in an ERTMS area.
    generic: true
    when: {signType: ErtmsEnableTractionCurrent}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: "ON"}, {snippet: sign-caption, text: ERTMS}]
