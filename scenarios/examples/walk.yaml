# One user walks past another on the same pilot: 90 m in a minute. While their angles overlap,
# the private streams suffer and the common stream takes over. Statistics are refreshed every
# two seconds; try --set mobility.refresh_blocks=30000 to see what stale ones cost.
format: 1
blocks: 60000
array: {antennas: 64}
power: {downlink_dbm: 20}
scattering: {angular_spread_deg: 5}
users:
  - {name: standing, x_m: 50, y_m: 0, gain_db: -99, cluster_angles_deg: [-6, 0, 6]}
  - {name: walking, x_m: 55, y_m: -45, velocity_mps: [0, 1.5], gain_db: -105, cluster_angles_deg: [-45, -39, -33]}
mobility: {block_duration_ms: 1, refresh_blocks: 2000}
scheme: {allocation: max-min, sic: data-aided}
link:
  feedback: {harq: true, rate_adaptation: true}
