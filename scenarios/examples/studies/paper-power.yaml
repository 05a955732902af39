# yaml-language-server: $schema=../../study.schema.json
# The paper's first figure: 100 antennas and 10 users on one pilot.
format: 1
title: Sum SE against power
scenario: ../paper.yaml
drops: 200
simulate: false
vary:
  power.downlink_dbm: {from: -10, to: 50, step: 5}
variants:
  no splitting: {scheme.rate_splitting: false}
  splitting: {}
  splitting, data-aided SIC: {scheme.sic: data-aided}
