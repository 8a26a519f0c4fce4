export const SELECTABLE = [
  "nodes",
  "members",
  "elements",
  "regions",
  "edges",
  "annotations",
] as const;
export type Selectable = (typeof SELECTABLE)[number];

export interface ItemRef {
  readonly list: Selectable;
  readonly id: string;
}
