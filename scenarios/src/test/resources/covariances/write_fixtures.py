#!/usr/bin/env python3
"""Writes the .mat and .npy files in this folder with SciPy and NumPy.

They hold the covariances of two cases of the reference bounds, computed here from the
local scattering model, in every form that covariances_file reads and some that it refuses.
"""
import json
from pathlib import Path

import numpy as np
from mat73 import save73
from scipy.io import savemat
from scipy.sparse import csc_matrix

HERE = Path(__file__).resolve().parent
CASES = json.loads((HERE.parents[4] / "sim-core/src/test/resources/reference/bounds.json").read_text())


def covariances(name):
    """K x M x M, for half-wavelength spacing."""
    scenario = next(case["scenario"] for case in CASES if case["name"] == name)
    index = np.arange(scenario["array"]["antennas"])
    u = np.pi * (index[:, None] - index[None, :])[..., None]
    spread = np.radians(scenario["scattering"]["angular_spread_deg"])
    matrices = []
    for user in scenario["users"]:
        angles = np.radians(user["cluster_angles_deg"])
        clusters = np.exp(1j * u * np.sin(angles) - (spread * u * np.cos(angles)) ** 2 / 2)
        matrices.append(10 ** (user["gain_db"] / 10) * clusters.mean(axis=-1))
    return np.array(matrices)


def mat(name, variables, **options):
    savemat(HERE / f"{name}.mat", variables, **options)


def npy(name, array, version=None):
    with open(HERE / f"{name}.npy", "wb") as file:
        np.lib.format.write_array(file, array, version=version)


def pages(stack):
    return np.moveaxis(stack, 0, 2)


odd = covariances("odd array, short block")
mat("odd-array", {"R": pages(odd)}, do_compression=True)
npy("odd-array", odd)

R = covariances("small cell")
forms = {
    "complex-double": R,
    "complex-single": R.astype("c8"),
    "real-double": R.real,
    "real-single": R.real.astype("f4"),
}
for form, stack in forms.items():
    mat(f"{form}-v6", {"R": pages(stack)})
    mat(f"{form}-v7", {"R": pages(stack)}, do_compression=True)
    save73(HERE / f"{form}-v73.mat", {"R": pages(stack)})
    npy(f"{form}-c", np.ascontiguousarray(stack))
    npy(f"{form}-fortran", np.asfortranarray(stack))
np.savez(HERE / "complex-double.npz", gains=np.ones(2), Rk=R)
np.savez_compressed(HERE / "complex-single-compressed.npz", R=R.astype("c8"))
npy("complex-double-big-endian", R.astype(">c16"))
npy("complex-double-version-2", R, (2, 0))
npy("complex-double-version-3", R, (3, 0))
cells = np.empty(len(R), dtype=object)
cells[:] = list(R)
mat("complex-double-cells", {"covariances": cells}, do_compression=True)
mat("complex-double-workspace", {"M": 4, "note": "a drop", "gains": [1.0, 2.0], "options": {"seed": 1}, "Rk": pages(R)})

mat("first-user-v4", {"M": 4, "R": R[0]}, format="4")
mat("first-user-v7", {"R": R[0]}, do_compression=True)
npy("first-user-c", R[0])
npy("first-user-fortran", np.asfortranarray(R[0]))

mat("two-arrays", {"before": pages(R), "after": pages(2 * R)})
mat("users-first", {"R": R})
mat("sparse", {"R": csc_matrix(R[0])})
npy("users-last", pages(R))
npy("half-precision", R.real.astype("f2"))
mat("cells", {"R": np.ones((4, 4, 2, 3, 3))}, do_compression=True)
mat("struct", {"channel": {"R": np.eye(4)}})
np.save(HERE / "pickled.npy", np.array({"R": np.eye(4)}))
