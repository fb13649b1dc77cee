import "./heap.ts";
import { drive, WorkflowEvent } from "../packages/pipeline/workflows/driver.ts";
import { gateway } from "./gateway.ts";
import { logged } from "./logging.ts";

export const handler = logged((event: unknown) => drive(WorkflowEvent.parse(event), gateway));
