# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: InsulatedJoint
icons:
  - name: InsulatedJoint
    description: Insulated joint, where the file does not say in which rail.
    parts: [insulatedJoint]
  - name: InsulatedJointLeft
    description: Insulated joint in the left rail.
    when: {rail: LeftRail}
    parts: [insulatedJoint, insulatedJoint-left]
  - name: InsulatedJointRight
    description: Insulated joint in the right rail.
    when: {rail: RightRail}
    parts: [insulatedJoint, insulatedJoint-right]
  - name: InsulatedJointBoth
    description: Insulated joints in both rails.
    when: {rail: Both}
    parts: [insulatedJoint, insulatedJoint-left, insulatedJoint-right]
examples:
  - {properties: {rail: Unknown}, icon: InsulatedJoint}
  - {properties: {"@rail": leftrail}, icon: InsulatedJointLeft}
