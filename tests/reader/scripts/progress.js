export default {
  html: `<div class="progress progress-js"><label for="bar">Uploading</label>
    <progress id="bar" value="35" max="100"></progress></div>`,
  cursor: [{ press: "Down Down", says: "Uploading 35 percent" }],
};
