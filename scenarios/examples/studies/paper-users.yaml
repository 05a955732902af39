# yaml-language-server: $schema=../../study.schema.json
# The paper's third figure: 100 antennas at 20 dBm, with all users on one pilot.
format: 1
title: Sum SE against users
scenario: ../paper.yaml
drops: 200
simulate: false
vary:
  drop.users: [2, 3, 4, 6, 8, 10, 15, 20]
variants:
  no splitting: {scheme.rate_splitting: false}
  splitting: {}
  splitting, data-aided SIC: {scheme.sic: data-aided}
