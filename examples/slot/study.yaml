# The experiment of Slot et al. 2020 with the built-in simulator. The 99 sites are SYNTHETIC.
# It simulates about 8,600 runs. docs/trust.md sets its result beside the paper's.
windlife: 1
title: Surrogate model uncertainty over 99 synthetic sites
seed: 1

turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25}

sites:
  - name: Site
    climate: {type: synthetic, count: 99}
    neighbours: # the paper's grid: 5 diameters along the main direction, and 3 across it
      - {bearing: 270, distance: 5}
      - {bearing: 90, distance: 5}
      - {bearing: 0, distance: 3}
      - {bearing: 180, distance: 3}

loads: # as in the paper, a scrambled Halton design over a domain that encloses the sites
  type: campaign
  design: {type: halton, points: 500, seeds: 6}

channels:
  RootMyb1: {wohler: 10}
  RootMxb1: {wohler: 10}
  LSSGagMxa: {wohler: 6}
  YawBrMyp: {wohler: 4}
  YawBrMzp: {wohler: 4}
  TwrBsMyt: {wohler: 4}

surrogates:
  - {type: kriging}
  - {type: pce}
  - name: adaptive # Kriging on as many runs, placed where they matter most
    type: kriging
    loads: {type: campaign, design: {type: adaptive, tolerance: 0.005, budget: 3000}}

analyses:
  - {type: model-uncertainty, runs: 3000}
