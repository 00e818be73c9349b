/** The address holds the page and its selection, so that a view can be shared. */
import { useEffect, useState } from "preact/hooks";
import { query } from "./api";

export interface Address {
  path: string[];
  get: (key: string) => string | undefined;
  /** The address of this page, or of another, with some of the selection changed. */
  link: (changes: Record<string, string | number | undefined>, path?: string) => string;
  set: (changes: Record<string, string | number | undefined>) => void;
}

function read(): Address {
  const [page = "", search = ""] = location.hash.replace(/^#\/?/, "").split("?");
  const selection = Object.fromEntries(new URLSearchParams(search));
  const link: Address["link"] = (changes, path = page) => `#/${path}${query({ ...selection, ...changes })}`;
  return {
    path: page.split("/").map((part) => part.replace(/[^\w-]/g, "")),
    get: (key) => selection[key],
    link,
    set: (changes) => location.replace(read().link(changes)),
  };
}

export function useAddress(): Address {
  const [, setHash] = useState(location.hash);
  useEffect(() => {
    const changed = () => setHash(location.hash);
    addEventListener("hashchange", changed);
    changed();
    return () => removeEventListener("hashchange", changed);
  }, []);
  return read();
}
