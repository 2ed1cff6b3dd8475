# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: CentralSafetySystem
    description: Central safety system.
    path: CentralSafetySystem
    generic: true
    parts: [{snippet: system-frame, text: CSS}]
  - name: InterlockingUnit
    description: Interlocking unit.
    path: InterlockingUnit
    generic: true
    parts: [{snippet: system-frame, text: IXL}]
  - name: ObjectController
    description: Object controller, between the interlocking and trackside objects.
    path: ObjectController
    generic: true
    parts: [{snippet: system-frame, text: OC}]
  - name: OpenLineSafetySystem
    description: Block system of the open line.
    path: OpenLineSafetySystem
    generic: true
    parts: [{snippet: system-frame, text: OLS}]
  - name: RadioBlockCenter
    description: Radio block centre, which sends movement authorities to trains.
    path: RadioBlockCenter
    generic: true
    parts: [{snippet: system-frame, text: RBC}]
  - name: TechnicalSystem
    description: Technical system that has no object type of its own.
    path: TechnicalSystem
    generic: true
    parts: [{snippet: system-frame, text: SYS}]
  - name: TrainControlSystem
    description: Traffic control system.
    path: TrainControlSystem
    generic: true
    parts: [{snippet: system-frame, text: TCS}]
