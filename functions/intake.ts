import { receive, resume } from "../packages/pipeline/intake.ts";
import { IntakeMessage } from "../packages/store/upload-notification.ts";
import { gateway } from "./gateway.ts";
import { logger } from "./logging.ts";
import { queueHandler } from "./queue-handler.ts";

export const handler = queueHandler(IntakeMessage, async (message) => {
  if ("resume" in message) return resume(message.resume, gateway);
  for (const upload of message) {
    const transmission = await receive(upload, gateway);
    logger.info("Upload handled", { partner: upload.partner, bytes: upload.bytes, transmission: transmission?.number });
  }
});
