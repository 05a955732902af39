# yaml-language-server: $schema=../scenario.schema.json
# Four cells that wrap around, each with three users on one pilot and a common stream. Neighbours use different pilots.
# Compare with --set scheme.rate_splitting=false, or give each user of a cell its own pilot with --set drop.pilots=3.
format: 1
array: {antennas: 32}
power: {downlink_dbm: 30}
site_drop: {sites: 4, layout: grid, side_m: 500, wrap_around: true, height_m: 10}
drop: {users_per_cell: 3, pilots: 1, pilot_reuse: 2}
scheme: {layers: [cell], allocation: max-min}
