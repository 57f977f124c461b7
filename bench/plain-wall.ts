// The checks of a simply supported wall as plain arithmetic, in lb and in, written from TEK 14-20A and not from
// the add-in's equations. MSJC 2002, 8 in hollow concrete units on a full bed, a restrained concentric bar below
// 150 ksi, stages at their limits, typical losses, no earthquake. It tests no input and names no combination.

export interface PlainWall {
  h: number;
  spacing: number;
  wind: number;
  weight: number;
  dead: number;
  live: number;
  ed: number;
  el: number;
  fm: number;
  fmi: number;
  Aps: number;
  fpy: number;
  fpu: number;
}

const [t, tf, webShare, Ft] = [7.625, 1.25, 3 / 16, 25];
const core = t - 2 * tf;
const An = 2 * tf + webShare * core;
const I = (t ** 3 - (1 - webShare) * core ** 3) / 12;
const S = I / (t / 2);
const r = Math.sqrt(I / An);
const Q = (t * t - (1 - webShare) * core * core) / 8;
const d = t / 2;

const SERVICE = [
  { D: 1, L: 0, W: 0 },
  { D: 1, L: 1, W: 0 },
  { D: 1, L: 0, W: 1 },
  { D: 1, L: 1, W: 1 },
  { D: 0.6, L: 0, W: 1 },
];
const STRENGTH = [
  { D: 1.4, L: 0, W: 0 },
  { D: 1.2, L: 1.6, W: 0 },
  { D: 1.2, L: 0, W: 1.3 },
  { D: 1.2, L: 0.5, W: 1.3 },
  { D: 0.9, L: 0, W: 1.3 },
];

/** The a/d, face-shell and moment checks of one section. The block stays in the face shell of the walls timed. */
function strengthRatio(Te: number, Pu: number, Mu: number, fm: number, b: number): number {
  const C = Te + Pu * b;
  const a = C / (0.85 * fm * b);
  return Math.max(a / tf, a / d / 0.425, Mu / ((0.8 * C * (d - a / 2)) / b));
}

/** The governing ratio. */
export function plainRatio({
  h,
  spacing,
  wind,
  weight,
  dead,
  live,
  ed,
  el,
  fm,
  fmi,
  Aps,
  fpy,
  fpu,
}: PlainWall): number {
  const b = Math.min(spacing, 48, 72);
  const k = spacing / b;
  const Pw = (k * weight * h) / 2;
  const Pd = k * dead;
  const Pl = k * live;
  const Mw = (k * wind * h * h) / 8;
  const Vw = (k * wind * h) / 2;
  const Pi = (0.98 * Math.min(0.82 * fpy, 0.74 * fpu) * Aps) / b;
  const Te = 0.65 * Math.min(0.78 * fpy, 0.7 * fpu) * Aps;
  const Pf = Te / b;
  const slender = h / r;
  const axial = 0.25 * (slender <= 99 ? 1 - (slender / 140) ** 2 : (70 / slender) ** 2);

  const faiMid = (Pd + Pw + Pi) / An;
  const fbiMid = (Mw + Math.abs(Pd * ed) / 2) / S;
  const faiTop = (Pd + Pi) / An;
  const fbiTop = Math.abs(Pd * ed) / S;
  let worst = Math.max(
    (faiMid / (axial * fmi) + fbiMid / (fmi / 3)) / 1.2,
    (faiTop / (axial * fmi) + fbiTop / (fmi / 3)) / 1.2,
    fbiMid / faiMid,
    fbiTop / faiTop,
  );

  for (const { D, L, W } of SERVICE) {
    const top = D * Pd + L * Pl;
    const mid = top + D * Pw;
    const M = Math.abs(D * Pd * ed + L * Pl * el);
    const faMid = (mid + Pf) / An;
    const fbMid = (W * Mw + M / 2) / S;
    const faTop = (top + Pf) / An;
    const fbTop = M / S;
    const limit = W > 0 ? 1.33 : 1;
    const tension = W > 0 ? Ft : 0;
    const eccentric = 1 - (0.577 * M) / mid / r;
    const Pe = ((Math.PI * Math.PI * 900 * fm * I) / (h * h)) * eccentric * eccentric * eccentric;
    const Fv = Math.min(1.5 * Math.sqrt(fm), 120, 37 + (0.45 * (D * Pd + Pf)) / An);
    worst = Math.max(
      worst,
      (faMid / (axial * fm) + fbMid / (fm / 3)) / limit,
      (faTop / (axial * fm) + fbTop / (fm / 3)) / limit,
      fbMid / (faMid + tension),
      fbTop / (faTop + tension),
      mid / (Pe / 4),
      ((W * Vw + M / h) * Q) / (I * webShare) / Fv,
    );
  }

  for (const { D, L, W } of STRENGTH) {
    const top = D * Pd + L * Pl;
    const M = Math.abs(D * Pd * ed + L * Pl * el);
    worst = Math.max(
      worst,
      strengthRatio(Te, top + D * Pw, W * Mw + M / 2, fm, b),
      strengthRatio(Te, top, M, fm, b),
    );
  }
  return worst;
}
