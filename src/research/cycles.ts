// Stiffness, dissipated energy and damping of each cycle of a test, after Ismail & Ingham.
import { AS_PRINTED, type Equation, evaluate } from "../equations/equation";
import { InputError } from "../errors";
import { formatNumber } from "../units/format";
import type { Reading } from "./record";
import { defaultThreshold, extent, type Loop, noiseIn, splitIntoLoops } from "./turning-points";

export const SECANT_STIFFNESS: Equation = {
  symbol: "K",
  label: "Secant stiffness, between the points of greatest and least force",
  measure: "stiffness",
  formula: "(Fmax - Fmin)/(Dmax - Dmin)",
  reference: "Ismail & Ingham Eq. 8",
  standing: AS_PRINTED,
};

export const DAMPING: Equation = {
  symbol: "ξ",
  label:
    "Equivalent viscous damping; ES0 is the triangle under the greatest force, the mean of two in a full loop",
  measure: "fineRatio",
  formula: 'loop == "full" ? ED/(4*pi*ES0) : ED/(2*pi*ES0)',
  reference: "Ismail & Ingham Eq. 9",
  standing: { ...AS_PRINTED, detail: "2π, which suits a half cycle; PTM takes 4π for a full loop" },
};

export const TOUGHNESS: Equation = {
  symbol: "T",
  label: "Toughness modulus, with ED summed over the cycles",
  measure: "stress",
  formula: "ED/(h*b*t)",
  reference: "Ismail & Ingham, Hysteretic Energy Dissipation",
  standing: AS_PRINTED,
};

/** In core units. */
export interface Cycle {
  /** "full" passes to both sides of zero displacement. An "open" one was not unloaded, and has only an amplitude. */
  loop: "full" | "half" | "open";
  amplitude: number;
  stiffness?: number;
  energy?: number;
  damping?: number;
}

export const MAX_CYCLES = 10_000;

/** Round the loop, closed by a straight line. */
function area(readings: readonly Reading[]): number {
  return readings.reduce((sum, { F, D }, i) => {
    const next = readings[(i + 1) % readings.length] ?? { F, D };
    return sum + ((F + next.F) * (next.D - D)) / 2;
  }, 0);
}

/** The reading of greatest force on one side. On a plateau, where noise would choose, it is the furthest. */
function forcePeak(readings: readonly Reading[], side: 1 | -1, noise: number): Reading {
  const { min, max, range } = extent(readings, "F");
  const least = (side > 0 ? max : -min) - 6 * noise - 1e-9 * range;
  return readings
    .filter(({ F }) => side * F >= least)
    .reduce((furthest, reading) => (side * reading.D > side * furthest.D ? reading : furthest));
}

/** Back near its first displacement, or near no force. */
function isUnloaded({ readings, turned }: Loop): boolean {
  const [first, last] = [readings[0], readings.at(-1)];
  if (!turned || !first || !last) return false;
  const isSmall = (value: number, channel: keyof Reading): boolean =>
    Math.abs(value) <= 0.1 * extent(readings, channel).range;
  return isSmall(last.D - first.D, "D") || isSmall(last.F, "F");
}

function measure(readings: readonly Reading[], isOpen: boolean, threshold: number, noise: number): Cycle {
  const { min, max, range } = extent(readings, "D");
  const furthest = Math.max(max, -min);
  if (isOpen) return { loop: "open", amplitude: furthest };
  const loop = Math.min(max, -min) > Math.max(threshold, 0.05 * furthest) ? "full" : "half";
  const [up, down] = [forcePeak(readings, 1, noise), forcePeak(readings, -1, noise)];
  const triangle = ({ F, D }: Reading): number => (F * D) / 2;
  const ES0 = loop === "full" ? (triangle(up) + triangle(down)) / 2 : triangle(max >= -min ? up : down);
  const energy = area(readings);
  const peaks = { Fmax: up.F, Fmin: down.F, Dmax: up.D, Dmin: down.D };
  return {
    loop,
    amplitude: loop === "full" ? range / 2 : furthest,
    stiffness: up.D > down.D ? evaluate(SECANT_STIFFNESS, peaks) : undefined,
    energy,
    damping: ES0 > 0 ? evaluate(DAMPING, { loop, ED: energy, ES0 }) : undefined,
  };
}

export const totalEnergy = (cycles: readonly Cycle[]): number =>
  cycles.reduce((sum, { energy = 0 }) => sum + energy, 0);

/** `threshold` is the least reversal of displacement that counts; it is estimated from the noise unless given. */
export function analyseCycles(record: readonly Reading[], threshold = defaultThreshold(record)): Cycle[] {
  // A load cell may be wired so that pushing reads negative.
  const isFlipped = record.reduce((sum, { F, D }) => sum + F * D, 0) < 0;
  const readings = isFlipped ? record.map(({ F, D }) => ({ F: -F, D })) : record;
  const loops = splitIntoLoops(readings, threshold);
  if (loops.length > MAX_CYCLES) {
    throw new InputError(
      `The record has over ${formatNumber(MAX_CYCLES)} cycles. If they are noise, raise threshold.`,
    );
  }
  const noise = noiseIn(readings, "F");
  const cycles = loops.map((loop, i) =>
    measure(loop.readings, i === loops.length - 1 && !isUnloaded(loop), threshold, noise),
  );
  const [forces, displacements] = [extent(readings, "F"), extent(readings, "D")];
  if (!(forces.range > 0) || cycles.every(({ loop }) => loop === "open")) {
    throw new InputError("force and displacement hold no complete cycle of loading and unloading.");
  }
  if (totalEnergy(cycles) < -0.01 * forces.range * displacements.range) {
    throw new InputError(
      "The loops run backwards and would give off energy. Are force and displacement swapped?",
    );
  }
  return cycles;
}
