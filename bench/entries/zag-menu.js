import * as menu from "@zag-js/menu";
import { startAll } from "./plain-zag.js";

startAll(
  ".menu-js",
  menu,
  () => ({}),
  (api, spread) => {
    spread("trigger", () => api.getTriggerProps());
    spread("positioner", () => api.getPositionerProps());
    spread("content", () => api.getContentProps());
    spread("item", ({ dataset }) => api.getItemProps({ value: dataset.value }));
  },
);
