const pad = (host = "") => `<div class="signature-pad signature-pad-js" ${host}>
  <label for="s">Sign here</label><input id="s" name="s"></div>`;
const signed = pad(`data-default-paths='["M10 10L60 10L60 40Z"]'`);

export default {
  html: pad(),
  roles: [
    { rule: "The pad is named by its label", source: "own", has: 'group "Sign here" focusable' },
    {
      rule: "A button to clear it shows once it is signed",
      source: "own",
      trials: [{ lacks: 'button "Clear signature"' }, { html: signed, has: 'button "Clear signature"' }],
    },
  ],
  keys: [
    {
      key: "Enter, Space",
      where: "The clear button",
      does: "Clears the signature, and moves the focus to the pad",
      source: "own",
      html: signed,
      from: "Tab Tab",
      focus: 'group "Sign here"',
      posts: ["s="],
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
  ],
};
