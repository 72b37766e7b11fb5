import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";

const CHECK_MS = 200;

/** A load balancer like the usual ones: it follows /readyz, reuses connections, and never sends a request twice. */
export async function startBalancer(port: number, replicas: number[]) {
  const agent = new Agent({ keepAlive: true });
  const posts = new Map(replicas.map((replica) => [replica, 0]));
  const failures: string[] = [];
  let ready = replicas;
  let turn = 0;

  const isReady = (replica: number) =>
    fetch(`http://127.0.0.1:${replica}/readyz`, { method: "HEAD" }).then(
      ({ ok }) => ok,
      () => false,
    );
  const checks = setInterval(async () => {
    const answers = await Promise.all(replicas.map(isReady));
    ready = replicas.filter((_, index) => answers[index]);
  }, CHECK_MS);

  const server = createServer({ keepAliveTimeout: 60_000 }, async (incoming, outgoing) => {
    const body = await buffer(incoming);
    const { method, url: path, headers } = incoming;
    const forward = ([replica, ...others]: number[]) => {
      const upstream = request({ host: "127.0.0.1", port: replica, method, path, headers, agent }, (response) => {
        if (method === "POST") posts.set(replica, posts.get(replica) + 1);
        response.pipe(outgoing.writeHead(response.statusCode, response.headers));
      });
      upstream.on("error", ({ code }) => {
        if (code === "ECONNREFUSED" && others.length > 0) return forward(others);
        failures.push(code);
        outgoing.destroy();
      });
      upstream.end(body);
    };
    if (method === "POST") turn++;
    const first = ready[turn % ready.length] ?? replicas[0];
    forward([first, ...replicas.filter((replica) => replica !== first)]);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");

  return {
    failures,
    postsTo: (replica: number) => posts.get(replica),
    close() {
      clearInterval(checks);
      agent.destroy();
      server.close().closeAllConnections();
    },
  };
}
