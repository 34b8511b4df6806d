export default {
  html: `<div class="password-input password-input-js"><label for="secret">Password</label>
    <input id="secret" type="password" value="hunter"></div>`,
  tab: [
    { press: "Tab", says: "Password password text", never: "hunter" },
    { press: "Tab", says: ["Show password", "button"] },
  ],
  cursor: [{ press: "Down Down", says: ["password text", "Show password"], never: "hunter" }],
  changes: { "says that the password shows": [{ press: "Tab Tab Return", once: "The password is shown" }] },
};
