name: Office with a heat pump

space:
  insulation: { type: float, low: 0.04, high: 0.4, unit: m, label: Insulation }
  glazing: { type: choice, values: [double, solar-control, triple], label: Glazing }
  overhang: { type: float, low: 0, high: 2, unit: m, label: Overhang }
  heatPumpSize: { type: float, low: 4, high: 36, unit: kW, label: Heat pump size }
  supplyTemp: { type: float, low: 28, high: 60, unit: °C, label: Supply temperature }
  heatingSetpoint: { type: float, low: 19, high: 23.5, unit: °C, label: Heating setpoint }
  coolingSetpoint: { type: float, low: 23.5, high: 28, unit: °C, label: Cooling setpoint }
  leadHours: { type: int, low: 0, high: 14, unit: h, label: Early start }

derived:
  # An hour spent one degree outside the comfort band is priced at two euros of lost work.
  totalCost: { formula: 'energyCost + capitalCost + 2 * discomfort' }
objectives: { totalCost: minimize }
units: { totalCost: €/year, energyCost: €/year, capitalCost: €/year, discomfort: K·h, electricity: kWh }
labels: { totalCost: Total cost, energyCost: Energy cost, capitalCost: Capital cost }
budget: 60
seed: 1

# The baseline: a design by rule of thumb.
start:
  - insulation: 0.1
    glazing: double
    overhang: 0
    heatPumpSize: 24
    supplyTemp: 50
    heatingSetpoint: 22
    coolingSetpoint: 24
    leadHours: 2

simulator:
  command: [node, '{{campaign.folder}}/simulate.mjs', building.in]
  templates: { building.in: building.template.in }
  timeoutSeconds: 60
  metrics:
    energyCost: { after: 'energy cost =' }
    capitalCost: { after: 'capital cost =' }
    discomfort: { after: 'discomfort =' }
    electricity: { file: monthly.csv, column: Total, reduce: sum }
