# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  icons: {TrainControlSystem: TrafficControlSystem}
  paths: {TrainControlSystem: TrafficControlSystem}
