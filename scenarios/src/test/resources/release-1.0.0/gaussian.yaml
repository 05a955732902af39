seed: 1
blocks: 60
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
  moment_blocks: 500
link: {symbols: gaussian, frame_blocks: 10}
