# Each user's paths arrive uniformly within 15 degrees of its angle, which is a standard deviation of 15/sqrt(3).
blocks: 5000
array: {antennas: 32}
scattering: {model: one-ring, angular_spread_deg: 8.66}
power: {snr_db: 20, pilot_snr_db: 10}
users:
  - {gain_db: 0, cluster_angles_deg: [-40]}
  - {gain_db: 0, cluster_angles_deg: [-30]}
  - {gain_db: 0, cluster_angles_deg: [25]}
