export default {
  patterns: [],
  html: `<div class="pw-masked-input masked-input-js" data-mask="99-99"><label for="m">Code</label>
    <input id="m" name="m" value="1234" required></div>`,
  roles: [{ rule: "The field is a text box with the control's name", has: 'textbox "Code" value=12-34' }],
  keys: [
    {
      key: "Backspace, Delete",
      does: "Beside a separator, delete the character beyond it",
      trials: [
        { from: "Tab End ArrowLeft ArrowLeft", press: "Backspace", has: "textbox value=13-4" },
        { from: "Tab Home ArrowRight ArrowRight", press: "Delete", has: "textbox value=12-4" },
      ],
    },
  ],
};
