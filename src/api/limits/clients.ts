import type { IncomingMessage } from "node:http";
import proxyAddress from "proxy-addr";
import { RateLimiterMemory, type RateLimiterRes } from "rate-limiter-flexible";
import { Refusal } from "../errors.ts";
import type { Exchange } from "../exchange.ts";
import type { Limits, ServerSettings } from "../options.ts";

export interface ClientLimits {
  addressOf(request: IncomingMessage): string;
  /** Counts a request, and throws if its client has sent too many. */
  admit(exchange: Exchange, address: string): Promise<void>;
}

const LOOPBACK = /^(::1$|(::ffff:)?127\.)/;

function trustIn(proxies: string[]): (address: string, hop: number) => boolean {
  try {
    return proxyAddress.compile(proxies);
  } catch (error) {
    throw new Error(`a trusted proxy is an address, a subnet, loopback or uniquelocal (${(error as Error).message})`);
  }
}

export function clientLimits({ trustedProxies = [], limits: given }: ServerSettings, limits: Limits): ClientLimits {
  const isTrusted = trustIn(trustedProxies);
  const rate = new RateLimiterMemory({ points: limits.requestsPerMinute, duration: 60 });
  // A script on the server's own machine may ask as fast as it is answered.
  const countsLoopback = given?.requestsPerMinute !== undefined;
  const inProgress = new Map<string, number>();

  function tooMany(what: string, seconds: number): Refusal {
    const message = `One address may send ${what}. Ask again in ${seconds} s.`;
    return new Refusal(429, "RATE_LIMITED", message, { "retry-after": String(seconds) });
  }

  return {
    addressOf: (request) =>
      (trustedProxies.length > 0 ? proxyAddress(request, isTrusted) : request.socket.remoteAddress) ?? "",

    async admit({ response }, address) {
      const count = inProgress.get(address) ?? 0;
      if (count >= limits.requestsAtOnce)
        throw tooMany(`${limits.requestsAtOnce} requests at once (\`requestsAtOnce\`)`, 1);
      inProgress.set(address, count + 1);
      response.on("close", () => {
        const left = (inProgress.get(address) as number) - 1;
        if (left > 0) inProgress.set(address, left);
        else inProgress.delete(address);
      });
      if (!countsLoopback && LOOPBACK.test(address)) return;
      await rate.consume(address).catch(({ msBeforeNext }: RateLimiterRes) => {
        const what = `${limits.requestsPerMinute} requests a minute (\`requestsPerMinute\`)`;
        throw tooMany(what, Math.ceil(msBeforeNext / 1000));
      });
    },
  };
}
