const dialog = (attributes = "", body = '<label>Name <input name="name"></label>') => `
  <div class="dialog dialog-js" ${attributes}><button data-part="trigger">Rename</button><div data-part="content">
    <h2 data-part="title">Change the project</h2><p data-part="description">Links keep working.</p>
    ${body}<button data-part="close-trigger">Cancel</button></div></div>`;

export default {
  html: dialog(),
  tab: [
    { press: "Tab", says: ["Rename collapsed push button", "opens dialog"] },
    { press: "Return", says: ["Change the project", "dialog", "Links keep working", "Name entry"] },
    { press: "Tab", says: "Cancel push button" },
    { press: "Return", says: "Rename" },
  ],
  cursor: [
    { press: "Down", says: "Rename collapsed push button" },
    { press: "Down", says: "After", never: "project" },
  ],
  changes: {
    "an alert reads its question": {
      html: dialog('data-role="alertdialog"', ""),
      steps: [{ press: "Tab Return", says: ["Change the project", "Links keep working", "Cancel push button"] }],
    },
    "one inside another is spoken": {
      html: dialog("", dialog().replace("Change the project", "Second thoughts")),
      steps: [{ press: "Tab Return Return", says: ["Second thoughts", "Name entry"] }],
    },
    "one that a menu opens is spoken": {
      html: `<div class="menu menu-js"><button data-part="trigger">Actions</button><div data-part="content">
        <button data-part="item" data-value="rename" commandfor="rename" command="--open">Rename</button></div></div>
        <div id="rename" class="dialog dialog-js"><div data-part="content"><h2>Change the project</h2>
        <label>Name <input></label></div></div>`,
      steps: [{ press: "Tab Return Return", says: ["Change the project", "Name entry"] }],
    },
  },
};
