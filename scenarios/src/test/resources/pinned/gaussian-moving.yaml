seed: 10
blocks: 45
array: {antennas: 11}
coherence: {samples: 40, pilot_samples: 3}
power: {downlink_dbm: 32}
users:
  - {name: a, x_m: 60, y_m: -30, velocity_mps: [10, 25]}
  - {name: b, x_m: 80, y_m: 35, velocity_mps: [-20, 0]}
  - {name: c, x_m: 50, y_m: 70, pilot: 1}
scheme:
  allocation: fixed
  common_share: 0.4
  private_shares: [0.25, 0.2, 0.15]
  common_weights: [1, 0.5, 0.8]
  moment_blocks: 500
link: {symbols: gaussian, frame_blocks: 10}
mobility: {block_duration_ms: 20, refresh_blocks: 15}
