import { type Draft, givenTwiceWords, listed, Mistake, quote } from "./mistake.js";
import { nearest } from "./nearest.js";
import type { OptionSpec } from "./option.js";

export interface NamedPart {
  /** In lower case. */
  readonly name: string;
  readonly value: string;
  /** Name and value as typed. */
  readonly text: string;
}

const NAME = /(?<![^\s,;(])((?:property )?[a-z][a-z-]*) ?[:=](?!\/\/)/gi;

/** Cuts text into its free words and its `name:value` parts. A value runs to the next name. */
export function cutAtNames(text: string): { free: string; parts: NamedPart[] } {
  const names = [...text.matchAll(NAME)];
  const parts = names.map(({ 0: whole, 1: name = "", index }, position): NamedPart => {
    const part = text.slice(index, names[position + 1]?.index).trim();
    return { name: name.toLowerCase().replace(" ", "-"), value: part.slice(whole.length).trim(), text: part };
  });
  return { free: text.slice(0, names[0]?.index).trim(), parts };
}

export function printDraft({ free, values }: Draft, options: readonly OptionSpec[]): string {
  const named = options.flatMap(({ name }) => (values[name] ? `${name}:${values[name]}` : []));
  return [free, ...named].join(" ").trim();
}

/** Sorts the named parts of a draft's free text into its values. */
export function splitNamed(draft: Draft, options: readonly OptionSpec[]): Draft {
  // A closing "private" would otherwise run into the last value, and it is easily added to a copied line.
  const closing = /[:=].*[^:=\s]( privately| private)$/i.exec(draft.free)?.[1];
  const text = closing ? `${draft.free.slice(0, -closing.length)} private:true` : draft.free;
  const { free, parts } = cutAtNames(text);
  const values = { ...draft.values };
  for (const part of parts) {
    const { name } = optionNamed(part.name, options) ?? refuseName(part, text, options);
    const before = values[name];
    if (before && part.value) {
      const without = text.replace(part.text, "");
      throw new Mistake(givenTwiceWords(name, before, part.value), {
        field: name,
        fixes: [
          { free: without },
          draft.values[name] ? { free: without, values: { [name]: part.value } } : keepLast(text, name, options),
        ],
      });
    }
    if (!part.value && !before)
      throw new Mistake(`There is nothing after ${quote(part.text)}.`, {
        field: name,
        fixes: [{ free: text.replace(part.text, "") }],
      });
    values[name] ||= part.value;
  }
  return { free, values };
}

function keepLast(text: string, name: string, options: readonly OptionSpec[]): Partial<Draft> {
  const first = cutAtNames(text).parts.find((part) => optionNamed(part.name, options)?.name === name);
  return { free: text.replace(first?.text ?? "", "") };
}

function optionNamed(name: string, options: readonly OptionSpec[]): OptionSpec | undefined {
  const words = name.replaceAll("-", " ");
  // A name that also changes the value, such as `apy` or `withdrawal`, must not be lost as a mere alias.
  const isAlias = ({ names, kind }: OptionSpec): boolean => !!names?.includes(words) && !kind.ownWords?.includes(words);
  return options.find((option) => option.name === name || option.symbol === name) ?? options.find(isAlias);
}

function refuseName(part: NamedPart, text: string, options: readonly OptionSpec[]): never {
  const names = options.map(({ name }) => name);
  const owner = options.find(({ kind }) => kind.ownWords?.includes(part.name))?.name;
  const meant = owner ?? nearest(part.name, names);
  const instead = meant ? `${meant}:${part.value}${owner ? ` ${part.name}` : ""}` : "";
  const advice = meant ? `Did you mean “${meant}”?` : `The options are ${listed(names, "and")}.`;
  throw new Mistake(`There is no option ${quote(part.name)}. ${advice}`, {
    fixes: [{ free: text.replace(part.text, () => instead) }],
  });
}
