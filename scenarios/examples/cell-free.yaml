# yaml-language-server: $schema=../scenario.schema.json
# A cell-free network: 36 access points with four antennas, of which the strongest six serve each user.
# Compare with --set scheme.rate_splitting=false, or with --set scheme.precoder=partial-mmse.
format: 1
blocks: 2000
array: {antennas: 4}
coherence: {pilot_samples: 6}
power: {downlink_dbm: 23}
site_drop: {sites: 36, layout: random, side_m: 500, wrap_around: true, height_m: 10, facing_deg: random}
serving_sites: 6
drop: {users: 12, min_distance_m: 1, pilots: 6, pilot_assignment: greedy}
scheme: {layers: [all], allocation: max-min}
