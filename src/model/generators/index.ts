import type { Generator } from "./generator";
import { arch, bracedGrid, continuousBeam, planeFrame, truss } from "./plane";
import { barrelVault, dome, doubleLayerGrid, singleLayerGrid, spaceFrame, tower } from "./space";

export const GENERATORS: readonly Generator[] = [
  truss,
  continuousBeam,
  arch,
  planeFrame,
  bracedGrid,
  spaceFrame,
  tower,
  singleLayerGrid,
  doubleLayerGrid,
  barrelVault,
  dome,
];
