# yaml-language-server: $schema=../../../schema/icons.schema.json
# From IMX 15.0.0 on, a rail connection no longer says whether it is electrified.
remove:
  icons: [ElectrifiedJoint]
