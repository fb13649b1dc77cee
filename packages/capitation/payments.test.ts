import { expect, test } from "vitest";
import { netOf, paymentOf } from "./payments.ts";

const earned = (capitationCents) => ({ payee: { id: "A" }, enrollment: 1, capitationCents });
const withhold = (isInForce, percent = "10") => ({ percent, isInForce, damagesCents: 200_00 });

test("a withhold builds up while it is in force, and is then released whole", () => {
  const first = paymentOf(earned(1000_05), 0, withhold(true));
  const second = paymentOf(earned(1000_00), first.heldCents, withhold(true, "2.5"));
  const third = paymentOf(earned(1000_00), second.heldCents, withhold(false));

  expect([first, second, third].map(netOf)).toEqual([900_04, 975_00, 1125_01]);
  expect([first, second, third].map(({ heldCents }) => heldCents)).toEqual([100_01, 125_01, 0]);
});

test("nothing is withheld from a provider that owes money", () => {
  expect(paymentOf(earned(-50_00), 7, withhold(true))).toMatchObject({ withheldCents: 0, heldCents: 7 });
});
