export default {
  patterns: ["button"],
  html: '<div class="clipboard clipboard-js"><label for="l">Link</label><input id="l" value="7Q2M" readonly></div>',
  roles: [{ rule: "The button has a name", has: ['button "Copy"', 'textbox "Link" value=7Q2M'] }],
  keys: [
    {
      key: "Enter, Space",
      does: "On the button, copy the text",
      from: "Tab Tab",
      has: 'status > StaticText "Copied"',
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
  ],
};
