import * as engine from "../../generated/engine.js";
import { serve } from "./serve.js";

export type Engine = Omit<typeof engine, "default" | "initSync">;

serve(engine.default, engine);
