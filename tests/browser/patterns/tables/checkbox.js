const box = (label, input = "", host = "") =>
  `<label class="checkbox checkbox-js" ${host}><input type="checkbox" ${input}> ${label}</label>`;
const PARTS = `<div class="checkbox checkbox-js" data-name="news"><label data-part="root"><input data-part="hidden-input">
  <span data-part="control"></span><span data-part="label">News</span></label></div>`;
const ALL =
  box("All", "", 'data-select-all="f"') + box("A", 'name="f" value="a" checked') + box("B", 'name="f" value="b"');

export default {
  patterns: ["checkbox"],
  html: box("News", 'name="news"'),
  roles: [
    { rule: "It is a checkbox, named by its label", has: 'checkbox "News"', trials: [{}, { html: PARTS }] },
    {
      rule: "It is checked, not checked or mixed",
      html: ALL,
      has: ['checkbox "A" checked=true', 'checkbox "B" checked=false', 'checkbox "All" checked=mixed'],
    },
    {
      rule: "Checkboxes in a fieldset are in its group, and each has its description",
      html: `<fieldset><legend>Mail</legend>${box("News", 'aria-describedby="hint"')}<p id="hint">Weekly</p></fieldset>`,
      has: 'group "Mail" > checkbox description=Weekly',
    },
  ],
  keys: [
    {
      key: "Space",
      does: "Ticks or unticks it. A mixed one becomes ticked.",
      from: "Tab",
      press: "Space",
      trials: [
        { focus: "checkbox checked=true", posts: ["news=on"] },
        { html: PARTS, from: "Tab Space", focus: "checkbox checked=false", posts: [] },
        { html: ALL, focus: 'checkbox "All" checked=true', posts: ["f=a", "f=b"] },
      ],
    },
  ],
};
