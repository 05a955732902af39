# Your own channels. recorded.npy holds 200 realisations x 2 users x 4 antennas of unit power:
# Rician fading with a factor of 6 dB, from -10 and 25 degrees. Save yours with np.save('H.npy', H).
channels_file: recorded.npy
channels_pilots: [0, 1]
power: {snr_db: 20, pilot_snr_db: 0}
scheme: {precoder: rzf, allocation: sum-se}
