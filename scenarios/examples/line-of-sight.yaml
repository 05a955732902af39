# yaml-language-server: $schema=../scenario.schema.json
# Rician fading: two users have a line of sight, and the third has none. Try line_of_sight.phase=random.
format: 1
blocks: 5000
array: {antennas: 32}
power: {downlink_dbm: 30, pilot_dbm: 10}
line_of_sight: {phase: fixed}
users:
  - {name: street, gain_db: -105, cluster_angles_deg: [-25, -10], rician_factor_db: 9, los_angle_deg: -18}
  - {name: square, x_m: 90, y_m: 30, rician_factor_db: 3}
  - {name: indoors, gain_db: -115, cluster_angles_deg: [5, 40], pilot_dbm: 17}
scheme: {allocation: max-min}
