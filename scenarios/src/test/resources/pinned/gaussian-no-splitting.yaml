seed: 9
blocks: 45
array: {antennas: 11}
coherence: {samples: 40, pilot_samples: 3}
power: {downlink_dbm: 32}
drop: {users: 3, pilots: 2}
scheme:
  allocation: fixed
  private_shares: [0.5, 0.3, 0.2]
  moment_blocks: 500
  rate_splitting: false
link: {symbols: gaussian, frame_blocks: 10}
