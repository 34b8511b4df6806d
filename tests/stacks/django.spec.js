import { expect, test } from "./support/fixtures.js";
import { pdf } from "./support/order-form.js";
import { walkApp } from "./walks/index.js";

walkApp(["", "fetch"]);

for (const submit of ["", "fetch"]) {
  test.describe(`files in the form, ${submit || "native"}`, () => {
    test.use({ submit });

    test("new files replace the saved ones", async ({ form, page }) => {
      await expect(page.getByRole("link", { name: form.before.deliveryNote })).toBeVisible();
      await form.pickFile("Lieferschein", pdf(`neu-${form.id}.pdf`));
      await form.pickFile("Rechnung", pdf(`neu-${form.id}.pdf`));
      await form.save();
      await form.expectSaved({ deliveryNote: `neu-${form.id}.pdf`, invoice: `neu-${form.id}.pdf` });
    });

    test("saved files are removed, from the list and by Django's own box", async ({ form, page }) => {
      await form.removeFile(form.before.deliveryNote);
      await page.getByText("Zurücksetzen").click();
      await form.save();
      await form.expectSaved({ deliveryNote: undefined, invoice: undefined });
    });
  });
}

test("a blank number without data-value-format is not read as thousands", async ({ form, page }) => {
  const volume = page.getByRole("spinbutton", { name: "Volumen" });
  await form.type(volume, "3,125");
  await form.setDate("7.3.2027");
  await form.saveInVain();
  await expect(volume).toHaveValue("3,125");
  await form.setDate("8.3.2027");
  await form.save();
  await form.expectSaved({ volume: "3.125", date: "2027-03-08" });
});

test("a new row that is left blank is ignored, also between moved ones", async ({ form, page }) => {
  const [box, tape, pallet] = form.before.lines;
  await page.getByRole("button", { name: "Position hinzufügen" }).click();
  await form.moveUp(3);
  await form.moveDown(0);
  await form.save();
  await form.expectSaved({ lines: [tape, box, pallet] });
});
