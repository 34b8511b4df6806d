import { expect, test } from "../support/fixtures.js";
import { pdf } from "../support/order-form.js";
import { signIn, signOut } from "../support/session.js";

/** The requests that fields make by themselves, however the form is sent. */
export function walkRemoteFields() {
  test("the search reaches its last page, and says when nothing matches", async ({ form, page }) => {
    await form.search("xyz");
    await expect(page.locator('.combobox [data-part="empty"]')).toBeVisible();
    await form.search("a");
    await form.option("Holzwerk Aachen").hover();
    await expect(async () => {
      await page.mouse.wheel(0, 2000);
      await expect(form.option("Stahlhandel Ulm")).toBeInViewport({ timeout: 250 });
    }).toPass({ intervals: [0], timeout: 15_000 });
    await form.option("Stahlhandel Ulm").click();
    await form.save();
    await form.expectSaved({ supplier: "Stahlhandel Ulm" });
  });

  test("a refused upload shows the server's reason", async ({ form, page }) => {
    await form.pickFile("Anhänge", { name: "notiz.txt", mimeType: "text/plain", buffer: Buffer.from("Notiz") });
    await expect(page.getByRole("listitem").filter({ hasText: "notiz.txt" })).toContainText("Das ist keine PDF-Datei.");
    await form.removeFile("notiz.txt");
    await form.save();
    await form.expectSaved({});
  });

  test("an upload that met an expired login goes when it is tried again", async ({ form, page, stack }) => {
    const otherTab = await page.context().newPage();
    await signOut(otherTab);
    await form.pickFile("Anhänge", pdf("plan.pdf"));
    // REST framework answers 403 with a reason of its own.
    const reason = stack === "django" ? "Anmeldedaten fehlen." : "Ihre Sitzung ist abgelaufen.";
    await expect(page.getByRole("listitem").filter({ hasText: "plan.pdf" })).toContainText(reason);

    await signIn(otherTab);
    await otherTab.close();
    await page.getByRole("button", { name: "plan.pdf erneut hochladen" }).click();
    await expect(page.getByText("Hochgeladen: plan.pdf")).toBeAttached();
    await form.save();
    await form.expectSaved({ attachments: ["angebot.pdf", "plan.pdf"] });
  });
}
