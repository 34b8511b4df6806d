const toggle = (attributes = "") => `<button class="toggle toggle-js" ${attributes}>Bold</button>`;

export default {
  patterns: ["button"],
  html: toggle(),
  roles: [
    { rule: "It is a button, named by its text", has: 'button "Bold"' },
    {
      rule: "It says whether it is pressed",
      trials: [{ has: "button pressed=false" }, { html: toggle('aria-pressed="true"'), has: "button pressed" }],
    },
    {
      rule: "It has the description that its author names",
      html: `${toggle('aria-describedby="hint"')}<p id="hint">For stress</p>`,
      has: 'button description="For stress"',
    },
    { rule: "It says when it is disabled", html: toggle("data-disabled"), has: 'button "Bold" disabled' },
  ],
  keys: [
    {
      key: "Enter, Space",
      does: "Presses or releases it",
      from: "Tab",
      trials: [
        { press: "Enter", focus: 'button "Bold" pressed' },
        { from: "Tab Space", press: "Space", focus: 'button "Bold" pressed=false' },
      ],
    },
  ],
};
