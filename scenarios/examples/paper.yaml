# yaml-language-server: $schema=../scenario.schema.json
# The setting of Thomas, Clerckx, Sanguinetti and Slock (arXiv 2003.06478): ten users at random
# in a 250 m square, all on one pilot. Another seed gives another drop.
format: 1
seed: 1
array: {antennas: 100, spacing_wavelengths: 0.5}
coherence: {samples: 200, pilot_samples: 10}
# The paper's 20 dBm of pilot power is the total over ten samples.
power: {downlink_dbm: 20, pilot_dbm: 10, noise_dbm: -94}
scattering: {angular_spread_deg: 10, clusters: 6, cluster_range_deg: 40}
path_loss: {at_1m_db: -34.53, exponent: 3.8, shadowing_std_db: 3.162}
drop: {users: 10, side_m: 250, min_distance_m: 35}
scheme: {estimator: mmse, precoder: mr, common_weights: max-min, allocation: ila-wf, sic: mean-gain}
