# yaml-language-server: $schema=../scenario.schema.json
# Channels that change in the 2 ms from pilot to data. The three users keep correlations of 0.99, 0.87 and 0.53.
format: 1
blocks: 5000
array: {antennas: 32}
power: {downlink_dbm: 30}
aging: {carrier_ghz: 3.5, delay_ms: 2}
users:
  - {name: walker, gain_db: -105, cluster_angles_deg: [-30, -10], pilot: 0, speed_mps: 1.4}
  - {name: cyclist, gain_db: -105, cluster_angles_deg: [-5, 15], pilot: 1, speed_mps: 5}
  - {name: bus, gain_db: -105, cluster_angles_deg: [10, 35], pilot: 2, speed_mps: 10}
scheme: {precoder: rzf, allocation: max-min}
