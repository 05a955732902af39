# yaml-language-server: $schema=../../study.schema.json
# With a CSIT error that falls as SNR^-0.6, the ergodic sum SE grows as K·0.6 times log2 SNR without splitting, and as
# 1 + (K − 1)·0.6 times with it. For those slopes, divide the rise from 40 to 60 dB by log2 100 = 6.644.
format: 1
title: Degrees of freedom with imperfect CSIT
scenario:
  scattering: {model: iid}
  power: {snr_db: 20}
  coherence: {pilot_samples: 0}
  drop: {users: 2, gain_db: 0}
  scheme: {estimator: gaussian-error, error_exponent: 0.6, precoder: zf, normalisation: per-block, bound: ergodic}
drops: 1
simulate: false
vary:
  power.snr_db: {from: 0, to: 60, step: 10}
variants:
  SDMA, M = K = 2: {array.antennas: 2, drop.users: 2, scheme.rate_splitting: false}
  RSMA, M = K = 2: {array.antennas: 2, drop.users: 2}
  SDMA, M = K = 4: {array.antennas: 4, drop.users: 4, scheme.rate_splitting: false}
  RSMA, M = K = 4: {array.antennas: 4, drop.users: 4}
plots:
  all: {x_label: SNR (dB)}
  sum_bound_se: {y_label: Ergodic sum SE (bit/s/Hz)}
