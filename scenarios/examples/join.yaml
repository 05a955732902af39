# A second user joins on the first one's pilot, contaminates its estimate, and later leaves.
# The base station designs anew each time. HARQ and rate adaptation are on.
format: 1
blocks: 30000
power: {downlink_dbm: 30}
users:
  - {name: resident, gain_db: -108, cluster_angles_deg: [-18, -6, 2, 11, 20, 31]}
scheme: {allocation: max-min, sic: data-aided}
link:
  feedback: {harq: true, rate_adaptation: true}
timeline:
  - {block: 10000, join: {name: visitor, gain_db: -106, cluster_angles_deg: [-9, 4, 14, 22, 35, 41]}}
  - {block: 20000, leave: visitor}
