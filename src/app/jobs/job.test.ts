import { describe, expect, it, vi } from "vitest";
import { createJob } from "./job.ts";

function manualJob(quick = false, patienceMs = undefined) {
  const runs = [];
  const run = (input, context) =>
    new Promise((resolve, reject) => runs.push({ input, ...context, resolve, reject }));
  return { job: createJob({ run, quick, patienceMs }), runs };
}

describe("a job", () => {
  it("never lets an old answer overwrite a new one", async () => {
    const { job, runs } = manualJob();
    job.request("dense");
    job.request("sparse");
    expect(runs[0].signal.aborted).toBe(true);

    runs[1].resolve(0.868);
    await vi.waitFor(() => expect(job.answer().finished).toBe(true));
    runs[0].report(0.001);
    runs[0].resolve(0);
    await new Promise((resolve) => setTimeout(resolve));
    expect(job.answer()).toEqual({ input: "sparse", value: 0.868, finished: true });
  });

  it("shows partial answers as unfinished", () => {
    const { job, runs } = manualJob();
    job.request("a");
    runs[0].report(0.5);
    expect(job.answer()).toEqual({ input: "a", value: 0.5, finished: false });
  });

  it("skips the requests that come while quick work runs, all but the newest", async () => {
    const { job, runs } = manualJob(true);
    for (const input of [1, 2, 3, 4]) job.request(input);
    runs[0].resolve("one");
    await vi.waitFor(() => expect(runs.map(({ input }) => input)).toEqual([1, 4]));
    expect(job.answer().input).toBe(1);
  });

  it("cancels quick work that proves slow, for the newest request", async () => {
    const { job, runs } = manualJob(true, 1);
    for (const input of [1, 2, 3]) job.request(input);
    await vi.waitFor(() => expect(runs.map(({ input }) => input)).toEqual([1, 3]));
    expect(runs[0].signal.aborted).toBe(true);
  });

  it("finishes a draft, and drops its refinement for a newer request", () => {
    const { job, runs } = manualJob(true);
    for (const input of [1, 2]) job.request(input);
    runs[0].reportDraft("rough");
    expect(job.answer()).toEqual({ input: 1, value: "rough", finished: false });
    runs[1].reportDraft("rough");
    job.request(3);
    expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  });

  it("does not hold quick work behind slow work, or slow behind quick", () => {
    const { job, runs } = manualJob((input) => input !== "slow");
    for (const input of ["quick", "slow", "quick again"]) job.request(input);
    expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  });

  it("does not repeat a request that it has answered", async () => {
    const { job, runs } = manualJob();
    job.request("a");
    runs[0].resolve(1);
    await vi.waitFor(() => expect(job.answer().finished).toBe(true));
    job.cancel();
    job.request("a");
    expect(runs).toHaveLength(1);
  });

  it("reports a failure, and runs again on a retry", async () => {
    const { job, runs } = manualJob();
    job.request("a");
    runs[0].reject(new Error("A worker stopped."));
    await vi.waitFor(() => expect(job.answer().error).toBe("A worker stopped."));
    job.retry();
    runs[1].resolve(7);
    await vi.waitFor(() => expect(job.answer()).toEqual({ input: "a", value: 7, finished: true }));
  });
});
