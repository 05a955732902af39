# yaml-language-server: $schema=../../study.schema.json
# The paper's second figure: 10 users on one pilot, at 20 dBm.
format: 1
title: Sum SE against antennas
scenario: ../paper.yaml
drops: 200
simulate: false
vary:
  array.antennas: [10, 20, 40, 60, 80, 100, 150, 200]
variants:
  no splitting: {scheme.rate_splitting: false}
  splitting: {}
  splitting, data-aided SIC: {scheme.sic: data-aided}
