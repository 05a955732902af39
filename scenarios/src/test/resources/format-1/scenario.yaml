# Every key of format 1 that goes with listed users, nearly all away from their defaults.
format: 1
seed: 7
blocks: 300
array: {antennas: 6, spacing_wavelengths: 0.4}
coherence: {samples: 60, pilot_samples: 4}
power: {downlink_dbm: 33, pilot_dbm: 17, noise_dbm: -96}
scattering: {angular_spread_deg: 8, clusters: 3, cluster_range_deg: 30}
path_loss: {at_1m_db: -35, exponent: 3.6, shadowing_std_db: 4}
users:
  - {name: listed, gain_db: -105, cluster_angles_deg: [-20, 3, 31], pilot: 1}
  - {name: moving, x_m: 80, y_m: 35, velocity_mps: [0, 2], pilot: 1}
scheme:
  rate_splitting: true
  estimator: ew-mmse
  precoder: optimal-bilinear
  normalisation: average
  common_weights: [1, 2]
  allocation: fixed
  common_share: 0.5
  private_shares: [0.3, 0.2]
  sic: data-aided
  moment_blocks: 500
link:
  symbols: coded
  frame_blocks: 25
  receiver: tracking
  feedback: {delay_blocks: 5, harq: true, max_transmissions: 3, rate_adaptation: true, target_bler: 0.05}
mobility: {block_duration_ms: 2, refresh_blocks: 250}
timeline:
  - {block: 100, set: {power.downlink_dbm: 30}}
  - {block: 200, set: {scheme.private_shares: [0.1, 0.4], scheme.common_weights: equal}}
  - {block: 200, leave: listed}
  - {block: 200, join: {name: late, x_m: -60, y_m: 90, pilot: 1}}
