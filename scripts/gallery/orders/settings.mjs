/** The settings page, which posts in the ordinary way. */
import { options, value } from "./markup.mjs";

export const CURRENCIES = { EUR: "Euro", GBP: "Pound sterling", USD: "US dollar" };
export const SCHEMES = { auto: "Like the system", light: "Light", dark: "Dark" };

const radio =
  (chosen) =>
  ([scheme, label]) =>
    `<label><input type="radio" name="scheme" value="${scheme}"${scheme === chosen ? " checked" : ""}> ${label}</label>`;

export const settingsForm = ({ name, currency, scheme, digest }) => `
  <div class="pw-stack pw-stack--tight"><h1>Settings</h1><p class="pw-muted">How the shop looks and behaves.</p></div>
  <div class="pw-stack pw-stack--loose pw-narrow">
    <form class="pw-card pw-form form-js" method="post" action="orders-settings.html" data-guard>
      <header><h2>Shop</h2><p>Everyone who works here sees these.</p></header>
      <div class="pw-grid">
        <div data-part="field"><label for="name">Name</label><input class="pw-input" id="name" name="name" ${value(name)} required maxlength="30"></div>
        <div data-part="field"><label for="currency">Currency</label>
          <div class="pw-select select-js"><select id="currency" name="currency">${options(CURRENCIES, currency)}</select></div></div>
      </div>
      <fieldset class="pw-radio-group radio-group-js" data-orientation="horizontal"><legend>Colours</legend>${Object.entries(SCHEMES).map(radio(scheme)).join("")}</fieldset>
      <label class="pw-switch switch-js"><input type="checkbox" name="digest"${digest ? " checked" : ""}> Send a summary each morning</label>
      <footer><button class="pw-button pw-button--primary">Save the settings</button></footer>
    </form>
    <section class="pw-card">
      <header><h2>Keyboard</h2><p>Press <kbd class="pw-kbd">N</kbd> for a new order, and <kbd class="pw-kbd">/</kbd> to filter the list.</p></header>
      <div><label class="pw-switch switch-js"><input type="checkbox" class="hotkey-js" data-single-keys-switch checked> Single-key shortcuts</label></div>
    </section>
    <form class="pw-card" method="post" action="orders-settings.html">
      <header><h2>Sample data</h2><p>Bring back the orders and settings that the shop started with.</p></header>
      <footer><button class="pw-button pw-button--danger confirm-js" name="reset" value="all" data-title="Start again?"
        data-message="Your changes are lost." data-confirm-label="Start again">Reset the shop</button></footer>
    </form>
  </div>`;
