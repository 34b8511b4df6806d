import { expect, test } from "../support/fixtures.js";

const SOLD_OUT = "Dieser Artikel ist ausverkauft.";

export function walkErrors() {
  test("errors land on the association and the date, and the other edits outlive them", async ({ form, page }) => {
    await form.chooseSupplier("Stahlhandel Kiel");
    await form.choose(form.labels, "Zerbrechlich");
    await form.setDate("7.3.2027");
    await form.type(form.weight, "1.234,5");
    await form.notify.press("Space");
    await form.upload("plan.pdf");
    await form.removeFile("angebot.pdf");

    // The second round sends the refused form untouched.
    for (let round = 0; round < 2; round++) {
      await form.saveInVain();
      await form.expectError(form.supplier, "Dieser Lieferant ist gesperrt.");
      await form.expectError(form.date, "Sonntags wird nicht geliefert.");
      await expect(form.summary).not.toContainText(/delivery_on|Value error/);
      await expect(form.supplier).toHaveValue("Stahlhandel Kiel");
      await expect(form.notify).not.toBeChecked();
    }
    await form.expectSaved({});

    await form.chooseSupplier("Holzwerk Bonn");
    await form.setDate("8.3.2027");
    await expect(page.getByText(/gesperrt|Sonntags/).filter({ visible: true })).toHaveCount(0);
    await form.save();
    await form.expectSaved({
      supplier: "Holzwerk Bonn",
      labels: [],
      date: "2027-03-08",
      weight: 1234.5,
      notify: false,
      attachments: ["plan.pdf"],
    });
  });

  test("an error lands on the row after a deleted one", async ({ form }) => {
    const [, tape, pallet] = form.before.lines;
    await form.removeLine(0);
    await form.type(form.articles.nth(1), "Kupferrohr");
    await form.saveInVain();
    await form.expectArticles(["Klebeband", "Kupferrohr"]);
    await form.expectErrorOnlyInLine(1, SOLD_OUT);
    await expect(form.summary.getByRole("link", { name: SOLD_OUT })).toBeVisible();
    await expect(form.summary).toBeFocused();

    await form.type(form.articles.nth(1), "Kiste");
    await form.save();
    await form.expectSaved({ lines: [tape, { ...pallet, article: "Kiste" }] });
  });

  test("an error lands on a row that was moved, and the order outlives it", async ({ form }) => {
    const [box, tape, pallet] = form.before.lines;
    await form.type(form.articles.first(), "Kupferrohr");
    await form.moveDown(0);
    await form.addLine("Folie", "7");
    for (const index of [3, 2, 1]) await form.moveUp(index);
    for (let round = 0; round < 2; round++) {
      await form.saveInVain();
      await form.expectArticles(["Folie", "Klebeband", "Kupferrohr", "Palette"]);
      await form.expectErrorOnlyInLine(2, SOLD_OUT);
    }

    await form.type(form.articles.nth(2), "Karton");
    await form.save();
    await form.expectSaved({ lines: [{ id: expect.any(Number), article: "Folie", quantity: 7 }, tape, box, pallet] });
  });

  test("an error of the whole order is in the summary", async ({ form }) => {
    await form.chooseShipping("Express");
    await form.type(form.weight, "2500");
    await form.saveInVain();
    await expect(form.summary).toBeVisible();
    await expect(form.summary).toContainText("Express ist nur bis 2.000 kg möglich.");

    await form.chooseShipping("Abholung");
    await form.save();
    await form.expectSaved({ shipping: "pickup", weight: 2500 });
  });
}
