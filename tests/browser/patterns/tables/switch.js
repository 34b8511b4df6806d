const input = (attributes = "") =>
  `<label class="switch switch-js"><input type="checkbox" name="alerts" ${attributes}> Alerts</label>`;

export default {
  patterns: ["switch"],
  html: input(),
  roles: [
    { rule: "It is a switch, named by its label", has: 'switch "Alerts"' },
    {
      rule: "It says whether it is on",
      trials: [{ has: "switch checked=false" }, { html: input("checked"), has: "switch checked" }],
    },
    {
      rule: "It has the description that its input names",
      html: `${input('aria-describedby="hint"')}<p id="hint">By text message</p>`,
      has: 'switch description="By text message"',
    },
    {
      rule: "Switches in a fieldset are in its group",
      html: `<fieldset><legend>Mail</legend>${input()}</fieldset>`,
      has: 'group "Mail" > switch "Alerts"',
    },
  ],
  keys: [
    {
      key: "Space",
      does: "Turns it on or off",
      trials: [
        { from: "Tab", press: "Space", focus: 'switch "Alerts" checked', posts: ["alerts=on"] },
        { from: "Tab Space", press: "Space", focus: 'switch "Alerts" checked=false', posts: [] },
      ],
    },
  ],
};
