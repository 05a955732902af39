# yaml-language-server: $schema=../../study.schema.json
# BLER against SNR for three formats of TS 38.214's table 5.1.3.1-2. One user is served by four antennas over
# i.i.d. Rayleigh fading, and a frame spans ten blocks. It estimates its gain from downlink pilots.
format: 1
title: Waterfalls of three formats
scenario:
  blocks: 20000
  array: {antennas: 4}
  scattering: {model: iid}
  power: {snr_db: 0}
  users: [{gain_db: 0}]
  scheme: {rate_splitting: false, estimator: perfect, normalisation: per-block, allocation: equal}
  link: {frame_blocks: 10, receiver: downlink-pilots}
stop_after_errors: 100
vary:
  power.snr_db: {from: -7, to: 11, step: 1}
variants:
  QPSK, rate 0.44: {link.mcs.private: 3}
  16-QAM, rate 0.48: {link.mcs.private: 7}
  64-QAM, rate 0.60: {link.mcs.private: 14}
