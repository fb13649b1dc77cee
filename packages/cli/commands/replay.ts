import { Operator } from "../../local/operator.ts";
import { countOf } from "../../x12/wording.ts";

export async function replay(transmission: string | undefined, { stack }: { stack?: string }): Promise<number> {
  const { deadLetters, uploads, transmissions } = await (await Operator.of(stack)).ask("replay", { transmission });
  const lines = [
    ...(deadLetters > 0 ? [`Put ${countOf(deadLetters, "dead letter")} back.`] : []),
    ...(uploads > 0 ? [`Told intake of ${countOf(uploads, "upload")} still in the mailbox.`] : []),
    ...transmissions.map((number) => `Took up the transmission ${number}.`),
  ];
  console.log(lines.join("\n") || "Every upload has been answered, and there are no dead letters.");
  return 0;
}
