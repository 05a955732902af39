# yaml-language-server: $schema=../scenario.schema.json
# The cell of data-aided.yaml, designed for users who know their gains in every block.
# The receiver is a reference: the channel tells it the true gains, at no cost. It shows what the
# code alone loses against the ergodic bound. downlink-pilots.yaml has a receiver that can be built.
format: 1
array: {antennas: 100}
power: {downlink_dbm: 40}
users:
  - {name: ue1, gain_db: -110.67, cluster_angles_deg: [-20.5, 6.6, -9.5, 16.0, 13.3, 5.6]}
  - {name: ue2, gain_db: -112.2, cluster_angles_deg: [-1.4, -12.0, 29.5, -4.8, -3.7, -21.1]}
  - {name: ue3, gain_db: -105.93, cluster_angles_deg: [33.8, -17.3, 27.0, 5.1, 36.0, -29.3]}
  - {name: ue4, gain_db: -107.4, cluster_angles_deg: [26.2, 9.9, 21.1, 22.2, 0.3, 15.2]}
scheme: {precoder: mmse, allocation: sum-se, bound: ergodic}
link: {receiver: known-gain}
