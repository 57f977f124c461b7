// Splits a test record into cycles at the turning points of its displacement.
import type { Reading } from "./record";

type Channel = keyof Reading;

export function extent(
  readings: readonly Reading[],
  channel: Channel,
): { min: number; max: number; range: number } {
  let [min, max] = [Infinity, -Infinity];
  for (const reading of readings)
    [min, max] = [Math.min(min, reading[channel]), Math.max(max, reading[channel])];
  return { min, max, range: max - min };
}

const MAX_SAMPLES = 5000;

/** The standard deviation of a channel's noise. Fourth differences leave little of a smooth signal. */
export function noiseIn(readings: readonly Reading[], channel: Channel): number {
  const at = (i: number): number => readings[i]?.[channel] ?? 0;
  const differences: number[] = [];
  for (let i = 4; i < readings.length; i += Math.ceil(readings.length / MAX_SAMPLES)) {
    differences.push(Math.abs(at(i) - 4 * at(i - 1) + 6 * at(i - 2) - 4 * at(i - 3) + at(i - 4)));
  }
  const median = differences.sort((a, b) => a - b)[differences.length >> 1] ?? 0;
  const deviation = median / (0.6745 * Math.sqrt(70));
  // More than this is no noise but a record of a few points to a cycle.
  return readings.length >= 50 && deviation < 0.03 * extent(readings, channel).range ? deviation : 0;
}

/** The least reversal that is not noise. */
export function defaultThreshold(readings: readonly Reading[]): number {
  return Math.max(10 * noiseIn(readings, "D"), 0.005 * extent(readings, "D").range);
}

export interface Loop {
  readings: readonly Reading[];
  /** False for a last excursion that never turned back. */
  turned: boolean;
}

/**
 * A cycle runs out to a peak and back. Where it then passes the record's first displacement, it also takes in
 * the excursion on the other side, and ends as it comes back through that displacement.
 */
export function splitIntoLoops(readings: readonly Reading[], threshold: number): Loop[] {
  const [start] = readings;
  const firstMove = start && readings.find(({ D }) => Math.abs(D - start.D) > threshold);
  if (!firstMove) return [];
  const direction = Math.sign(firstMove.D - start.D);
  const x = (i: number): number => direction * ((readings[i]?.D ?? NaN) - start.D);

  // Peaks and valleys in turn. The last has not been confirmed by a reversal.
  const turns: number[] = [];
  let extreme = 0;
  for (let i = 1; i < readings.length; i++) {
    const advance = (turns.length % 2 === 0 ? 1 : -1) * (x(i) - x(extreme));
    if (advance < -threshold) turns.push(extreme);
    if (advance >= 0 || advance < -threshold) extreme = i;
  }
  turns.push(extreme);

  const loops: Loop[] = [];
  let [from, opening] = [1, start];
  for (let k = 0; k < turns.length; k += 2) {
    const [valley, nextPeak = readings.length - 1] = [turns[k + 1], turns[k + 2]];
    if (valley === undefined) {
      const rest = [opening, ...readings.slice(from)];
      if (extent(rest, "D").range > threshold) loops.push({ readings: rest, turned: false });
      break;
    }
    let to = valley;
    const isReversed = x(valley) < -threshold;
    while (isReversed && to < nextPeak && x(to + 1) <= 0) to++;
    const [last = start, next] = [readings[to], readings[to + 1]];
    const crosses = isReversed && next && x(to + 1) > 0;
    const closing = crosses
      ? { D: start.D, F: last.F + ((next.F - last.F) * x(to)) / (x(to) - x(to + 1)) }
      : last;
    loops.push({ readings: [opening, ...readings.slice(from, to + 1), closing], turned: true });
    [from, opening] = [to + 1, closing];
  }
  return loops;
}
