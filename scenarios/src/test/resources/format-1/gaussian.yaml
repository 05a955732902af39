format: 1
blocks: 8
array: {antennas: 2}
coherence: {samples: 6, pilot_samples: 2}
users:
  - {name: a, gain_db: -105, cluster_angles_deg: [-20, 3]}
  - {name: b, gain_db: -107, cluster_angles_deg: [-5, 25]}
scheme: {allocation: fixed, common_share: 0.5, private_shares: [0.3, 0.2]}
link: {symbols: gaussian, frame_blocks: 4}
timeline:
  - {block: 4, set: {power.downlink_dbm: 30}}
