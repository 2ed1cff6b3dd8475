# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Signal
remove:
  icons: [Permissive, SemiPermissive, SafeSituationAhead]
examples:
  - {properties: {signalType: Controlled, signalPosition: High, gantryRef: any-gantry}, icon: SignalGantry}
