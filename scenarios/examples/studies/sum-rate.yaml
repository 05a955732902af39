# yaml-language-server: $schema=../../study.schema.json
# The standard figure of rate splitting: the ergodic sum rate against the SNR, with imperfect CSIT.
# Each scheme's precoders and powers are optimised in every block, and all see the same channels.
format: 1
title: Ergodic sum rate of RSMA, SDMA and NOMA
scenario:
  array: {antennas: 4}
  coherence: {pilot_samples: 0}
  scattering: {model: iid}
  power: {snr_db: 20}
  drop: {users: 4, gain_db: 0}
  scheme: {precoder: wmmse, estimator: gaussian-error, error_exponent: 0.6, moment_blocks: 1000}
  link: {symbols: gaussian}
simulate: false
vary:
  power.snr_db: {from: 0, to: 30, step: 5}
variants:
  SDMA: {scheme.rate_splitting: false}
  NOMA: {scheme: {rate_splitting: false, noma: all}}
  RSMA: {}
plots:
  all: {x_label: SNR (dB)}
  sum_bound_se: {title: "M = K = 4, CSIT error SNR^-0.6", y_label: Ergodic sum rate (bit/s/Hz)}
