// The core computes in pounds, inches, °F and radians. A unit is its size in those, with its dimension.

/** Powers of force, length, temperature and angle. */
export type Dimension = readonly [number, number, number, number];

export interface Unit {
  size: number;
  dimension: Dimension;
}

export type UnitSystem = "US" | "SI";

const MM = 1 / 25.4;
const NEWTON = 1 / 4.4482216152605;
const MPA = NEWTON / MM ** 2;

const KINDS: [Dimension, Record<string, number>][] = [
  [[0, 0, 0, 0], { "1": 1, "% percent": 0.01 }],
  [
    [0, 1, 0, 0],
    {
      'in inch inches "': 1,
      "ft foot feet '": 12,
      "mm millimeter millimeters millimetre millimetres": MM,
      cm: 10 * MM,
      "m meter meters metre metres": 1000 * MM,
    },
  ],
  [
    [1, 0, 0, 0],
    // Masses are read as their weight, as in a wall of 190 kg/m².
    {
      "lb lbs lbf pound pounds": 1,
      "k kip kips": 1000,
      n: NEWTON,
      kn: 1000 * NEWTON,
      "kg kgf": 9.80665 * NEWTON,
    },
  ],
  [
    [1, -2, 0, 0],
    {
      psi: 1,
      ksi: 1000,
      psf: 1 / 144,
      ksf: 1000 / 144,
      pa: MPA / 1e6,
      kpa: MPA / 1000,
      mpa: MPA,
      gpa: 1000 * MPA,
    },
  ],
  [[1, -1, 0, 0], { plf: 1 / 12, klf: 1000 / 12 }],
  [[1, -3, 0, 0], { pcf: 1 / 1728 }],
  [[1, 1, 0, 0], { nmm: NEWTON * MM, "nm j": 1000 * NEWTON * MM, "knm kj": 1e6 * NEWTON * MM }],
  // Temperatures are differences, so they have no offset.
  [[0, 0, 1, 0], { "°f degf f": 1, "°c degc c": 1.8 }],
  [[0, 0, 0, 1], { rad: 1, "° deg degree degrees": Math.PI / 180 }],
];

const SIMPLE_UNITS = new Map<string, Unit>(
  KINDS.flatMap(([dimension, sizes]) =>
    Object.entries(sizes).flatMap(([names, size]) =>
      names.split(" ").map((name): [string, Unit] => [name, { size, dimension }]),
    ),
  ),
);

const ONE: Unit = { size: 1, dimension: [0, 0, 0, 0] };

function times(a: Unit, b: Unit, power: number): Unit {
  const sum = (axis: 0 | 1 | 2 | 3): number => a.dimension[axis] + power * b.dimension[axis];
  return { size: a.size * b.size ** power, dimension: [sum(0), sum(1), sum(2), sum(3)] };
}

/** Straightens typographic quotes, dashes, spaces and superscripts. */
export function plainText(text: string): string {
  return text
    .replace(/[″“”]/g, '"')
    .replace(/[′‘’´`]/g, "'")
    .replace(/º/g, "°")
    .replace(/(\d)([¼½¾⅛⅜⅝⅞])/g, "$1 $2")
    .normalize("NFKC")
    .replace(/''/g, '"')
    .replace(/[‐-―−]/g, "-")
    .replace(/⁄/g, "/")
    .replace(/[\u200B\uFEFF]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Reads "ksi", "kN·m/m", "ft-lb", "in²/ft", "sq in" or "N/mm^2". Undefined if it is no unit. */
export function parseUnit(text: string): Unit | undefined {
  const spelling = plainText(text)
    .toLowerCase()
    .replace(/\.?\^|\.(?=\d)/g, "")
    .replace(/\bsq\.? ?([a-z]+)/g, "$12")
    .replace(/ per /g, "/");
  let unit = ONE;
  for (const [index, product] of spelling.split("/").entries()) {
    const factors = product.split(/[ ·⋅*.-]+/).filter(Boolean);
    if (index > 0 && factors.length === 0) return undefined;
    for (const factor of factors) {
      const [, name = "", power] = /^(.+?)([2-4])?$/.exec(factor) ?? [];
      const simple = SIMPLE_UNITS.get(name);
      if (!simple) return undefined;
      unit = times(unit, simple, Number(power ?? 1) * (index > 0 ? -1 : 1));
    }
  }
  return unit;
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, axis) => power === b[axis]);
}

/** The size of the system's consistent unit for a dimension: from lb and in, or from N and mm. */
export function baseSize([force, length, temperature]: Dimension, system: UnitSystem): number {
  return system === "US" ? 1 : NEWTON ** force * MM ** length * 1.8 ** temperature;
}

/** The size in core units of a unit that our own code names. */
export function sizeOf(unit: string): number {
  const parsed = parseUnit(unit);
  if (!parsed) throw new Error(`Unknown unit ${unit}`);
  return parsed.size;
}
