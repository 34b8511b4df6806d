export default {
  html: `<div class="progress progress-js"><label for="b">Upload</label><progress id="b" value="35" max="50"></progress></div>`,
  roles: [
    {
      rule: "It has a name, a value and bounds",
      source: "native",
      has: 'progressbar "Upload" value=35 valuemin=0 valuemax=50',
    },
    {
      rule: "One whose end is unknown has no value",
      source: "native",
      html: '<div class="progress progress-js"><label for="b">Upload</label><progress id="b"></progress></div>',
      has: 'progressbar "Upload" !value !@aria-valuenow',
    },
  ],
};
