# yaml-language-server: $schema=../scenario.schema.json
# Where splitting pays in sum SE: four users close together on one pilot, with the MMSE precoder.
# Each user estimates a block's actual gain from the decoded common stream, and so cancels that
# stream completely. Its demapper also tracks each block's gain and noise level.
# Compare with --set scheme.sic=mean-gain, --set link.receiver=mean-gain or --set scheme.precoder=mr.
format: 1
array: {antennas: 100}
power: {downlink_dbm: 40}
users:
  - {name: ue1, gain_db: -110.67, cluster_angles_deg: [-20.5, 6.6, -9.5, 16.0, 13.3, 5.6]}
  - {name: ue2, gain_db: -112.2, cluster_angles_deg: [-1.4, -12.0, 29.5, -4.8, -3.7, -21.1]}
  - {name: ue3, gain_db: -105.93, cluster_angles_deg: [33.8, -17.3, 27.0, 5.1, 36.0, -29.3]}
  - {name: ue4, gain_db: -107.4, cluster_angles_deg: [26.2, 9.9, 21.1, 22.2, 0.3, 15.2]}
scheme: {precoder: mmse, allocation: sum-se, sic: data-aided}
link: {receiver: tracking}
