import { greedyTree } from "./greedy-tree";
import { matching } from "./matching";
import { matrices } from "./matrices";
import { ofMesh } from "./of-mesh";
import { planarity } from "./planarity";
import { properties } from "./properties";
import { srt } from "./srt";

export const methods = [srt, properties, matrices, planarity, matching, greedyTree, ofMesh];
