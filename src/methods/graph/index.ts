import { ofMesh } from "./of-mesh";
import { srt } from "./srt";

export const methods = [srt, ofMesh];
