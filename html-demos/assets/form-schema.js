import { configure } from "/dist/partwise.js";
import { z } from "/vendor/zod.js";

// Zod would otherwise try `eval`, which a strict policy reports.
z.config({ jitless: true });

const schema = z
  .object({
    boat: z.object({ seats: z.int().min(0).max(3) }),
    crew: z.object({ rowers: z.array(z.object({ name: z.string() })) }),
  })
  .superRefine(({ boat, crew }, context) => {
    if (crew.rowers.length === boat.seats) return;
    // A message may be a key of the catalogue, with `params` as its arguments.
    const message = crew.rowers.length < boat.seats ? "form.minItems" : "form.maxItems";
    context.addIssue({ code: "custom", path: ["crew", "rowers"], message, params: { count: boat.seats } });
  });

configure("zod", { schema });
