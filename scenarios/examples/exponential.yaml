# The exponential correlation model, with one random angle for each user.
blocks: 5000
array: {antennas: 32}
scattering: {model: exponential, correlation: 0.7, clusters: 1}
power: {snr_db: 20, pilot_snr_db: 10}
drop: {users: 4, gain_db: 0, pilots: 2}
