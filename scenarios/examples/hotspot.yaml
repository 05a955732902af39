# yaml-language-server: $schema=../scenario.schema.json
# Four users close together on one pilot, with the paper's receiver and power allocation.
# The common stream carries data, and the bound is above the one without splitting.
format: 1
array: {antennas: 100}
power: {downlink_dbm: 40}
users:
  - {name: ue1, gain_db: -115.33, cluster_angles_deg: [-14.8, 29.5, 43.0, 35.9, 41.2, -23.2]}
  - {name: ue2, gain_db: -111.63, cluster_angles_deg: [-25.1, -14.4, -34.1, -31.3, -41.9, 31.3]}
  - {name: ue3, gain_db: -107.57, cluster_angles_deg: [8.7, -5.0, 18.1, 23.1, -10.8, 1.4]}
  - {name: ue4, gain_db: -115.95, cluster_angles_deg: [-21.2, -26.2, -19.3, -18.1, 2.0, -17.4]}
scheme: {allocation: ila-wf, sic: mean-gain}
link: {symbols: coded}
