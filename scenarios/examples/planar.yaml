# A planar array of 4 rows and 8 columns, with exactly Gaussian angles. Only their elevations tell near from far.
blocks: 5000
array: {antennas: 32, rows: 4}
scattering: {model: gaussian, angular_spread_deg: 10, elevation_spread_deg: 3}
power: {downlink_dbm: 30}
users:
  - {name: near, gain_db: -100, cluster_angles_deg: [10], elevation_deg: -35}
  - {name: far, gain_db: -112, cluster_angles_deg: [10], elevation_deg: -6}
  - {name: aside, gain_db: -108, cluster_angles_deg: [-70], elevation_deg: -12, angular_spread_deg: 25}
