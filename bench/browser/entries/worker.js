import { expose } from "comlink";

const MODULES = import.meta.glob("../*.js");

expose(async (module, name, input) => (await MODULES[`../${module}.js`]())[name](input));
