import { expect, test } from "../support/fixtures.js";
import { signIn, signOut } from "../support/session.js";

/** What can go wrong with a form that has `data-submit`. */
export function walkSending() {
  test("after the login has expired, signing in in another tab lets the form go", async ({ form, signedIn }) => {
    await form.type(form.title, "Nach der Pause");
    const otherTab = await signedIn.newPage();
    await signOut(otherTab);
    await form.saveInVain();
    await expect(form.summary).toContainText(EXPIRED);

    await signIn(otherTab);
    await form.expectSaved({});
    await form.save();
    await form.expectSaved({ title: "Nach der Pause" });
  });

  test("a server's failure is named, and a double click then sends once", async ({ form, page }) => {
    await form.type(form.title, "500");
    await form.addLine("Folie", "7");
    await form.saveInVain();
    await expect(form.summary).toContainText(FAILED);
    await expect(form.title).toHaveValue("500");

    await form.type(form.title, "Zweiter Versuch");
    const sent = [];
    page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
    await form.saveButton.dblclick();
    await form.expectList();
    expect(sent).toHaveLength(1);
    await form.expectSaved({
      title: "Zweiter Versuch",
      lines: [...form.before.lines, { id: expect.any(Number), article: "Folie", quantity: 7 }],
    });
  });
}
const EXPIRED = /melden/;
const FAILED = /Server/;
