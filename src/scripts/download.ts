/** Downloads and parses each address once. A failure gives nothing, and is tried again the next time. */
export function downloader<T>(parse: (text: string) => T): (url: string) => Promise<T | undefined> {
  const started = new Map<string, Promise<T | undefined>>();
  const download = async (url: string): Promise<T | undefined> => {
    try {
      const response = await fetch(url);
      if (response.ok) return parse(await response.text());
    } catch {
      // The reader is offline, or the host answered with something else.
    }
    started.delete(url);
    return undefined;
  };
  return (url) => {
    const result = started.get(url) ?? download(url);
    started.set(url, result);
    return result;
  };
}
