export async function signIn(page) {
  await page.goto("/login");
  await page.getByLabel("Passwort").fill("demo");
  await page.keyboard.press("Enter");
  await page.waitForURL("/orders");
}

export async function signOut(page) {
  await page.goto("/orders");
  await page.getByRole("button", { name: "Abmelden" }).click();
  await page.waitForURL("/login");
}
