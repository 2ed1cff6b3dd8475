# yaml-language-server: $schema=../../../schema/icons.schema.json
# An example of design rules. These are not ProRail's regulations; see docs/checks.md.
# Distances are judged in whole metres, so 9 to 15 m is from 8.5 and below 15.5.
format: 1
path: Signal
checks:
  - name: SignalBeforeJoint
    description: A main signal stands 9 to 15 m before its insulated joint.
    when: {signalType: [Controlled, Automatic, AutomaticPermissive], nextBoundary: Joint}
    expect: {ahead.InsulatedJoint.metres: {from: 8.5, below: 15.5}}
    message: "it stands {ahead.InsulatedJoint.metres} m before the next joint, expected {expected}"
    yieldsTo: SignalFarFromJoint
  - name: SignalFarFromJoint
    description: A main signal never stands more than 36 m before its insulated joint.
    severity: error
    when: {signalType: [Controlled, Automatic, AutomaticPermissive], nextBoundary: Joint}
    expect: {ahead.InsulatedJoint.metres: {below: 36.5}}
    message: "it stands {ahead.InsulatedJoint.metres} m before the next joint, expected {expected}"

  - name: SignalBeforeAxleCounter
    description: A main signal stands 9 to 15 m before its axle counter.
    when: {signalType: [Controlled, Automatic, AutomaticPermissive], nextBoundary: AxleCounter}
    expect: {ahead.AxleCounterDetectionPoint.metres: {from: 8.5, below: 15.5}}
    message: "it stands {ahead.AxleCounterDetectionPoint.metres} m before the next axle counter, expected {expected}"
    yieldsTo: SignalFarFromAxleCounter
  - name: SignalFarFromAxleCounter
    description: A main signal never stands more than 36 m before its axle counter.
    severity: error
    when: {signalType: [Controlled, Automatic, AutomaticPermissive], nextBoundary: AxleCounter}
    expect: {ahead.AxleCounterDetectionPoint.metres: {below: 36.5}}
    message: "it stands {ahead.AxleCounterDetectionPoint.metres} m before the next axle counter, expected {expected}"

  # Only its name says that a beacon is B3, so this takes a beacon within 15 m for it. B2 lies some 30 m away.
  # It is a note, because real designs have B3 about 3 m before nearly every signal that has one.
  - name: SignalBeforeBeaconB3
    description: A train meets a main signal before that signal's ATB-Vv beacon B3.
    severity: note
    when: {signalType: [Controlled, Automatic, AutomaticPermissive], behind.AtbVvBeacon.metres: {above: 0}}
    expect: {behind.AtbVvBeacon.metres: {above: 15}}
    message: "a train meets beacon {behind.AtbVvBeacon.name} {behind.AtbVvBeacon.metres} m before this signal, expected after it"

examples:
  - {check: SignalBeforeJoint, properties: {signalType: Controlled, ahead.InsulatedJoint.metres: 8.6}, finding: false}
  - {check: SignalBeforeJoint, properties: {signalType: Controlled, ahead.InsulatedJoint.metres: 20}, finding: true}
  - {check: SignalBeforeJoint, properties: {signalType: Controlled, ahead.InsulatedJoint.metres: 40}, finding: false}
  - {check: SignalFarFromJoint, properties: {signalType: Controlled, ahead.InsulatedJoint.metres: 40}, finding: true}
  - check: SignalFarFromJoint
    properties: {signalType: Controlled, ahead.InsulatedJoint.metres: 40, ahead.AxleCounterDetectionPoint.metres: 10}
    finding: false
  - check: SignalBeforeBeaconB3
    properties: {signalType: Controlled, behind.AtbVvBeacon.name: B3-12, behind.AtbVvBeacon.metres: 3}
    finding: a train meets beacon B3-12 3 m before this signal, expected after it
