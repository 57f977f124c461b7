// Seeded random inputs for every design, in core units. They cover every choice, and both pass and fail.
import fc from "fast-check";
import { calculate } from "../../src/designs/calculate";
import { isChoice } from "../../src/inputs/input";
import { TENDONS } from "../../src/prestress/tendons";
import { quantity } from "../../src/units/quantity";

const between = (min, max) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1000 }))
    .map((i) => quantity(min) + (i / 1000) * (quantity(max) - quantity(min)));
const sometimes = (arbitrary, otherwise: number | undefined = 0) =>
  fc.oneof(fc.constant(otherwise), arbitrary);
const overriding = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const SHARED = {
  fm: between("1500 psi", "4000 psi"),
  fmi: between("1100 psi", "1500 psi"),
  lockOff: between("45 ksi", "74 ksi"),
  plateArea: between("20 in²", "200 in²"),
  totalLoss: between("10 %", "45 %"),
  slip: between(0, "0.05 in"),
  dTs: between("-40 °F", "90 °F"),
  wobble: sometimes(between(0, "0.002 1/ft")),
  relaxationLoss: overriding(between("1 %", "8 %")),
};

const WALLS = {
  ...SHARED,
  unit: fc.constantFrom(6, 8, 10, 12),
  weight: between("25 psf", "90 psf"),
  spacing: fc.constantFrom(16, 24, 32, 48, 56, 72, 96),
  earthquake: sometimes(between(0, "25 psf")),
  ep: sometimes(between("-1 in", "1 in")),
  As: sometimes(between(0, "0.1 in²/ft")),
  Ft: overriding(between(0, "60 psi")),
};

const RANGES = {
  wall: {
    ...WALLS,
    h: between("8 ft", "26 ft"),
    wind: between(0, "40 psf"),
    dead: sometimes(between(0, "2000 lb/ft")),
    live: sometimes(between(0, "1200 lb/ft")),
    ed: sometimes(between("-2 in", "2 in")),
    el: sometimes(between("-2 in", "2 in")),
    U5_D: overriding(between(0.6, 1)),
  },
};

/** `count` valid sets of inputs. The same seed gives the same sets. */
export function randomInputs(design, count, seed = 1): Record<string, any>[] {
  const choices = design.groups.flatMap(({ inputs }) => inputs.filter(isChoice));
  const picks = choices.map(({ key, choices }) => [key, fc.constantFrom(...choices.map(([word]) => word))]);
  const tendons = fc
    .constantFrom(...TENDONS.filter(({ Aps }) => Aps < 0.5))
    .map(({ Aps, fpy, fpu, Eps }) => ({ Aps, fpy, fpu, Eps }));
  const valid = fc
    .tuple(tendons, fc.record({ ...Object.fromEntries(picks), ...RANGES[design.id] }))
    .map(([tendon, rest]) =>
      Object.fromEntries(
        Object.entries({ ...tendon, ...(rest as object) }).filter(([, value]) => value !== undefined),
      ),
    )
    .filter((inputs) => calculate(design, inputs).verdict !== "invalid");
  return fc.sample(fc.noBias(valid), { numRuns: count, seed });
}
