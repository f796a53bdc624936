# A campaign for experiments by hand: it has no simulator.
name: Clear coat
space:
  # Mass fractions, in steps that a bench balance can weigh out.
  resin: { type: float, low: 0.3, high: 0.7, step: 0.005 }
  hardener: { type: float, low: 0.05, high: 0.3, step: 0.005 }
  solvent: { type: float, low: 0.1, high: 0.5, step: 0.005 }
  filler: { type: float, low: 0, high: 0.2, step: 0.005 }
  cure: { type: int, low: 60, high: 140, step: 5, unit: °C }
require:
  - resin + hardener + solvent + filler == 1
objectives: { adhesion: maximize }
constraints:
  viscosity: { max: 900 }
units: { adhesion: MPa, viscosity: mPa·s }
# The standard deviation between repeats of one recipe.
noise: { adhesion: 0.1 }
budget: 32
seed: 1
