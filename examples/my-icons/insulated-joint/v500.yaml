# yaml-language-server: $schema=../../../schema/icons.schema.json
# A rule can follow a reference: here, from a joint to its rail connection.
path: InsulatedJoint
icons:
  - name: ElectrifiedJoint
    description: An insulated joint in electrified track.
    priority: 1
    when: {RailConnectionInfo.railConnectionRef.isElectrified: "Yes"}
    parts: [{snippet: insulatedJoint, color: red}]
examples:
  - {properties: {RailConnectionInfo.railConnectionRef.isElectrified: "Yes"}, icon: ElectrifiedJoint}
