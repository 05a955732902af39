# yaml-language-server: $schema=../scenario.schema.json
# Users who know their gains in every block, with splitting and without. The second one counts twice as much, and no
# stream counts for more than 256-QAM carries.
format: 1
blocks: 20000
array: {antennas: 4}
power: {downlink_dbm: 30}
users:
  - {name: ue1, pilot: 0, gain_db: -105, cluster_angles_deg: [10, 25]}
  - {name: ue2, pilot: 1, gain_db: -110, cluster_angles_deg: [15, 35]}
scheme: {bound: ergodic, precoder: rzf, user_weights: [1, 2], max_stream_se: 7}
link: {symbols: gaussian}
