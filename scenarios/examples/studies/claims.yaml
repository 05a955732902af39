# yaml-language-server: $schema=../../study.schema.json
# The cell of claims/formula.py against power, for `splitlink validate`.
format: 1
title: Two users on one pilot
scenario: ../claims/cell.yaml
vary:
  power.downlink_dbm: [0, 10, 20, 30]
variants:
  splitting: {}
  data-aided SIC: {scheme.sic: data-aided}
