import { Button, Group, Modal, NativeSelect, SimpleGrid, Stack, Textarea, TextInput } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, type SyntheticEvent, useState } from "react";
import type { Faults, Values } from "../../members/records/fields.ts";
import type { Form } from "../../pipeline/console/session.ts";
import { ApiError, queries } from "../api.ts";
import { day } from "../format.ts";
import { Failure } from "./states.tsx";

/** Gives what was typed, without the fields that were left empty. */
export const submitting =
  (take: (values: Record<string, string>, form: FormData) => void) => (event: SyntheticEvent<HTMLFormElement>) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    take(
      Object.fromEntries(
        [...form].flatMap(([name, value]) => (typeof value === "string" && value.trim() ? [[name, value]] : [])),
      ),
      form,
    );
  };

export const optionsOf = (choices: Readonly<Record<string, string>>, none = "") => [
  { value: "", label: none },
  ...Object.entries(choices).map(([value, label]) => ({ value, label })),
];

export function shownValue(field: Form[string] | undefined, value: string | undefined): string {
  if (field?.input === "date") return day(value);
  return (value && field?.choices?.[value]) ?? value ?? "";
}

export const faultsOf = (error: Error | null): Faults => (error instanceof ApiError ? error.faults : {});

/** The gateway judges each value, and each fault is shown on its own field. */
export const FormFields = ({ form, values = {}, faults }: { form: Form; values?: Values; faults: Faults }) => (
  <SimpleGrid cols={2} verticalSpacing="xs">
    {Object.entries(form).map(([name, field], n) => {
      const { label, input, required, choices } = field;
      const defaultValue = input === "date" ? day(values[name]) : values[name];
      const common = {
        name,
        label,
        required,
        defaultValue,
        error: faults[name],
        "data-autofocus": n === 0 || undefined,
      };
      if (choices) return <NativeSelect key={name} {...common} data={optionsOf(choices)} />;
      if (input === "notes") return <Textarea key={name} {...common} rows={3} style={{ gridColumn: "1 / -1" }} />;
      return <TextInput key={name} {...common} type={input === "date" ? "date" : "text"} autoComplete="off" />;
    })}
  </SimpleGrid>
);

interface DialogProps {
  /** On the button that opens it. */
  readonly label: string;
  readonly title?: string;
  readonly variant?: "filled" | "default" | "subtle";
  readonly verb?: string;
  readonly form?: Form;
  readonly values?: Values;
  readonly children?: ReactNode | ((faults: Faults) => ReactNode);
  save(values: Record<string, string>, form: FormData): Promise<unknown>;
}

function OpenDialog({ close, ...props }: DialogProps & { close(): void }) {
  // It saves over what its user saw as it opened, whatever the page has fetched since.
  const [{ label, title = label, verb = "Save", form = {}, values, children, save }] = useState(props);
  const saving = useMutation({ mutationFn: (typed: Parameters<typeof save>) => save(...typed), onSuccess: close });
  const faults = faultsOf(saving.error);
  const isStale = saving.error instanceof ApiError && saving.error.status === 409;
  return (
    <Modal
      opened
      onClose={close}
      title={title}
      size="lg"
      closeOnClickOutside={false}
      styles={{ title: { fontWeight: 650 } }}
    >
      <form noValidate onSubmit={submitting((...typed) => saving.mutate(typed))}>
        <Stack gap="sm">
          {Object.keys(form).length > 0 && <FormFields form={form} values={values} faults={faults} />}
          {typeof children === "function" ? children(faults) : children}
          <Failure error={saving.error} />
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={close}>
              Cancel
            </Button>
            {isStale ? (
              <Button onClick={() => queries.invalidateQueries().then(close)}>Reload</Button>
            ) : (
              <Button type="submit" loading={saving.isPending}>
                {verb}
              </Button>
            )}
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}

/** A button, and the form or question that it opens. */
export function Dialog(props: DialogProps) {
  const [opener, setOpener] = useState<HTMLElement>();
  const { label, variant = "default" } = props;
  function close() {
    setOpener(undefined);
    setTimeout(() => opener?.focus());
  }
  return (
    <>
      <Button
        variant={variant}
        size={variant === "subtle" ? "compact-xs" : "xs"}
        onClick={(event) => setOpener(event.currentTarget)}
      >
        {label}
      </Button>
      {opener && <OpenDialog {...props} close={close} />}
    </>
  );
}
