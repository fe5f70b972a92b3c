import { language, t } from "./language";

const TOKEN = "sito.token";

export class Refusal extends Error {
  constructor(
    message: string,
    readonly code = "",
    readonly line = 0,
    readonly column = 0,
  ) {
    super(message);
  }
}

export interface CallOptions {
  /** For an administrator: the user to act as. */
  as?: string | undefined;
  /** Whether the interactive rights bind it. */
  byHand?: boolean;
}

export const isSignedIn = (): boolean => sessionStorage.getItem(TOKEN) !== null;

/** The token stays in its tab, and is no cookie: no other site can make the browser send it. */
export function keepToken(token: string | null): void {
  if (token === null) sessionStorage.removeItem(TOKEN);
  else sessionStorage.setItem(TOKEN, token);
  dispatchEvent(new Event("sito-token"));
}

export const part = encodeURIComponent;

/** A number with more digits than JavaScript keeps stays text, so that saving a form cannot round it. */
function exact(_key: string, value: unknown, context?: { source?: string }): unknown {
  return typeof value === "number" && context?.source !== undefined && context.source !== String(value)
    ? { type: "Number", value: context.source }
    : value;
}

export async function call<T = void>(
  method: string,
  path: string,
  body?: unknown,
  options: CallOptions = {},
): Promise<T> {
  const headers = new Headers({
    "Accept-Language": language(),
    "Content-Type": "application/json",
    Authorization: `Bearer ${sessionStorage.getItem(TOKEN) ?? ""}`,
  });
  if (options.as) headers.set("Sito-Act-As", part(options.as));
  if (options.byHand) headers.set("Sito-Interactive", "true");
  const response = await fetch(`/api/${path}`, {
    method,
    headers,
    body: body === undefined ? null : JSON.stringify(body),
  }).catch(() => {
    throw new Refusal(t("The server does not answer."));
  });
  const answer = response.headers.get("Content-Type")?.includes("json")
    ? JSON.parse(await response.text(), exact)
    : undefined;
  if (response.ok) return answer;
  if (response.status === 401 && path !== "sign-in") keepToken(null);
  throw new Refusal(answer?.detail ?? `HTTP ${response.status}`, answer?.code, answer?.line, answer?.column);
}

export const get = <T>(path: string, options?: CallOptions): Promise<T> => call<T>("GET", path, undefined, options);
