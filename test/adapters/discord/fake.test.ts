import { expect, onTestFinished, test } from "vitest";
import { FakeDiscord } from "../../fakes/discord/fake.js";

const button = (id) => ({ type: 2, style: 2, label: "Go", custom_id: id });
const row = (...ids) => ({ type: 1, components: ids.map(button) });
const input = (id) => ({ type: 18, label: "Rate", component: { type: 4, style: 1, custom_id: id } });
const message = (data) => ({ type: 4, data: { allowed_mentions: { parse: [] }, ...data } });
const option = (name, required) => ({ type: 3, name, description: "d", required });

async function open(options?) {
  const fake = await new FakeDiscord({ deadlineMs: 20_000, ...options }).listen();
  onTestFinished(() => fake.close());
  const interaction = fake.open(fake.payload(2, "ana", {}));
  const { id, token } = interaction.payload;
  async function call(method, path, body) {
    const headers = { authorization: `Bot ${fake.app.token}`, "content-type": "application/json" };
    const response = await fetch(`${fake.url}/api/v10${path}`, { method, headers, body: JSON.stringify(body) });
    return response.ok ? "taken" : (await response.json()).code;
  }
  return {
    fake,
    interaction,
    respond: (body) => call("POST", `/interactions/${id}/${token}/callback`, body),
    edit: (body) => call("PATCH", `/webhooks/${fake.app.id}/${token}/messages/%40original`, body),
    register: (body) => call("PUT", `/applications/${fake.app.id}/commands`, body),
  };
}

test.each([
  ["long content", message({ content: "x".repeat(2001) })],
  ["a long title", message({ embeds: [{ title: "x".repeat(257) }] })],
  ["over 6,000 characters of embeds", message({ embeds: Array(2).fill({ description: "x".repeat(3001) }) })],
  ["an empty field", message({ embeds: [{ fields: [{ name: "a", value: "" }] }] })],
  ["an image without its file", message({ embeds: [{ image: { url: "attachment://chart.png" } }] })],
  ["a sixth row", message({ components: [..."abcdef"].map((id) => row(id)) })],
  ["a sixth button", message({ components: [row(..."abcdef")] })],
  ["a repeated custom_id", message({ components: [row("a"), row("a")] })],
  ["a long custom_id", message({ components: [row("a".repeat(101))] })],
  ["content beside the components flag", message({ flags: 32768, content: "a", components: [row("a")] })],
  ["another flag on a deferral", { type: 5, data: { flags: 32768 } }],
  ["an update in answer to a command", { type: 6 }],
  ["a sixth input", { type: 9, data: { custom_id: "f", title: "t", components: [..."abcdef"].map(input) } }],
])("refuses %s", async (_, response) => {
  const { fake, respond } = await open();
  expect(await respond(response)).toBe(50035);
  expect(fake.violations).toHaveLength(1);
});

test.each([
  ["a capital letter", { name: "Loan", description: "d" }],
  ["optional before required", { name: "loan", description: "d", options: [option("a", false), option("b", true)] }],
  ["a long description", { name: "loan", description: "d".repeat(101) }],
  ["user installs that are not enabled", { name: "loan", description: "d", integration_types: [1] }],
])("refuses a command with %s", async (_, command) => {
  const { fake, register } = await open();
  fake.app.installs = [0];
  expect(await register([command])).toBe(50035);
});

test("takes one first response, which fixes who can see the message, and edits until the token expires", async () => {
  const { fake, interaction, respond, edit } = await open();
  expect(await edit({ content: "early" })).toBe(10015);
  expect(await respond(message({}))).toBe(50006);
  expect(await respond({ type: 5, data: { flags: 64 } })).toBe("taken");
  expect(await respond({ type: 5 })).toBe(40060);
  expect(await edit({ content: "hello", flags: 0 })).toBe("taken");
  expect(interaction.original()).toMatchObject({ content: "hello", flags: 64 });
  expect(fake.violations).toContain("a message was sent with mentions on");
  interaction.expiresAt = Date.now();
  expect(await edit({ content: "late" })).toBe(50027);
});

test("forgets an interaction that is not acknowledged in time", async () => {
  const { interaction, respond } = await open({ deadlineMs: 1 });
  await expect(interaction.done).rejects.toThrow("did not respond");
  expect(await respond({ type: 5 })).toBe(10062);
});

test("keeps old files on an edit unless attachments says otherwise", async () => {
  const { interaction } = await open();
  const upload = [{ key: "files[0]", name: "chart.png", data: Buffer.from("png") }];
  interaction.respond({ type: 5 });
  interaction.edit({}, upload);
  expect(interaction.edit({}, upload).files).toHaveLength(2);
  expect(interaction.edit({ attachments: [{ id: "0" }] }, upload).files).toHaveLength(1);
});
