name: Stepped cantilever

space:
  width: { type: float, low: 10, high: 50, unit: mm }
  h1: { type: float, low: 20, high: 120, unit: mm, label: Height at the wall }
  h2: { type: float, low: 20, high: 120, unit: mm }
  h3: { type: float, low: 20, high: 120, unit: mm }
  h4: { type: float, low: 20, high: 120, unit: mm }
  h5: { type: float, low: 20, high: 120, unit: mm, label: Height at the tip }
require: [h1 >= h2, h2 >= h3, h3 >= h4, h4 >= h5]

objectives: { mass: minimize }
constraints:
  deflection: { max: 3 }
  frequency: { min: 20 }
  stress: { max: 120 }
units: { mass: kg, deflection: mm, frequency: Hz, stress: MPa, tipRise: mm, volume: mm³ }
budget: 80
seed: 1

# The baseline: a plain bar that meets all three limits.
start: [{ width: 30, h1: 80, h2: 80, h3: 80, h4: 80, h5: 80 }]

simulator:
  command: [ccx, beam]
  templates: { beam.inp: beam.template.inp }
  timeoutSeconds: 120
  # CalculiX can exit with code 0 after an error.
  failOn: { contains: '*ERROR' }
  metrics:
    # Each number stands a few lines below its heading.
    tipRise: { file: beam.dat, regex: 'displacements .*\s+21 +\S+ +\S+ +(\S+)' }
    volume: { file: beam.dat, regex: 'total volume .*\s+(\S+)' }
    frequency: { file: beam.dat, regex: 'CYCLES/TIME.*\s+1 +\S+ +\S+ +(\S+)' }
    mass: { formula: 'volume * 7.85e-6' }
    deflection: { formula: 'abs(tipRise)' }
    # The bending stress at the inner end of each segment: six times the moment, over width × height².
    stress:
      { formula: '6 * 2000 / width * max(1000 / h1**2, 800 / h2**2, 600 / h3**2, 400 / h4**2, 200 / h5**2)' }
