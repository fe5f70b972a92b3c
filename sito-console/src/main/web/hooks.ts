import { useEffect, useRef, useState } from "preact/hooks";
import { get } from "./api";
import type { Users } from "./types";

export interface Loaded<T> {
  data?: T | undefined;
  error?: Error | undefined;
  loading: boolean;
  reload: () => void;
}

/** Loads again when the key changes. The answer to an earlier key is never shown for a later one, except while that loads. */
export function useLoad<T>(load: () => Promise<T> | undefined, key: unknown, delay = 0): Loaded<T> {
  const [round, setRound] = useState(0);
  const wanted = JSON.stringify([key, round]);
  const [state, setState] = useState<{ key?: string; data?: T | undefined; error?: Error }>({});
  const latest = useRef(load);
  latest.current = load;
  useEffect(() => {
    let current = true;
    const timer = setTimeout(
      () =>
        Promise.resolve(latest.current()).then(
          (data) => current && setState({ key: wanted, data }),
          (error: Error) => current && setState({ key: wanted, error }),
        ),
      delay,
    );
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [wanted, delay]);
  return {
    data: state.data,
    error: state.error,
    loading: state.key !== wanted,
    reload: () => setRound((earlier) => earlier + 1),
  };
}

export interface Action {
  run: (work: () => Promise<unknown>) => void;
  busy: boolean;
  error?: Error | undefined;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const run = (work: () => Promise<unknown>): void => {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: Error) => setState({ busy: false, error }),
    );
  };
  return { run, ...state };
}

/** Calls the listener at each such event of the window. */
export function useWindowEvent(name: string, listener: (event: Event) => void): void {
  useEffect(() => {
    addEventListener(name, listener);
    return () => removeEventListener(name, listener);
  });
}

export function useUserNames(administrator = true): string[] {
  const { data } = useLoad(() => (administrator ? get<Users>("users") : undefined), administrator);
  return data?.users.filter((user) => !user.disabled).map((user) => user.name) ?? [];
}
