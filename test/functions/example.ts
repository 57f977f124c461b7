/** A function's example arguments in order, with `blank` in each place that it leaves out. */
export const exampleOf = ({ args, example }: any, blank: unknown = null): unknown[] =>
  Object.keys(args).map((name) => example[name] ?? (args[name].isRange ? [[blank]] : blank));
