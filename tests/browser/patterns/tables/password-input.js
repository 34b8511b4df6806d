export default {
  patterns: ["button"],
  html: `<div class="password-input password-input-js"><label for="p">Password</label>
    <input id="p" type="password" name="p" value="abc"></div>`,
  roles: [{ rule: "The button's name says what it will do", has: 'button "Show password" !pressed' }],
  keys: [
    {
      key: "Enter, Space",
      does: "On the button, show or hide the password",
      trials: [
        { from: "Tab Tab", press: "Enter", focus: 'button "Hide password"', has: "textbox value=abc" },
        { from: "Tab Tab Enter", press: "Space", focus: 'button "Show password"', lacks: "textbox value=abc" },
      ],
    },
  ],
};
