import type { Endpoint } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter";
import type { MessagePort, Worker } from "node:worker_threads";

/** comlink types its adapter with the browser's transfer list, which Node's own types refuse. */
export function endpointOf(port: MessagePort | Worker): Endpoint {
  return nodeEndpoint(port as unknown as Parameters<typeof nodeEndpoint>[0]);
}
