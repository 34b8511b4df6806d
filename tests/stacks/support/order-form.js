import { expect } from "@playwright/test";
import { mounted } from "../../browser/support/fixtures.js";

export const pdf = (name) => ({ name, mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.4\n%%EOF\n") });

/** Works an order's edit form as a visitor does. The four apps label it alike. */
export class OrderForm {
  constructor(page, id) {
    this.page = page;
    this.id = id;
    const field = (role, name) => page.getByRole(role, { name: new RegExp(`^${name}`) });
    this.title = field("textbox", "Bezeichnung");
    this.supplier = field("combobox", "Lieferant");
    this.warehouse = field("combobox", "Lager");
    this.labels = field("combobox", "Merkmale");
    this.weight = field("spinbutton", "Gewicht");
    this.notify = field("checkbox", "Bestätigung senden");
    this.articles = field("textbox", "Artikel");
    this.quantities = field("spinbutton", "Menge");
    this.dateSelects = field("group", "Liefertermin").getByRole("combobox");
    this.date = field("textbox", "Liefertermin").or(this.dateSelects).first();
    this.saveButton = field("button", "Speichern");
    this.summary = page.locator('[data-part="error-summary"]');
  }

  async open(submit) {
    await this.page.goto(`/orders/${this.id}/edit${submit && `?submit=${submit}`}`);
    await mounted(this.page);
    this.before = await this.saved();
  }

  /** What the server has stored, in one shape for all apps. */
  async saved() {
    const response = await this.page.request.get(`/orders/${this.id}`, { headers: { Accept: "application/json" } });
    await expect(response).toBeOK();
    const order = await response.json();
    const fileName = (url) => url?.split("/").at(-1);
    return {
      title: order.title,
      supplier: order.supplier.name,
      warehouse: order.warehouse,
      shipping: order.shipping,
      labels: order.labels,
      date: order.delivery_on,
      weight: Number(order.weight),
      volume: order.volume,
      notify: order.notify,
      lines: order.lines.map(({ id, article, quantity }) => ({ id, article, quantity: Number(quantity) })),
      attachments: order.attachments.map(({ name }) => name),
      deliveryNote: fileName(order.delivery_note),
      invoice: fileName(order.invoice),
    };
  }

  /** The server has these changes, and no others. */
  async expectSaved(changes) {
    expect(await this.saved()).toEqual({ ...this.before, ...changes });
  }

  async type(input, text) {
    await input.click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Tab");
  }

  option(name) {
    return this.page.getByRole("listbox").getByRole("option", { name, exact: true });
  }

  async search(text) {
    await this.supplier.click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.type(text);
  }

  async chooseSupplier(name) {
    const [, town] = name.split(" ");
    await this.search(town);
    await expect(this.page.getByRole("listbox").getByRole("option")).toHaveText(Array(3).fill(new RegExp(town)));
    await this.option(name).click();
  }

  async choose(select, ...names) {
    await select.click();
    for (const name of names) await this.option(name).click();
    if (select === this.labels) await this.page.keyboard.press("Escape");
    await expect(this.page.getByRole("listbox")).toBeHidden();
  }

  async chooseShipping(name) {
    await this.page.getByText(name, { exact: true }).click();
  }

  async setDate(text) {
    if (!(await this.dateSelects.count())) return this.type(this.date, text);
    for (const [index, number] of text.split(".").entries()) await this.dateSelects.nth(index).selectOption(number);
  }

  rowButton(name, index) {
    return this.page.getByRole("button", { name, exact: true }).nth(index);
  }

  async addLine(article, quantity) {
    const count = await this.articles.count();
    await this.page.getByRole("button", { name: "Position hinzufügen" }).click();
    await expect(this.articles.nth(count)).toBeFocused();
    await this.page.keyboard.type(article);
    await this.type(this.quantities.nth(count), quantity);
  }

  removeLine(index) {
    return this.rowButton("Entfernen", index).click();
  }

  moveUp(index) {
    return this.rowButton("Nach oben", index).click();
  }

  moveDown(index) {
    return this.rowButton("Nach unten", index).click();
  }

  async expectArticles(articles) {
    await expect.poll(() => this.articles.evaluateAll((all) => all.map(({ value }) => value))).toEqual(articles);
  }

  async pickFile(label, file) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.getByRole("button", { name: new RegExp(`^${label}.* auswählen`) }).click();
    await (await chooser).setFiles(file);
  }

  async upload(name) {
    await this.pickFile("Anhänge", pdf(name));
    await expect(this.page.getByText(`Hochgeladen: ${name}`)).toBeAttached();
  }

  async removeFile(name) {
    const button = this.page.getByRole("button", { name: `${name} entfernen` });
    await button.click();
    await expect(button).toHaveCount(0);
  }

  async save() {
    await this.saveButton.click();
    await this.expectList();
  }

  async expectList() {
    await expect(this.page.getByText("Bestellung gespeichert.")).toBeVisible();
    await expect(this.page).toHaveURL("/orders");
  }

  /** Sends the form, and waits until the page has the server's refusal. */
  async saveInVain() {
    const staysOnPage = await this.page.locator("form[data-submit]").count();
    const answered = staysOnPage
      ? this.page.waitForResponse((response) => response.request().method() !== "GET")
      : this.page.waitForEvent("load");
    await this.saveButton.click();
    await answered;
    await expect(this.page.locator("form[aria-busy=true]")).toHaveCount(0);
    await mounted(this.page);
  }

  /** The control is marked and described by the message, which is in sight outside the summary. */
  async expectError(control, message) {
    await expect(control).toHaveAttribute("aria-invalid", "true");
    await expect(control).toHaveAccessibleDescription(new RegExp(message));
    await expect(this.page.locator('[data-part="error"]', { hasText: message }).first()).toBeVisible();
  }

  async expectErrorOnlyInLine(index, message) {
    await this.expectError(this.articles.nth(index), message);
    await expect(this.articles.and(this.page.locator("[aria-invalid=true]"))).toHaveCount(1);
  }
}
