// Reads a JSON list of [TeX, is it displayed], and prints for each its MathML or what is wrong.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const { default: temml } = await import(pathToFileURL(String(process.argv[2])).href);

/** @type {[string, boolean][]} */
const formulas = JSON.parse(readFileSync(0, "utf8"));
const results = formulas.map(([tex, displayMode]) => {
  try {
    return { mathml: temml.renderToString(tex, { displayMode, throwOnError: true }) };
  } catch (error) {
    return { error: String(error) };
  }
});
process.stdout.write(JSON.stringify(results));
