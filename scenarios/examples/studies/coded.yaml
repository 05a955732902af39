# yaml-language-server: $schema=../../study.schema.json
# A simulated sweep: what the coded link delivers to two users, next to the bound.
format: 1
title: Delivered SE of two users
scenario:
  blocks: 2000
  array: {antennas: 32}
  drop: {users: 2}
  scheme: {allocation: max-min}
drops: 10
vary:
  power.downlink_dbm: [10, 20, 30, 40]
  scheme.rate_splitting: [false, true]
