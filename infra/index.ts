export type { ConsoleSettings } from "./console-site.ts";
export type { RetentionSettings } from "./expiry.ts";
export type { HttpsDomain, HttpsSettings } from "./https-api.ts";
export { PayerGate, type PayerGateProps } from "./payergate.ts";
