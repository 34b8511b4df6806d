import { expect, test } from "../support/fixtures.js";
import { signIn, signOut } from "../support/session.js";

/** What can go wrong with a form that has `data-submit`. */
export function walkSending() {
  test("after the login has expired, signing in in another tab lets the form go", async ({ form, page }) => {
    await form.type(form.title, "Nach der Pause");
    const otherTab = await page.context().newPage();
    await signOut(otherTab);
    await form.saveInVain();
    await expect(form.summary).toContainText("Ihre Sitzung ist abgelaufen.");

    await signIn(otherTab);
    await otherTab.close();
    await form.expectSaved({});
    await form.save();
    await form.expectSaved({ title: "Nach der Pause" });
  });

  test("a server's failure is named, and a double click then sends once", async ({ form, page }) => {
    await form.type(form.title, "500");
    await form.addLine("Folie", "7");
    await form.saveInVain();
    await expect(form.summary).toContainText("Der Server konnte das nicht speichern (Fehler 500).");
    await expect(form.title).toHaveValue("500");

    await form.type(form.title, "Zweiter Versuch");
    const sent = [];
    let clicking;
    // The answer waits for the second click, as that of a distant server would.
    await page.route(/\/orders\/\d+/, async (route) => {
      sent.push(route.request().method());
      await clicking;
      await route.continue();
    });
    clicking = form.saveButton.dblclick();
    await clicking;
    await form.expectList();
    expect(sent).toHaveLength(1);
    await form.expectSaved({
      title: "Zweiter Versuch",
      lines: [...form.before.lines, { id: expect.any(Number), article: "Folie", quantity: 7 }],
    });
  });
}

/** A view that knows nothing of JSON prints its form again, or redirects. */
export function walkHtmlAnswers() {
  test("errors are read from a page, and a redirect is followed", async ({ form, page }) => {
    await page.route(/\/orders\/\d+/, (route) =>
      route.continue({ headers: { ...route.request().headers(), accept: "text/html", "x-requested-with": undefined } }),
    );
    await form.setDate("7.3.2027");
    await form.removeLine(0);
    await form.type(form.articles.nth(1), "Kupferrohr");
    await form.saveInVain();
    await form.expectError(form.date, "Sonntags wird nicht geliefert.");
    await form.expectErrorOnlyInLine(1, "Dieser Artikel ist ausverkauft.");

    await form.setDate("8.3.2027");
    await form.removeLine(1);
    await form.saveButton.click();
    await expect(page).toHaveURL("/orders");
    await form.expectSaved({ date: "2027-03-08", lines: [form.before.lines[1]] });
  });
}
