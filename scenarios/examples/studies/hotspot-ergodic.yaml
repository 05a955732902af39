# yaml-language-server: $schema=../../study.schema.json
# The hotspot study with equal receivers: with splitting and without, users know their gains in every block.
format: 1
title: Splitting in a hotspot, with known gains
scenario:
  array: {antennas: 100}
  power: {downlink_dbm: 30, pilot_dbm: 10}
  users:
    - {x_m: 90, y_m: 0}
    - {x_m: 100, y_m: 10}
    - {x_m: 100, y_m: -10}
    - {x_m: 110, y_m: 0}
  scheme: {bound: ergodic, moment_blocks: 2000}
drops: 20
simulate: false
vary:
  scheme.allocation: [sum-se, max-min]
variants:
  no splitting: {scheme.rate_splitting: false}
  splitting: {}
