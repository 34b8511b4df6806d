const pages = (attributes) => `<nav class="pagination pagination-js" data-total-pages="3" ${attributes}></nav>`;
const buttons = (page) => pages(`data-type="button" data-default-page="${page}"`);

export default {
  patterns: ["button", "link"],
  html: buttons(2),
  roles: [
    { rule: "It is a named landmark", source: "own", has: 'navigation "Pagination"' },
    {
      rule: "The pages are named links or buttons, of which one is current",
      trials: [
        { has: ['button "Page 2" @aria-current=page', 'button "Page 1" !@aria-current'] },
        { html: pages(""), has: ['link "Page 1" @aria-current=page', 'link "Next page"'] },
      ],
    },
    {
      rule: "An arrow that leads nowhere is disabled",
      trials: [
        { html: buttons(1), has: 'button "Previous page" disabled' },
        { html: pages(""), has: 'link "Previous page" disabled' },
      ],
    },
  ],
  keys: [
    {
      key: "Tab",
      does: "Goes through the arrows and the pages",
      source: "native",
      press: "Tab Tab",
      focus: 'button "Page 1"',
    },
    {
      key: "Enter, and Space on a button",
      does: "Goes to that page",
      trials: [
        { from: "Tab Tab", press: "Space", focus: 'button "Page 1" @aria-current=page' },
        { from: "Tab", press: "Enter", focus: 'button "Page 1" @aria-current=page' },
        {
          html: buttons(3),
          from: "Tab",
          press: "Enter",
          focus: 'button "Previous page"',
          has: '* "Page 2" @aria-current',
        },
      ],
    },
  ],
};
