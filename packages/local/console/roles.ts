import { DIVISIONS } from "../../partners/roles.ts";

/** The roles of the users that a local gateway has. */
export const LOCAL_USERS: Readonly<Record<string, readonly string[]>> = {
  analyst: DIVISIONS.map((division) => `*:${division}:update`),
  viewer: DIVISIONS.map((division) => `*:${division}:view`),
  district: ["newyork:partner:district01", "newyork:partner:albany-dss"],
};
