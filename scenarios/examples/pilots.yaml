# yaml-language-server: $schema=../scenario.schema.json
# Twelve users on four pilots, so that each shares its pilot with two others.
# Compare with --set drop.pilots=1, or with --set scheme.precoder=rzf.
format: 1
array: {antennas: 64}
power: {downlink_dbm: 30}
drop: {users: 12, pilots: 4}
scheme: {allocation: equal}
