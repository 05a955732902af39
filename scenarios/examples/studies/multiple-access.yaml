# yaml-language-server: $schema=../../study.schema.json
# SDMA, NOMA, and one and two layers of rate splitting on the same drops. Three groups of three users
# share one pilot. Their positions are fixed, and each drop draws their shadowing and clusters anew.
format: 1
title: SDMA, NOMA and layers of splitting
scenario:
  array: {antennas: 64}
  power: {pilot_dbm: 10}
  scattering: {clusters: 2, cluster_range_deg: 10}
  users:
    - {group: left, x_m: 80, y_m: -60}
    - {group: left, x_m: 88, y_m: -60}
    - {group: left, x_m: 80, y_m: -68}
    - {group: ahead, x_m: 100, y_m: 0}
    - {group: ahead, x_m: 108, y_m: 4}
    - {group: ahead, x_m: 108, y_m: -4}
    - {group: right, x_m: 80, y_m: 60}
    - {group: right, x_m: 88, y_m: 60}
    - {group: right, x_m: 80, y_m: 68}
drops: 20
simulate: false
vary:
  power.downlink_dbm: [20, 40]
  scheme.allocation: [max-min, sum-se]
variants:
  SDMA: {scheme.rate_splitting: false}
  NOMA in each group: {scheme.rate_splitting: false, scheme.noma: group}
  one common stream: {scheme.layers: [all]}
  one for each group: {scheme.layers: [group]}
  two layers: {scheme.layers: [all, group]}
