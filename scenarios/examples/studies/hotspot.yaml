# yaml-language-server: $schema=../../study.schema.json
# Where splitting pays: four users within 20 m of one another share a pilot. Their positions are fixed,
# and each drop draws their shadowing and clusters anew.
format: 1
title: Splitting in a hotspot
scenario:
  array: {antennas: 100}
  power: {pilot_dbm: 10}
  users:
    - {x_m: 90, y_m: 0}
    - {x_m: 100, y_m: 10}
    - {x_m: 100, y_m: -10}
    - {x_m: 110, y_m: 0}
drops: 200
simulate: false
vary:
  power.downlink_dbm: {from: 0, to: 50, step: 10}
  scheme.allocation: [sum-se, max-min]
variants:
  no splitting: {scheme.rate_splitting: false}
  splitting: {}
  splitting, data-aided SIC: {scheme.sic: data-aided}
