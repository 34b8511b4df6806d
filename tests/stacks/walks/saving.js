import { expect, test } from "../support/fixtures.js";

export function walkSaving() {
  test("an untouched form saves what was there", async ({ form }) => {
    await expect(form.supplier).toHaveValue("Papierfabrik Trier");
    await expect(form.weight).toHaveValue("1.250,5");
    await form.save();
    await form.expectSaved({ date: "2027-03-04", weight: 1250.5, notify: true, attachments: ["angebot.pdf"] });
  });

  test("every field saves its edit", async ({ form }) => {
    const [box, tape] = form.before.lines;
    await form.type(form.title, "Größe & Maß");
    await form.chooseSupplier("Holzwerk Lübeck");
    await form.choose(form.warehouse, "West");
    await form.chooseShipping("Abholung");
    await form.choose(form.labels, "Sperrig");
    await form.setDate("1.12.2027");
    await form.type(form.weight, "3,125");
    await form.notify.press("Space");
    await form.type(form.quantities.first(), "2500");
    await form.removeLine(2);
    await form.addLine("Folie", "7");
    await form.moveUp(2);
    await form.moveUp(1);
    await form.moveDown(1);
    await form.upload("plan.pdf");
    await form.removeFile("angebot.pdf");
    await form.save();
    await form.expectSaved({
      title: "Größe & Maß",
      supplier: "Holzwerk Lübeck",
      warehouse: "west",
      shipping: "pickup",
      labels: ["fragile", "bulky"],
      date: "2027-12-01",
      weight: 3.125,
      notify: false,
      lines: [{ id: expect.any(Number), article: "Folie", quantity: 7 }, tape, { ...box, quantity: 2500 }],
      attachments: ["plan.pdf"],
    });
  });

  test("lists that were emptied are saved empty", async ({ form }) => {
    await form.choose(form.labels, "Zerbrechlich");
    for (const _ of form.before.lines) await form.removeLine(0);
    await form.removeFile("angebot.pdf");
    await form.save();
    await form.expectSaved({ labels: [], lines: [], attachments: [] });
  });
}
