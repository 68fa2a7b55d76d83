import * as pictures from "../../generated/pictures.js";
import { serve } from "./serve.js";

export type Pictures = Omit<typeof pictures, "default" | "initSync">;

serve(pictures.default, pictures);
