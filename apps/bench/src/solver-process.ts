// One solve in a process of its own. It takes a request as its argument.
import { TcoverError } from "@tc/model";
import { serve } from "./solver-request.js";

try {
  await serve(JSON.parse(process.argv[2]));
} catch (error) {
  if (!(error instanceof TcoverError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
