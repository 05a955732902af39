# yaml-language-server: $schema=../../scenario.schema.json
# The cell that formula.py is about: two users on one pilot, MMSE estimates, MR and mean-gain SIC.
# It has no blocks, so validate runs until it can decide.
format: 1
array: {antennas: 32}
power: {downlink_dbm: 30}
users:
  - {name: near, gain_db: -102, cluster_angles_deg: [-20, 3, 31]}
  - {name: far, gain_db: -106, cluster_angles_deg: [-45, 10, 40]}
scheme: {allocation: fixed, common_share: 0.6, private_shares: [0.2, 0.2]}
link: {symbols: gaussian}
