# yaml-language-server: $schema=../../study.schema.json
# Splitting against speed: the CSIT is good when it is measured, and 2 ms old when it is used. All schemes have
# the same receivers, which know their gains.
format: 1
title: Splitting against speed
scenario:
  array: {antennas: 8}
  scattering: {model: iid}
  power: {snr_db: 25}
  drop: {users: 4, pilots: 4, gain_db: 0}
  aging: {carrier_ghz: 3.5, delay_ms: 2}
  scheme: {precoder: rzf, normalisation: per-block, bound: ergodic, allocation: equal, moment_blocks: 4000}
drops: 1
simulate: false
vary:
  aging.speed_mps: [0, 1, 2, 4, 6, 8, 10, 12, 14, 16]
variants:
  no splitting: {scheme.rate_splitting: false}
  splitting: {}
