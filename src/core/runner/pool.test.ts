import { expose } from "comlink";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ClutterscopeError } from "../errors.ts";
import { DEFAULT_SCENARIO } from "../scenario/parameters.ts";
import { createPool } from "./pool.ts";
import { createTaskHost } from "./task-host.ts";
import { evaluate } from "../studies/coverage/evaluate.ts";
import { STUDY_TASKS } from "../studies/tasks.ts";

const ENDLESS = { scenario: DEFAULT_SCENARIO, trials: 1e10, seed: 1 };
let pool;

/** A pool whose workers are message channels on this thread. */
function openPool(width, options) {
  const workers = [];
  pool = createPool(
    width,
    (die) => {
      const { port1, port2 } = new MessageChannel();
      const host = createTaskHost({ ...STUDY_TASKS, evaluate: async () => evaluate });
      expose(host, port2);
      workers.push({ die, host });
      return { endpoint: port1, terminate: () => port1.close() };
    },
    options,
  );
  return workers;
}

afterEach(() => pool.close());

describe("a pool", () => {
  it("starts a worker only when all the others are busy", async () => {
    const workers = openPool(2);
    await pool.run("evaluate", {});
    await pool.run("evaluate", {});
    expect(workers).toHaveLength(1);
    await Promise.all([1, 2, 3].map(() => pool.run("evaluate", {})));
    expect(workers).toHaveLength(2);
  });

  it("sends one turn's tasks in one message if batched, and each fails alone", async () => {
    const workers = openPool(1, { batched: true });
    const answers = Promise.allSettled(
      [{}, { bandwidthHz: -1 }].map((given) => pool.run("evaluate", given)),
    );
    const run = vi.spyOn(workers[0].host, "run");
    expect((await answers).map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
    expect(run).toHaveBeenCalledOnce();
  });

  it("carries an error's class, code and key across", async () => {
    openPool(1);
    const error = await pool.run("evaluate", { bandwidthHz: -1 }).catch((caught) => caught);
    expect(error).toBeInstanceOf(ClutterscopeError);
    expect(error).toMatchObject({ code: "bad-value", key: "bandwidthHz" });
  });

  it("answers a short task while a long one runs, and cancels the long one", async () => {
    openPool(1);
    const stop = new AbortController();
    const long = pool.run("trials", ENDLESS, { signal: stop.signal });
    expect((await pool.run("evaluate", {})).pdc).toBeCloseTo(0.868, 3);
    stop.abort();
    await expect(long).rejects.toMatchObject({ name: "AbortError" });
  });

  it("moves a task from behind unwanted work that will not stop", async () => {
    const workers = openPool(1);
    await pool.run("evaluate", {});
    const forEver = () => new Promise(() => undefined);
    Object.assign(workers[0].host, { run: forEver, cancel: forEver });
    const stop = new AbortController();
    const stuck = pool.run("evaluate", {}, { signal: stop.signal });
    stop.abort();
    await expect(stuck).rejects.toMatchObject({ name: "AbortError" });
    expect((await pool.run("evaluate", {})).pdc).toBeCloseTo(0.868, 3);
    expect(workers).toHaveLength(2);
  });

  it("replaces a worker after an error that is not one of ours", async () => {
    const workers = openPool(1);
    await expect(pool.run("missing", {})).rejects.toMatchObject({ code: "worker-failed" });
    await pool.run("evaluate", {});
    expect(workers).toHaveLength(2);
  });

  it("fails the tasks of a worker that dies, and replaces it", async () => {
    const workers = openPool(1);
    const doomed = pool.run("evaluate", {});
    workers[0].die("out of memory");
    await expect(doomed).rejects.toMatchObject({ code: "worker-failed" });
    expect((await pool.run("evaluate", {})).pdc).toBeCloseTo(0.868, 3);
    expect(workers).toHaveLength(2);
  });
});
