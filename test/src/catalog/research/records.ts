// Test records whose loops have a known area, as [force, displacement] in N and mm.
import { ptm } from "../../../support/ptm";

/** A spring k with a damper whose damping ratio is eta/2. */
export function ellipses(amplitudes, { k = 500, eta = 0.2, steps = 400, phase = 0 } = {}) {
  return Array.from({ length: amplitudes.length * steps + 1 }, (_, i) => {
    const A = amplitudes[Math.max(Math.ceil(i / steps) - 1, 0)];
    const angle = (2 * Math.PI * i) / steps + phase;
    return [k * A * (Math.sin(angle) + eta * Math.cos(angle)), A * Math.sin(angle)];
  });
}

/** Straight lines between corners. */
export function polyline(corners, steps = 50) {
  const along = ([F0, D0], [F1, D1]) =>
    Array.from({ length: steps }, (_, i) => [
      F0 + ((F1 - F0) * (i + 1)) / steps,
      D0 + ((D1 - D0) * (i + 1)) / steps,
    ]);
  return [corners[0], ...corners.slice(1).flatMap((corner, i) => along(corners[i], corner))];
}

/** Seeded Gaussian noise. */
export function withNoise(record, force, displacement, seed = 1) {
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return record.map(([F, D]) => [F + force * normal(), D + displacement * normal()]);
}

export const columns = (record) => [record.map(([F]) => [F]), record.map(([, D]) => [D])];

export function cycles(record, { h = null, support = null, threshold = null } = {}) {
  return ptm("CYCLES", ...columns(record), h, support, threshold, "SI")
    .slice(1)
    .map(([, amplitude, drift, K, ED, damping, loop]) => ({ amplitude, drift, K, ED, damping, loop }));
}
