# yaml-language-server: $schema=../../study.schema.json
# Covers every row of sim-core/src/test/resources/reference/paper-means.csv, whose designs name the variants.
format: 1
title: Reference means in the paper's setting
scenario: ../paper.yaml
drops: 200
simulate: false
vary:
  power.downlink_dbm: [0, 20, 40]
  array.antennas: [20, 100]
  drop.users: [2, 4, 10]
variants:
  ila-wf no splitting: {scheme.rate_splitting: false}
  ila-wf: {}
  sum-se no splitting: {scheme: {allocation: sum-se, rate_splitting: false}}
  sum-se: {scheme.allocation: sum-se}
  sum-se data-aided: {scheme: {allocation: sum-se, sic: data-aided}}
