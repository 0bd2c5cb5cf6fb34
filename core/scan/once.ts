/** Loads something on first use and keeps it. A failure is not kept, so the next use tries again. */
export function once<Argument, T>(
  load: (argument: Argument) => Promise<T>,
): (argument: Argument) => Promise<T> {
  let loading: Promise<T> | undefined;
  return (argument) =>
    (loading ??= load(argument).catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
