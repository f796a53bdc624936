name: Duct diffuser

# The underside falls by 250 mm over five panels, each 150 mm along the duct. The fifth takes up the rest of the fall.
space:
  angle1: { type: float, low: 2, high: 22, unit: °, label: Slope of the first panel }
  angle2: { type: float, low: 2, high: 22, unit: °, label: Slope of the second panel }
  angle3: { type: float, low: 2, high: 22, unit: °, label: Slope of the third panel }
  angle4: { type: float, low: 2, high: 22, unit: °, label: Slope of the fourth panel }
  # The costs are in proportion to the CPU time of a run.
  mesh: { type: fidelity, values: [coarse, fine], costs: [0.13, 1], label: Mesh }

objectives: { loss: minimize }
labels:
  loss: Loss coefficient
  pressureLoss: Loss of total pressure
  inlet: Total pressure at the inlet
  outlet: Total pressure at the outlet
  iterations: Iterations to converge
units: { pressureLoss: Pa, inlet: Pa, outlet: Pa }
budget: 25
seed: 1

# The baseline: one straight slope.
start: [{ angle1: 18.435, angle2: 18.435, angle3: 18.435, angle4: 18.435, mesh: fine }]

simulator:
  command: [[blockMesh], [simpleFoam]]
  templates: { system/blockMeshDict: blockMeshDict.template }
  copy: ['0', constant, system]
  # Where Debian's package keeps OpenFOAM's settings. Leave this out if you have sourced OpenFOAM's etc/bashrc.
  env: { WM_PROJECT_DIR: /usr/share/openfoam }
  timeoutSeconds: 300
  keep: best
  metrics:
    # A run that ends at the limit of iterations does not print this line, and so fails.
    iterations: { after: SIMPLE solution converged in }
    inlet: { file: postProcessing/inlet/0/surfaceFieldValue.dat, column: 2, reduce: last }
    outlet: { file: postProcessing/outlet/0/surfaceFieldValue.dat, column: 2, reduce: last }
    pressureLoss: { formula: inlet - outlet }
    # As a share of the dynamic pressure at the inlet: air of 1.2 kg/m³ at 8 m/s.
    loss: { formula: pressureLoss / (0.5 * 1.2 * 8^2) }
