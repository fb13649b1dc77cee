import { useState } from "react";
import { usePlan } from "../api.ts";

const memory = new Map<string, unknown>();

/** State that is still there after a visit to another page, such as a search. It is never written down. */
export function useRemembered<Value>(name: string, first: Value): [Value, (value: Value) => void] {
  const key = `${usePlan().id} ${name}`;
  const [value, setValue] = useState(memory.has(key) ? (memory.get(key) as Value) : first);
  return [
    value,
    (next) => {
      memory.set(key, next);
      setValue(next);
    },
  ];
}
