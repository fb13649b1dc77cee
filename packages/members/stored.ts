import { isDeepStrictEqual } from "node:util";

/** What is stored has no undefined properties. */
export const asStored = <Data>(data: Data): Data => data && JSON.parse(JSON.stringify(data));

/** Whether storing one in place of the other would change nothing. */
export const storesAlike = <Data>(a: Data, b: Data): boolean => isDeepStrictEqual(asStored(a), asStored(b));
