# Every key of format 1, and the scenario's keys for a drop.
format: 1
title: A stored study
scenario:
  array: {antennas: 4}
  drop: {users: 3, side_m: 200, min_distance_m: 20, pilots: 2}
drops: 2
simulate: false
vary:
  power.downlink_dbm: {from: 10, to: 30, step: 20}
  scheme.allocation: [equal, max-min]
variants:
  plain: {scheme.rate_splitting: false}
  split: {}
