# yaml-language-server: $schema=../scenario.schema.json
# Two groups of three crowd together in one cell, all on one pilot. Each group gets a common stream.
# Compare with --set scheme.rate_splitting=false, or with --set 'scheme.layers=[all, group]'.
format: 1
array: {antennas: 64}
power: {downlink_dbm: 30, pilot_dbm: 10}
scattering: {clusters: 2, cluster_range_deg: 8}
path_loss: {shadowing_std_db: 2}
users:
  - {group: north, x_m: 70, y_m: 50}
  - {group: north, x_m: 80, y_m: 55}
  - {group: north, x_m: 75, y_m: 65}
  - {group: south, x_m: 85, y_m: -35}
  - {group: south, x_m: 90, y_m: -45}
  - {group: south, x_m: 75, y_m: -40}
scheme: {layers: [group], allocation: max-min}
