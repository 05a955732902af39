"""Writes version 7.3 MAT-files, which SciPy cannot, with h5py."""

import h5py
import numpy as np


def save73(path, variables):
    """Lays arrays out as MATLAB does: axes reversed, complex numbers as pairs, behind a header of 512 bytes."""
    with h5py.File(path, "w", userblock_size=512) as file:
        for name, array in variables.items():
            data = np.ascontiguousarray(array.T)
            if np.iscomplexobj(data):
                data = data.view([("real", data.real.dtype), ("imag", data.real.dtype)])
            dataset = file.create_dataset(name, data=data, compression="gzip", track_times=False)
            dataset.attrs["MATLAB_class"] = np.bytes_("single" if array.real.dtype == np.float32 else "double")
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM")
