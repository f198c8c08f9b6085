import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Database } from "../store/index.ts";
import type { Exchange } from "./exchange.ts";

export interface Metrics {
  record(request: Pick<Exchange, "route" | "codes"> & { status: number }, seconds: number): void;
  text(): Promise<string>;
}

interface Watched {
  databases: Record<string, Database>;
  subscriptions(): number;
  jobs(): Record<string, number>;
}

const BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** These cannot be stopped, so the servers of a process share them. */
let processMetrics: Registry | undefined;

/** No label takes a value that a client chooses. */
export function openMetrics({ databases, subscriptions, jobs }: Watched): Metrics {
  if (!processMetrics) {
    processMetrics = new Registry();
    collectDefaultMetrics({ register: processMetrics, eventLoopMonitoringPrecision: 50 });
  }
  const own = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]) => ({
    name: `cursus_${name}`,
    help,
    labelNames,
    registers: [own],
  });
  const requests = new Counter(named("requests_total", "Requests answered.", "route", "status"));
  const errors = new Counter(named("errors_total", "Requests whose answer held an error code.", "code"));
  const durations = new Histogram({
    ...named("request_duration_seconds", "From a request's headers to the end of its answer.", "route"),
    buckets: BUCKETS,
  });
  const following = new Gauge(named("subscriptions", "Open subscriptions."));
  const waiting = new Gauge(named("jobs", "Heavy jobs that run or wait.", "thread"));
  const connections = new Gauge(named("database_connections", "Connections, and waits for one.", "pool", "state"));
  const registry = Registry.merge([own, processMetrics]);

  return {
    record({ route, status, codes }, seconds) {
      requests.inc({ route, status });
      durations.observe({ route }, seconds);
      for (const code of codes ?? []) errors.inc({ code });
    },
    text() {
      following.set(subscriptions());
      for (const [thread, count] of Object.entries(jobs())) waiting.set({ thread }, count);
      for (const [name, { pool }] of Object.entries(databases)) {
        connections.set({ pool: name, state: "idle" }, pool.idleCount);
        connections.set({ pool: name, state: "busy" }, pool.totalCount - pool.idleCount);
        connections.set({ pool: name, state: "waiting" }, pool.waitingCount);
      }
      return registry.metrics();
    },
  };
}
