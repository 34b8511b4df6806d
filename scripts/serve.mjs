import { startServer } from "./server/server.mjs";

const wanted = Number(process.env.PORT ?? 4173);
const { url } = await startServer({ port: wanted }).catch((error) => {
  if (error.code !== "EADDRINUSE" || process.env.PORT) throw error;
  return startServer();
});
console.log(`Partwise demos: ${url}/`);
