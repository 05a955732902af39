seed: 11
blocks: 45
array: {antennas: 11}
coherence: {samples: 40, pilot_samples: 3}
power: {downlink_dbm: 32}
users:
  - {name: a, gain_db: -105, cluster_angles_deg: [-40, -25], pilot: 0}
  - {name: b, gain_db: -108, cluster_angles_deg: [-10, 15, 25], pilot: 0}
  - {name: c, gain_db: -111, cluster_angles_deg: [48], pilot: 0}
scheme:
  allocation: fixed
  common_share: 0.4
  private_shares: [0.25, 0.2, 0.15]
  common_weights: [1, 0.5, 0.8]
  moment_blocks: 500
link: {symbols: gaussian, frame_blocks: 10}
timeline:
  - {block: 13, set: {power.downlink_dbm: 26}}
  - {block: 20, leave: b}
  - {block: 20, set: {scheme.private_shares: [0.4, 0.2], scheme.common_weights: [1, 0.8]}}
  - {block: 34, join: {name: d, gain_db: -106, cluster_angles_deg: [5, 12], pilot: 1}}
  - {block: 34, set: {scheme.private_shares: [0.2, 0.2, 0.2], scheme.common_weights: [1, 0.8, 0.6]}}
