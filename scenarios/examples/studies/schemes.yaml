# yaml-language-server: $schema=../../study.schema.json
# SDMA, NOMA, and one and two layers of splitting, on the same drops of two crowded groups that share a pilot.
format: 1
title: SDMA, NOMA and RSMA for two groups
scenario: ../groups.yaml
drops: 20
simulate: false
vary:
  scheme.allocation: [sum-se, max-min]
variants:
  SDMA: {scheme.rate_splitting: false}
  NOMA in each group: {scheme.rate_splitting: false, scheme.noma: group}
  one common stream: {scheme.layers: [all]}
  one for each group: {scheme.layers: [group]}
  two layers: {scheme.layers: [all, group]}
