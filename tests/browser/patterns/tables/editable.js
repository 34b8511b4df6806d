const editable = (attributes = "") => `<div class="editable editable-js" ${attributes}><label for="t">Title</label>
  <input id="t" name="title" value="Spring"></div>`;

export default {
  patterns: ["button"],
  html: editable(),
  roles: [
    {
      rule: "The preview and the button tell which field they belong to",
      has: ['button "Spring" description=Title', 'button "Edit" description="Title: Spring"'],
      lacks: "textbox",
    },
  ],
  keys: [
    {
      key: "Tab",
      where: "To the preview",
      does: "Starts an edit, unless `data-activation-mode` asks for something else",
      source: "own",
      press: "Tab",
      focus: 'textbox "Title" value=Spring',
    },
    {
      key: "Enter, Space",
      where: "On the preview or the edit button",
      does: "Start an edit",
      html: editable('data-activation-mode="dblclick"'),
      focus: 'textbox "Title"',
      trials: [
        { from: "Tab", press: "Enter" },
        { from: "Tab Tab", press: "Space" },
      ],
    },
    {
      key: "Enter",
      where: "In the input",
      does: "Keeps the text, and moves the focus to the edit button",
      source: "own",
      from: 'Tab "May"',
      press: "Enter",
      focus: 'button "Edit" description="Title: May"',
      posts: ["title=May"],
    },
    {
      key: "Escape",
      where: "In the input",
      does: "Goes back to the text from before",
      source: "own",
      from: 'Tab "May"',
      press: "Escape",
      focus: 'button "Edit"',
      posts: ["title=Spring"],
    },
  ],
};
