seed: 5
blocks: 45
array: {antennas: 4}
coherence: {samples: 40, pilot_samples: 6}
power: {downlink_dbm: 32}
users:
  - {name: a, gain_db: -105, cluster_angles_deg: [-40, -25], pilot: 0}
  - {name: b, gain_db: -108, cluster_angles_deg: [-10, 15, 25], pilot: 1}
  - {name: c, gain_db: -111, cluster_angles_deg: [48], pilot: 2}
  - {name: d, gain_db: -103, cluster_angles_deg: [-65, 5], pilot: 3}
  - {name: e, gain_db: -114, cluster_angles_deg: [30, 70], pilot: 4}
  - {name: f, gain_db: -109, cluster_angles_deg: [-18], pilot: 5}
scheme:
  allocation: fixed
  common_share: 0.4
  private_shares: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
  common_weights: [1, 0.5, 0.8, 0.3, 1, 0.6]
  moment_blocks: 500
  precoder: rzf
link: {symbols: gaussian, frame_blocks: 10}
