import { type Progress, renew, revoke } from "./cognito.ts";

interface Tokens {
  readonly access: string;
  readonly refresh: string;
  readonly renewAt: number;
  readonly usedAt: number;
}

const KEY = "payergate-tokens";
/** A screen that nobody uses for so long signs out. */
const IDLE_MS = 30 * 60_000;

const watchers = new Set<() => void>();

/** They last as long as the browser's tab. */
const kept = (): Tokens | undefined => JSON.parse(sessionStorage.getItem(KEY) ?? "null") ?? undefined;

function keep(tokens: Tokens): void {
  sessionStorage.setItem(KEY, JSON.stringify(tokens));
  for (const watcher of watchers) watcher();
}

export const isSignedIn = (): boolean => kept() !== undefined;

export function watchTokens(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export function keepTokens({ AuthenticationResult: result }: Progress): void {
  if (!result?.AccessToken) return;
  const renewAt = Date.now() + ((result.ExpiresIn ?? 0) - 60) * 1000;
  keep({
    access: result.AccessToken,
    refresh: result.RefreshToken ?? kept()?.refresh ?? "",
    renewAt,
    usedAt: Date.now(),
  });
}

/** The page is loaded anew, so that nothing of what it showed stays in memory. */
export async function signOut(): Promise<void> {
  const tokens = kept();
  sessionStorage.removeItem(KEY);
  if (tokens) await revoke(tokens.refresh).catch(() => undefined);
  location.reload();
}

export async function accessToken(): Promise<string> {
  const tokens = kept();
  if (tokens && Date.now() < tokens.renewAt) keep({ ...tokens, usedAt: Date.now() });
  else if (tokens)
    await renew(tokens.refresh).then(keepTokens, (error) =>
      error.name === "NotAuthorizedException" ? signOut() : Promise.reject(error),
    );
  return kept()?.access ?? "";
}

setInterval(() => Date.now() - (kept()?.usedAt ?? Date.now()) > IDLE_MS && signOut(), 10_000);
