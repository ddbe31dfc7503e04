import { wrap } from "comlink";

const MODULES = import.meta.glob("../*.{js,jsx}");
let worker;

window.call = async (module, name, input) => {
  const load = MODULES[`../${module}.js`] ?? MODULES[`../${module}.jsx`];
  return (await load())[name](input);
};

window.callInWorker = (module, name, input) => {
  worker ??= wrap(new Worker(new URL("./worker.js", import.meta.url), { type: "module" }));
  return worker(module, name, input);
};
