export const book = (sections: string): string =>
  `A. Kaveh, Optimal Structural Analysis, 2nd edition (Wiley, 2006), ${sections}`;
