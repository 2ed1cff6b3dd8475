# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
rename:
  icons: {SwitchHeatingInstallation: SwitchPointHeatingInstallation}
  paths: {SwitchHeatingInstallation: SwitchPointHeatingInstallation}
icons:
  - name: BrakeTestingInstallation
    description: Installation that tests the brakes of wagons without a locomotive.
    path: BrakeTestingInstallation
    parts: [facility-frame, facility-brake]
