const html = `<div class="file-upload file-upload-js"><label for="f">Receipts</label>
  <input id="f" type="file" name="receipts" onclick="this.dataset.isAsked = true; return false"></div>`;

export default {
  patterns: ["button"],
  html,
  roles: [{ rule: "The button has the field's name and its own", has: 'button "Receipts Choose a file"' }],
  keys: [
    {
      key: "Enter, Space",
      does: "On the button, open the browser's file chooser",
      from: "Tab",
      holds: () => !!document.getElementById("f").dataset.isAsked,
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
  ],
};
