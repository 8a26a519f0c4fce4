import { diameter } from "./diameter";

export const methods = [diameter];
