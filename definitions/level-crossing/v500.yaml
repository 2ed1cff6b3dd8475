# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  icons:
    LXSupport: LxSupport
    LXSupportPole: LxSupportPole
  paths:
    LXSupport: LxSupport
    LXSupportPole: LxSupportPole
