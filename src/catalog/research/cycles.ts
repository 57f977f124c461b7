import { evaluate } from "../../equations/equation";
import {
  analyseCycles,
  type Cycle,
  DAMPING,
  SECANT_STIFFNESS,
  totalEnergy,
  TOUGHNESS,
} from "../../research/cycles";
import { readRecord } from "../../research/record";
import { baseUnit, type Measure } from "../../units/measures";
import type { UnitSystem } from "../../units/units";
import { choice, derived, range, required } from "../argument";
import { ptmFunction, UNITS, type ValuesOf } from "../definition";
import * as q from "../quantities";
import { heading } from "./arguments";

const topic = "Cyclic test records";

const RECORD = {
  force: range('Measured forces, in one column. A header such as "Force (kN)" sets their unit.'),
  displacement: range("The displacements, measured from the unloaded position. A header may set their unit."),
};

const threshold = derived(
  {
    measure: "length",
    limits: ["0.00001 in", "10 in"],
    help: "The least reversal of displacement that is not noise.",
  },
  "from the record's noise, and at least 0.5% of its range",
);

const example = {
  force: ["Force (kN)", 0, 10, 12, 2, -10, -12, -2, 13, 14, 2, -13, -14, -2].map((cell) => [cell]),
  displacement: ["Displacement (mm)", 0, 10, 20, 10, -10, -20, -10, 20, 40, 15, -20, -40, 0].map((cell) => [
    cell,
  ]),
  h: 3670,
  units: "SI",
};

function cyclesOf(args: ValuesOf<typeof RECORD> & { threshold?: number }, system: UnitSystem): Cycle[] {
  const units = { force: baseUnit("force", system), displacement: baseUnit("length", system) };
  return analyseCycles(readRecord(args, units), args.threshold);
}

const LOOPS = { full: "full loop, 4π", half: "half cycle, 2π", open: "not unloaded" };

const CYCLES = ptmFunction({
  name: "CYCLES",
  topic,
  summary:
    "Amplitude, drift, secant stiffness, dissipated energy and damping ratio of each cycle of a test. Damping takes 4π for a full loop and 2π for a half cycle.",
  args: {
    ...RECORD,
    h: derived(q.span("Height or span, for the drift."), "no drift is given"),
    support: choice(
      "Drift is 2Δ/h for a simple span and Δ/h for a cantilever.",
      [["simple", "simply supported", "simple span"], ["cantilever"]],
      "simple",
    ),
    threshold,
    units: UNITS,
  },
  result: "table",
  equations: [SECANT_STIFFNESS, DAMPING],
  example,
  compute(args, system) {
    const { h, support } = args;
    const shown = (value: number | undefined, measure: Measure): number | string =>
      value === undefined ? "" : q.inUnits(value, measure, system);
    const rows = cyclesOf(args, system).map(({ loop, amplitude, stiffness, energy, damping }, i) => [
      i + 1,
      shown(amplitude, "length"),
      h ? ((support === "simple" ? 200 : 100) * amplitude) / h : "",
      shown(stiffness, "stiffness"),
      shown(energy, "moment"),
      shown(damping, "ratio"),
      LOOPS[loop],
    ]);
    const header = [
      "Cycle",
      heading("Amplitude", "length", system),
      "Drift (%)",
      heading("Secant stiffness", "stiffness", system),
      heading("Dissipated energy", "moment", system),
      "Damping ratio",
      "Loop",
    ];
    return [header, ...rows];
  },
});

const TOUGHNESS_MODULUS = ptmFunction({
  name: "TOUGHNESS",
  topic,
  summary:
    "Toughness modulus: the energy dissipated in all the cycles of a test, over the volume of the wall.",
  args: {
    ...RECORD,
    h: required(q.span("Height of the wall.")),
    b: required({ ...q.width("Length of the wall."), limits: ["3 in", "100 ft"] }),
    t: required({ ...q.depth("Thickness of the wall."), limits: ["2 in", "48 in"] }),
    threshold,
    units: UNITS,
  },
  result: "stress",
  equations: [TOUGHNESS],
  example: { ...example, b: 1170, t: 220 },
  compute(args, system) {
    const { h, b, t } = args;
    return evaluate(TOUGHNESS, { ED: totalEnergy(cyclesOf(args, system)), h, b, t });
  },
});

export const CYCLE_FUNCTIONS = [CYCLES, TOUGHNESS_MODULUS];
