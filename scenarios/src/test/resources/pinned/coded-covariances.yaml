seed: 17
blocks: 60
coherence: {samples: 40, pilot_samples: 3}
power: {downlink_dbm: 32}
covariances_file: covariances.npy
covariances_pilots: [0, 1, 0]
scheme:
  allocation: fixed
  common_share: 0.4
  private_shares: [0.25, 0.2, 0.15]
  common_weights: [1, 0.5, 0.8]
  moment_blocks: 500
link: {frame_blocks: 10}
