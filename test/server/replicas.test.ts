import { expect, onTestFinished, test } from "vitest";
import { waitFor } from "../support/wait.js";
import { startBalancer } from "./balancer.js";
import { startPlatforms, startProcess } from "./platforms.js";

const USERS = ["ada", "ben", "cam", "dee"];
const MOST_QUESTIONS = 5000;

test("no question is lost when one of two replicas gets SIGTERM under load", async () => {
  const { discord, slack, port, env } = await startPlatforms("http");
  const leaving = await startProcess({ ...env, PORT: "0" });
  const staying = await startProcess({ ...env, PORT: "0" });
  const balancer = await startBalancer(port, [leaving.port, staying.port]);
  onTestFinished(balancer.close);

  let asked = 0;
  let isAsking = true;
  const load = Promise.all(
    [discord, slack].flatMap((platform) =>
      USERS.map(async (user) => {
        while (isAsking && asked < MOST_QUESTIONS) {
          const dollars = 1000 + asked++;
          const message = await platform.ask(user, `$${dollars} at 10% for 1 year`);
          expect(message.text).toContain(((dollars * 11) / 10).toLocaleString("en-US", { minimumFractionDigits: 2 }));
          expect(message.images).toHaveLength(1);
        }
      }),
    ),
  );

  async function restart() {
    await waitFor(() => balancer.postsTo(leaving.port) >= 20);
    expect(await leaving.stop("SIGTERM")).toBe(0);
    const before = balancer.postsTo(staying.port);
    await waitFor(() => balancer.postsTo(staying.port) >= before + 20);
  }
  await Promise.all([
    load,
    restart().finally(() => {
      isAsking = false;
    }),
  ]);

  expect(discord.messages().length + slack.messages().length).toBe(asked);
  expect([...balancer.failures, ...discord.violations, ...slack.violations]).toEqual([]);
}, 120_000);
