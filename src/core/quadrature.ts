/** Gauss's rules on the interval from 0 to 1. With n points a rule is exact up to degree 2n − 1. */
export type Rule = readonly { readonly at: number; readonly weight: number }[];

const mirrored = (offset: number, weight: number): Rule =>
  [-1, 1].map((side) => ({ at: (1 + side * offset) / 2, weight: weight / 2 }));

export const GAUSS_2: Rule = mirrored(Math.sqrt(1 / 3), 1);

export const GAUSS_3: Rule = [...mirrored(Math.sqrt(3 / 5), 5 / 9), { at: 0.5, weight: 4 / 9 }];

export const GAUSS_4: Rule = [-1, 1].flatMap((sign) =>
  mirrored(Math.sqrt(3 / 7 + (sign * 2 * Math.sqrt(6 / 5)) / 7), (18 - sign * Math.sqrt(30)) / 36),
);
