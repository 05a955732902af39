# yaml-language-server: $schema=../scenario.schema.json
# Users from a table. Each row gives a gain and cluster angles, or a position to draw them from.
format: 1
array: {antennas: 64}
power: {downlink_dbm: 30}
users_file: users.csv
scheme: {allocation: max-min}
