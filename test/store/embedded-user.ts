// A process that uses the embedded server of the given folder: it prints the address, and leaves when its input ends.
import { once } from "node:events";
import { joinEmbeddedServer } from "../../src/store/connection/embedded/index.ts";

const server = await joinEmbeddedServer(process.argv[2]);
console.log(server.url);
await once(process.stdin.resume(), "close");
await server.leave();
