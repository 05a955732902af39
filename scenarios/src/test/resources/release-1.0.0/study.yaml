scenario:
  blocks: 20
  array: {antennas: 4}
  drop: {users: 2}
  scheme: {allocation: fixed, common_share: 0.4, private_shares: [0.3, 0.3], common_weights: equal}
  link: {symbols: gaussian, frame_blocks: 10}
drops: 4
vary:
  power.downlink_dbm: [20, 30]
variants:
  mmse: {scheme.estimator: mmse}
  ls: {scheme.estimator: ls}
