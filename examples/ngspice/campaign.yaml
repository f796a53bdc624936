name: Anti-aliasing filter

space:
  r1: { type: float, low: 5, high: 50, log: true, unit: kΩ }
  r2: { type: float, low: 5, high: 50, log: true, unit: kΩ }
  c1: { type: float, low: 1, high: 6, log: true, unit: nF }
  r3: { type: float, low: 5, high: 50, log: true, unit: kΩ }
  r4: { type: float, low: 5, high: 50, log: true, unit: kΩ }
  c3: { type: float, low: 1, high: 20, log: true, unit: nF }

objectives: { merit: maximize }
units: { merit: dB, ripple: dB, rejection: dB, passHigh: dB, passLow: dB, stopHigh: dB }
budget: 80
seed: 1

# The baseline: a textbook Butterworth filter with its corner at 13 kHz.
start: [{ r1: 11.3, r2: 11.3, c1: 1.17, r3: 21.3, r4: 21.3, c3: 1.5 }]

simulator:
  command: [ngspice, -b, filter.cir]
  templates: { filter.cir: filter.template.cir }
  timeoutSeconds: 60
  failOn: { regex: '^Error' }
  metrics:
    passHigh: { after: 'pass_high =' }
    passLow: { after: 'pass_low =' }
    stopHigh: { after: 'stop_high =' }
    ripple: { formula: 'passHigh - passLow' }
    rejection: { formula: 'passLow - stopHigh' }
    # One decibel of ripple below 10 kHz is as bad as five less of rejection above 25 kHz.
    merit: { formula: 'rejection - 5 * ripple' }
