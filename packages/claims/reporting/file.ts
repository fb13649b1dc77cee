import { standardDelimiters } from "../../x12/delimiters.ts";
import { SetAssembler } from "../../x12/excerpt.ts";
import type { Parts } from "../../x12/parts.ts";
import type { Stamp } from "../../x12/reply.ts";
import type { Draft } from "../../x12/response.ts";
import { Writer } from "../../x12/writer.ts";
import type { Encounter } from "./encounter.ts";
import { type Identifiers, type ReceivingSystem, withIdentifiers } from "./rules.ts";

export interface Addressing {
  readonly system: Pick<ReceivingSystem, "guide" | "sender" | "receiver" | "heading">;
  readonly identifiers: Identifiers;
  readonly production: boolean;
}

function* setOf(
  encounters: Iterable<Pick<Encounter, "levels">>,
  { system, identifiers }: Addressing,
  stamp: Stamp,
): Parts {
  const { date, time } = stamp.moment;
  // The day keeps BHT03 unique even after the control numbers have wrapped.
  const batch = date + String(stamp.controlNumber).padStart(9, "0");
  const heading = [
    `ST*837**${system.guide.versions[0]}`,
    `BHT*0019*00*${batch}*${date}*${time}*CH`,
    ...system.heading.map((text) => withIdentifiers(text, identifiers)),
  ];
  const assembler = new SetAssembler(standardDelimiters, 1);
  let provider = { text: "", position: 0 };
  let position = 0;
  for (const { levels } of encounters) {
    position++;
    // Neighbours share a billing provider's level if all but its HL is the same.
    const text = JSON.stringify(levels[0]?.slice(1));
    if (text !== provider.text) provider = { text, position };
    const below = levels.map((segments, depth) => ({ position: depth === 0 ? provider.position : position, segments }));
    yield assembler.add([{ position: 0, segments: heading }, ...below]);
  }
  yield assembler.end();
}

/** One interchange with one transaction set. There must be at least one encounter. Writing throws `MissingIdentifier`. */
export function encounterFile(encounters: Iterable<Pick<Encounter, "levels">>, addressing: Addressing): Draft {
  const { system, identifiers, production } = addressing;
  const { name, functionalGroup, versions } = system.guide;
  return {
    kind: name,
    interchanges: 1,
    write(nextStamp) {
      const stamp = nextStamp();
      const sender = withIdentifiers(system.sender, identifiers);
      const receiver = withIdentifiers(system.receiver, identifiers);
      const parties = { sender: { qualifier: "ZZ", id: sender }, receiver: { qualifier: "ZZ", id: receiver } };
      const content = setOf(encounters, addressing, stamp);
      return new Writer().interchange(
        { ...stamp, ...parties, version: "00501", production },
        { functionalGroup, sender, receiver, version: versions[0], sets: 1, content },
      );
    },
  };
}
