import { Button, Center, Code, Group, Paper, Stack, Text, TextInput, Title } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { QRCodeSVG } from "qrcode.react";
import { useState } from "react";
import { submitting } from "../parts/form.tsx";
import { Failure } from "../parts/states.tsx";
import { answer, begin, type Progress } from "./cognito.ts";
import { keepTokens } from "./tokens.ts";

const field = { size: "sm", required: true, withAsterisk: false } as const;

function Question({ user, progress: { ChallengeName, SecretCode } }: { user: string; progress: Progress }) {
  if (ChallengeName === "NEW_PASSWORD_REQUIRED") {
    const rules = "At least 14 characters, with a capital, a small letter, a digit and a sign.";
    return (
      <TextInput
        {...field}
        autoFocus
        name="reply"
        type="password"
        label="New password"
        description={rules}
        autoComplete="new-password"
      />
    );
  }
  const address = `otpauth://totp/payergate:${encodeURIComponent(user)}?secret=${SecretCode}&issuer=payergate`;
  return (
    <>
      {SecretCode && (
        <Stack align="center" gap="xs">
          <Text>Scan this with an authenticator app, or type in the key below it.</Text>
          <QRCodeSVG value={address} size={160} title="The key for your authenticator" />
          <Code style={{ overflowWrap: "anywhere" }}>{SecretCode}</Code>
        </Stack>
      )}
      <TextInput
        {...field}
        autoFocus
        name="reply"
        label="Code from your authenticator"
        inputMode="numeric"
        autoComplete="one-time-code"
      />
    </>
  );
}

export function SignIn() {
  const [asked, setAsked] = useState<{ user: string; progress: Progress }>();
  const step = useMutation({
    async mutationFn({ user = asked?.user ?? "", password = "", reply = "" }: Record<string, string>) {
      const progress = await (asked ? answer(user, asked.progress, reply) : begin(user.trim(), password));
      keepTokens(progress);
      setAsked({ user: user.trim(), progress });
    },
  });
  return (
    <Center component="main" mih="100vh">
      <Paper component="form" withBorder p="xl" w={380} onSubmit={submitting((values) => step.mutate(values))}>
        <Stack key={asked?.progress.ChallengeName}>
          <Group gap="sm">
            <img src="icon.svg" alt="" width={28} />
            <Title>Sign in to payergate</Title>
          </Group>
          {asked ? (
            <Question {...asked} />
          ) : (
            <>
              <TextInput {...field} autoFocus name="user" label="User name" autoComplete="username" />
              <TextInput {...field} name="password" type="password" label="Password" autoComplete="current-password" />
            </>
          )}
          <Failure error={step.error} />
          <Button type="submit" size="sm" loading={step.isPending}>
            {asked ? "Continue" : "Sign in"}
          </Button>
          {asked && (
            <Button variant="subtle" onClick={() => location.reload()}>
              Start again
            </Button>
          )}
        </Stack>
      </Paper>
    </Center>
  );
}
