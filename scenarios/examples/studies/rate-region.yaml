# yaml-language-server: $schema=../../study.schema.json
# The ergodic rate region of two users who are 10 degrees and 5 dB apart, with perfect CSIT.
# Each pair of weights gives one point of each scheme's boundary.
format: 1
title: Rate regions of RSMA, SDMA and NOMA
scenario:
  array: {antennas: 4}
  coherence: {pilot_samples: 0}
  scattering: {model: gaussian, angular_spread_deg: 5}
  power: {snr_db: 20}
  users:
    - {name: near, gain_db: 0, cluster_angles_deg: [0]}
    - {name: far, gain_db: -5, cluster_angles_deg: [10]}
  scheme: {precoder: wmmse, estimator: perfect, moment_blocks: 1000}
  link: {symbols: gaussian}
simulate: false
vary:
  scheme.user_weights:
    [[1, 0], [4, 1], [2, 1], [1.4, 1], [1.1, 1], [1, 1], [1, 1.1], [1, 1.4], [1, 2], [1, 3], [1, 6], [0, 1]]
variants:
  SDMA: {scheme.rate_splitting: false}
  NOMA: {scheme: {rate_splitting: false, noma: all}}
  RSMA: {}
