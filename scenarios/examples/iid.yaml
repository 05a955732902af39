# The setting of most rate-splitting papers: i.i.d. Rayleigh fading, and a CSIT error that falls as SNR^-0.6.
blocks: 5000
array: {antennas: 8}
scattering: {model: iid}
power: {snr_db: 20}
coherence: {pilot_samples: 0}
drop: {users: 4, gain_db: 0}
scheme: {estimator: gaussian-error, error_exponent: 0.6, precoder: rzf, allocation: sum-se}
