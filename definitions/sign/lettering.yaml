# yaml-language-server: $schema=../../schema/lettering.schema.json
format: 1
formats:
  # A value ends after 64 characters, so one that long is cut at a word, to show that more may follow. Text that is
  # mostly punctuation is cut early, as its id would be too long for a file name.
  sign-text:
    - {match: Unknown, show: ""}
    - {match: '(?=(?:[A-Z0-9]*+[^A-Z0-9]){17})(.{12}\S?).*', show: $1…}
    - {match: '(?=.{63})(.{30,60}\w)\W.*', show: $1…}
    - {match: "(.*)", show: $1}
  # A number of vehicles. A board with two takes them as 4/6, 4-6 or 4 6.
  train-length:
    - {match: '(\d{1,3})(\D.*)?', show: $1}
  second-train-length:
    - {match: '\d{1,3}\D+(\d{1,3})', show: $1}
  # Kilometre and hectometre: 12.4, 12,4, 12-4 and 12.437 are all 12.4. A sign with two takes them as 12.4/12.9.
  kilometre:
    - {match: '(?:KM ?)?(\d{1,3})[-.,](\d)\d*(\D.*)?', show: $1.$2}
    - {match: '(?:KM ?)?(\d{1,4})(\D.*)?', show: $1}
  second-kilometre:
    - {match: '(?:KM ?)?\d+(?:[-.,]\d+)?+\D+(\d{1,3})[-.,](\d)\d*', show: $1.$2}
    - {match: '(?:KM ?)?\d+(?:[-.,]\d+)?+\D+(\d{1,4})', show: $1}
  # The same on a disc, with the hectometre small and raised: 38.9, 38,9 and 38-9 are all 38⁹.
  raised-kilometre:
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?0\d*(\D.*)?', show: $1⁰}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?1\d*(\D.*)?', show: $1¹}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?2\d*(\D.*)?', show: $1²}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?3\d*(\D.*)?', show: $1³}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?4\d*(\D.*)?', show: $1⁴}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?5\d*(\D.*)?', show: $1⁵}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?6\d*(\D.*)?', show: $1⁶}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?7\d*(\D.*)?', show: $1⁷}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?8\d*(\D.*)?', show: $1⁸}
    - {match: '(?:KM\.? ?)?(\d{1,3}) ?[-.,] ?9\d*(\D.*)?', show: $1⁹}
    - {match: '(?:KM\.? ?)?(\d{1,4})(\D.*)?', show: $1}
  second-raised-kilometre:
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?0\d*', show: $1⁰}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?1\d*', show: $1¹}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?2\d*', show: $1²}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?3\d*', show: $1³}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?4\d*', show: $1⁴}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?5\d*', show: $1⁵}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?6\d*', show: $1⁶}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?7\d*', show: $1⁷}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?8\d*', show: $1⁸}
    - {match: '(?:KM\.? ?)?\d+ ?[-.,] ?\d+\D+(\d{1,3}) ?[-.,] ?9\d*', show: $1⁹}
    - {match: '(?:KM\.? ?)?\d+(?: ?[-.,] ?\d+)?+\D+(\d{1,4})', show: $1}
  # The letters of a country's radio network.
  country:
    - {match: '(?:GSM-?R ?)?([A-Z]{1,3})', show: $1}
  # 1500 V is 1500; 25000 and 25 kV are 25kV.
  voltage:
    - {match: '(\d\d)[. ]?000 ?(V.*|[~=])?', show: $1kV}
    - {match: '(\d{1,2})[.,](\d) ?KV.*', show: $1.$2kV}
    - {match: '(\d{1,2}) ?KV.*', show: $1kV}
    - {match: '(\d?)[. ]?(\d{3}) ?(V.*|[~=])?', show: $1$2}
    - {match: '(\d\d)', show: $1kV}
  protection-system:
    - {match: ATBEG_ATBVV, show: ATB-EG/VV}
    - {match: ATBNG, show: ATB-NG}
    - {match: ETCS_L1_L2_L3, show: ETCS}
    - {match: (MEMOR|PZB), show: $1}
  arrow:
    - {match: "True", show: →}
glyphs:
  "→": {width: 10, d: "M0 5L10 5M7 2.4L10 5L7 7.6"}
  "n": {width: 4.6, d: "M0 10L0 3.2L2.4 3.2Q4.6 3.2 4.6 5.4L4.6 10"}
  "↑": {width: 6, d: "M3 10L3 0M0 3.4L3 0L6 3.4"}
  "↓": {width: 6, d: "M3 0L3 10M0 6.6L3 10L6 6.6"}
