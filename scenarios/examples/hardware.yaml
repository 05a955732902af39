# yaml-language-server: $schema=../scenario.schema.json
# Flawed radios at both ends. A factor of 0.99 is an error vector magnitude of 10%.
format: 1
blocks: 5000
array: {antennas: 32}
power: {downlink_dbm: 40}
hardware: {ue_tx: 0.97, bs_rx: 0.99, bs_tx: 0.99, ue_rx: 0.97}
drop: {users: 4, pilots: 4}
scheme: {precoder: rzf, allocation: sum-se}
