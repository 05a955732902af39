# The feedback is late, so that the checkpoint holds transport blocks in flight.
format: 1
blocks: 40
array: {antennas: 8}
coherence: {samples: 40, pilot_samples: 2}
power: {downlink_dbm: 35}
users:
  - {name: a, gain_db: -105, cluster_angles_deg: [-40, -30]}
  - {name: b, gain_db: -107, cluster_angles_deg: [15, 25]}
scheme: {allocation: fixed, common_share: 0.5, private_shares: [0.3, 0.2]}
link: {frame_blocks: 10, feedback: {delay_blocks: 15, harq: true, rate_adaptation: true, target_bler: 0.1}}
