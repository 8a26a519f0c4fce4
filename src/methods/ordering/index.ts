import { cuthillMcKeeMethod, reverseCuthillMcKeeMethod } from "./cuthill-mckee";
import { fourStep } from "./four-step";

export const methods = [fourStep, cuthillMcKeeMethod, reverseCuthillMcKeeMethod];
