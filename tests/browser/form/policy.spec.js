/** The conformance suite has each kind's own page. These are the form's further ones. */
import { demoNames, readDemo } from "../../../scripts/examples.mjs";
import { send } from "../../../scripts/server/http.mjs";
import { expect, STRICT_POLICY, test } from "../support/fixtures.js";

for (const name of demoNames().filter((each) => each.startsWith("form-"))) {
  test(`${name} validates under a strict policy, which refuses only the probe for eval`, async ({
    page,
    server,
    demo,
    errors,
  }) => {
    const { html } = readDemo(name);
    const headers = { "content-security-policy": STRICT_POLICY };
    server.routes.set(`/${name}.html`, (_, response) => send(response, html, { headers }));
    await demo(name);
    await page.evaluate(() =>
      Promise.all(
        [...document.querySelectorAll(".form-js")].map(async (form) => (await window.Partwise.get(form)).validate()),
      ),
    );
    const probes = /<form(?![^>]*interpreter)[^>]*data-schema/.test(html)
      ? [expect.stringContaining("return true")]
      : [];
    await expect.poll(() => page.evaluate(() => window.violations)).toEqual(probes);
    expect(errors.splice(0).filter((error) => !/Trusted/.test(error))).toEqual([]);
  });
}
