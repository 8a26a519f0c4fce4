import { stiffness } from "./stiffness";

export const methods = [stiffness];
