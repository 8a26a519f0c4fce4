/** Powers of force, length, time, temperature and angle. */
export type Powers = readonly [number, number, number, number, number];

export interface Unit {
  /** In newtons, metres, seconds, kelvins and radians. */
  readonly size: number;
  readonly powers: Powers;
}

export const powers = (
  force: number,
  length: number,
  time = 0,
  temperature = 0,
  angle = 0,
): Powers => [force, length, time, temperature, angle];

const [INCH, FOOT, POUND_FORCE, POUND] = [0.0254, 0.3048, 4.4482216152605, 0.45359237];

const FAMILIES: [Powers, Record<string, number>][] = [
  [powers(0, 1), { m: 1, cm: 0.01, mm: 0.001, km: 1000, ft: FOOT, "'": FOOT, in: INCH, '"': INCH }],
  [
    powers(1, 0),
    { N: 1, kN: 1e3, MN: 1e6, lbf: POUND_FORCE, kip: 1e3 * POUND_FORCE, kips: 1e3 * POUND_FORCE },
  ],
  [powers(1, 1), { Nm: 1, kNm: 1e3, Nmm: 1e-3 }],
  [powers(1, -1), { plf: POUND_FORCE / FOOT, klf: (1e3 * POUND_FORCE) / FOOT }],
  [
    powers(1, -2),
    {
      Pa: 1,
      kPa: 1e3,
      MPa: 1e6,
      GPa: 1e9,
      psi: POUND_FORCE / INCH ** 2,
      ksi: (1e3 * POUND_FORCE) / INCH ** 2,
      psf: POUND_FORCE / FOOT ** 2,
    },
  ],
  [powers(1, -1, 2), { kg: 1, t: 1e3, lb: POUND }],
  [powers(0, 0, 1), { s: 1 }],
  [powers(0, 0, 0, 1), { K: 1, "°C": 1, "°F": 5 / 9 }],
  [powers(0, 0, 0, 0, 1), { rad: 1, mrad: 1e-3, "°": Math.PI / 180, deg: Math.PI / 180 }],
];

export const UNITS: ReadonlyMap<string, Unit> = new Map(
  FAMILIES.flatMap(([family, sizes]) =>
    Object.entries(sizes).map(([symbol, size]) => [symbol, { size, powers: family }]),
  ),
);

export const sizeOfUnit = (symbol: string): number => UNITS.get(symbol)?.size ?? NaN;
