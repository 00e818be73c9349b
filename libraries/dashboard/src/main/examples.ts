/** The examples' files, which are built into the site. */
import { Refusal } from "./api";

const addresses = import.meta.glob<string>(
  ["../../../../examples/*/study.yaml", "../../../../examples/*/*.csv", "!**/lam/**"],
  { query: "?url", import: "default", eager: true },
);

export async function example(folder: string): Promise<File[]> {
  return Promise.all(
    Object.entries(addresses)
      .filter(([path]) => path.includes(`/${folder}/`))
      .map(async ([path, address]) => {
        const response = await fetch(address);
        if (!response.ok) throw new Refusal(response.status, "The example cannot be fetched.");
        return new File([await response.blob()], path.replace(/.*\//, ""));
      }),
  );
}
