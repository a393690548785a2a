"""Prints STACIE's integral and error bar, by each of two models, for FAMILY-0.dat and so on."""

import sys

import numpy as np
from stacie import ExpPolyModel, LorentzModel, compute_spectrum, estimate_acint

family, seeds = sys.argv[1], int(sys.argv[2])
for seed in range(seeds):
    spectrum = compute_spectrum(np.loadtxt(f"{family}-{seed}.dat")[:, 1:].T)
    for index, model in enumerate([LorentzModel(), ExpPolyModel([0, 2])]):
        try:
            result = estimate_acint(spectrum, model)
        except ValueError:  # No cut-off gave a fit.
            continue
        print(f"model{index} {result.acint} {result.acint_std}", flush=True)
