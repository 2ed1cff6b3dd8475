# yaml-language-server: $schema=../../schema/versions.schema.json
format: 1
versions:
  - version: 1.2.4
    # A section ends at an insulated joint or at an axle counter. This tells which of the two a signal is measured to:
    # the later line wins, so the one in the nearer range does.
    derive:
      - {when: {ahead.InsulatedJoint.metres: "*"}, set: {nextBoundary: Joint}}
      - {when: {ahead.AxleCounterDetectionPoint.metres: "*"}, set: {nextBoundary: AxleCounter}}
      - {when: {ahead.InsulatedJoint.metres: {below: 36.5}}, set: {nextBoundary: Joint}}
      - {when: {ahead.AxleCounterDetectionPoint.metres: {below: 36.5}}, set: {nextBoundary: AxleCounter}}
      - {when: {ahead.InsulatedJoint.metres: {below: 15.5}}, set: {nextBoundary: Joint}}
      - {when: {ahead.AxleCounterDetectionPoint.metres: {below: 15.5}}, set: {nextBoundary: AxleCounter}}
      - {when: {ahead.InsulatedJoint.metres: {below: 8.5}}, set: {nextBoundary: Joint}}
      - {when: {ahead.AxleCounterDetectionPoint.metres: {below: 8.5}}, set: {nextBoundary: AxleCounter}}
