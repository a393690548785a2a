"""Prints STACIE's integral and error bar, by each of two models, for each FAMILY-SEED.dat."""

import sys

import numpy as np
from stacie import ExpPolyModel, LorentzModel, compute_spectrum, estimate_acint

family, first, seeds = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
for seed in range(first, first + seeds):
    spectrum = compute_spectrum(np.loadtxt(f"{family}-{seed}.dat")[:, 1:].T)
    for index, model in enumerate([LorentzModel(), ExpPolyModel([0, 2])]):
        try:
            result = estimate_acint(spectrum, model)
        except ValueError:  # No cut-off gave a fit.
            continue
        print(f"model{index} {result.acint} {result.acint_std}", flush=True)
