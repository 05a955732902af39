# yaml-language-server: $schema=../../study.schema.json
# The paper's setting with equal receivers: with splitting and without, users know their gains in every block.
format: 1
title: Ergodic sum SE in the paper's setting
scenario: ../paper.yaml
drops: 20
simulate: false
vary:
  power.downlink_dbm: [20, 40, 60]
  drop.users: [4, 10]
  scheme.precoder: [mr, mmse]
variants:
  no splitting: {scheme: {bound: ergodic, allocation: sum-se, moment_blocks: 1000, rate_splitting: false}}
  splitting: {scheme: {bound: ergodic, allocation: sum-se, moment_blocks: 1000}}
