# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  icons:
    ATBNGBeacon: AtbNgBeacon
    ATBNGBeaconPermanent: AtbNgBeaconPermanent
    ATBVVBeacon: AtbVvBeacon
    ATBVVInstallation: AtbVvInstallation
  paths:
    ATBNGBeacon: AtbNgBeacon
    ATBVVBeacon: AtbVvBeacon
    ATBVVInstallation: AtbVvInstallation
examples:
  - {path: AtbVvInstallation.AtbVvBeacon, properties: {}, icon: AtbVvBeacon}
