# The journal beside this file was written in format 1, and every later version must read it. Never write it again.
format: 1
scenario: {blocks: 100, array: {antennas: 4}, drop: {users: 2}, scheme: {allocation: equal}}
drops: 2
vary:
  scheme.rate_splitting: [false, true]
