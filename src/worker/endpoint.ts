import { expose } from "comlink";
import { carryErrorsWhole } from "./errors";
import { createService } from "./service";

carryErrorsWhole();
expose(createService());
