import { expect, it, onTestFinished, vi } from "vitest";
import { SettingsError } from "../../src/adapters/adapter.js";
import { ALICE, ANSWER_AT_8, answered, gist, privateNote, QUESTION, RATE_UP } from "../adapters/slack/harness.js";
import { waitFor } from "../support/wait.js";
import { freshDatabase, startReplica } from "./harness.js";

const ONE = { ...ALICE, team: "T1" };
const noticedOutage = ({ logged }) => logged.some(({ message }) => message === "an installation could not be read");

it.each(["refuse", "hang"])("answers commands and buttons while the database is set to %s", async (state) => {
  const database = await freshDatabase();
  const { install, ask, click, url } = await startReplica(database);
  await install(ONE);
  database.set(state);
  const message = await ask(QUESTION, ONE);
  expect(gist(message)).toEqual(answered("address"));
  expect(gist(await click(message, RATE_UP, ONE), ANSWER_AT_8)).toEqual(answered("address"));
  expect(gist(await click(message, "Edit", ONE))).toEqual(privateNote());
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
});

it("answers a mention with the last token it knew", async () => {
  const database = await freshDatabase();
  const replica = await startReplica(database);
  const { token } = await replica.install(ONE);
  await replica.say(QUESTION, ONE);
  database.set("refuse");
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  expect((await replica.say(QUESTION, ONE)).token).toBe(token);
  expect(noticedOutage(replica)).toBe(true);
});

it("answers a mention once the database is back from a short outage", async () => {
  const database = await freshDatabase();
  const replica = await startReplica(database);
  await replica.install(ONE);
  database.set("refuse");
  const answer = replica.say(QUESTION, ONE);
  await waitFor(() => noticedOutage(replica));
  database.set("up");
  expect(gist(await answer)).toEqual(answered("address"));
});

it("starts without the database, and takes installations once it is there", async () => {
  const database = await freshDatabase();
  database.set("refuse");
  const { install } = await startReplica(database);
  expect((await install(ONE)).status).toBe(503);
  database.set("up");
  expect((await install(ONE)).status).toBe(200);
  expect(await database.keys()).toEqual(["team:T1"]);
});

it("names DATABASE_URL when there is no such database", async () => {
  const { url } = await freshDatabase();
  const error = await startReplica({ url: Object.assign(new URL(url), { pathname: "/missing" }).href }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(SettingsError);
  expect(error.message).toContain("DATABASE_URL");
});
