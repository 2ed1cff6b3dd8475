# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  paths:
    ATBEGLoop: AtbEgLoop
    ATBNGLoop: AtbNgLoop
    ATBVVLoop: AtbVvLoop
