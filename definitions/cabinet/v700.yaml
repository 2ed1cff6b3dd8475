# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: InstallationCabinetConnection
    path: InstallationCabinet
    description: Connection cabinet.
    generic: true
    when: {installationCabinetFunction: AK}
    parts: [{snippet: cabinet-frame, text: AK}]
  - name: InstallationCabinetCable
    path: InstallationCabinet
    description: Cable cabinet.
    generic: true
    when: {installationCabinetFunction: KK}
    parts: [{snippet: cabinet-frame, text: KK}]
  - name: InstallationCabinetRelay
    path: InstallationCabinet
    description: Relay cabinet.
    generic: true
    when: {installationCabinetFunction: RK}
    parts: [{snippet: cabinet-frame, text: RK}]
  - name: InstallationCabinetPower
    path: InstallationCabinet
    description: Power supply cabinet.
    generic: true
    when: {installationCabinetFunction: VK}
    parts: [{snippet: cabinet-frame, text: VK}]
  - name: InstallationCabinetHighVoltage
    path: InstallationCabinet
    description: High-voltage cabinet.
    generic: true
    when: {installationCabinetFunction: HS}
    parts: [{snippet: cabinet-frame, text: HS}]
  - name: InstallationCabinetSwitchDistribution
    path: InstallationCabinet
    description: Distribution cabinet for switches.
    generic: true
    when: {installationCabinetFunction: WVK}
    parts: [{snippet: cabinet-frame, text: WVK}]
  - name: InstallationCabinetTracksideModule
    path: InstallationCabinet
    description: Cabinet with a trackside functional module.
    generic: true
    when: {installationCabinetFunction: TFM}
    parts: [{snippet: cabinet-frame, text: TFM}]
  - name: InstallationCabinetUniversalModule
    path: InstallationCabinet
    description: Cabinet with a universal module.
    generic: true
    when: {installationCabinetFunction: UM}
    parts: [{snippet: cabinet-frame, text: UM}]
  - name: InstallationCabinetPointModule
    path: InstallationCabinet
    description: Cabinet with a universal module and a point module.
    generic: true
    when: {installationCabinetFunction: UM_PM}
    parts: [{snippet: cabinet-frame, text: PM}]
  - name: InstallationCabinetCathodicProtection
    path: InstallationCabinet
    description: Cabinet for cathodic protection.
    generic: true
    when: {installationCabinetFunction: CathodicProtection}
    parts: [{snippet: cabinet-frame, text: KB}]
examples:
  - {path: InstallationCabinet, properties: {installationCabinetFunction: RK}, icon: InstallationCabinetRelay}
