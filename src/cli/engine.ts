import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // On a machine with much memory, V8 lets each thread's heap grow to four times what it holds before collecting.
  "--heap-growing-percent=15",
  // What lives for one batch would be taken for long-lived, and pile up where it is seldom collected.
  "--no-allocation-site-pretenuring",
  // Left to itself, the optimising compiler takes a quarter of the processor time, mostly on inlining that gains little.
  "--no-turbo-inline-array-builtins",
  "--no-turbo-loop-peeling",
  "--max-inlined-bytecode-size=60",
  "--max-inlined-bytecode-size-cumulative=400",
];

/** Sets V8 up for reading many articles. Call it after the imports: other flags void Node's cache of compiled code. */
export function tuneEngine(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
