"""Prints the NRMSE of 'auto' and of scikit-learn's Matérn process, on rows that neither saw.

Usage: auto_peer.py WINDLIFE TABLE INPUTS OUTPUTS FIRST ROWS
Both fit so many rows from the first, and are scored on all the others. Columns have commas between them.
"""
import subprocess
import sys
import tempfile
import warnings

import numpy as np
import pandas as pd
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import ConstantKernel, Matern, WhiteKernel

warnings.simplefilter("ignore")
windlife, path, inputs, outputs, first, rows = sys.argv[1:]
table = pd.read_csv(path)
seen = table.iloc[int(first) : int(first) + int(rows)]
unseen = table.drop(seen.index)

with tempfile.TemporaryDirectory() as folder:
    seen.to_csv(f"{folder}/seen.csv", index=False)
    unseen.to_csv(f"{folder}/unseen.csv", index=False)
    for command in (
        ["fit", f"{folder}/seen.csv", "--inputs", inputs, "--outputs", outputs, "--method", "auto", "-o", f"{folder}/model"],
        ["predict", f"{folder}/model", f"{folder}/unseen.csv", "-o", f"{folder}/predicted.csv"],
    ):
        subprocess.run([windlife, *command], check=True, stdout=sys.stderr)
    ours = pd.read_csv(f"{folder}/predicted.csv")

low, high = seen[inputs.split(",")].min(), seen[inputs.split(",")].max()
x, fresh = (((part[inputs.split(",")] - low) / (high - low)).to_numpy() for part in (seen, unseen))
print("| Output | auto | Matérn 3/2 | Matérn 5/2 |\n|---|---|---|---|")
for output in outputs.split(","):
    predictions = [ours[f"{output}_predicted"].to_numpy()]
    for nu in (1.5, 2.5):
        kernel = ConstantKernel() * Matern(np.ones(x.shape[1]), nu=nu) + WhiteKernel(1e-2)
        predictions.append(GaussianProcessRegressor(kernel, normalize_y=True).fit(x, seen[output]).predict(fresh))
    truth = unseen[output].to_numpy()
    errors = (np.sqrt(np.mean((own - truth) ** 2)) / truth.mean() for own in predictions)
    print(f"| {output} | " + " | ".join(f"{error:.4f}" for error in errors) + " |", flush=True)
