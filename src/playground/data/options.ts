// The options that say how a file is read and how its surface is shaped, as a query spells them.

/** One that is at its default is left out. */
export type Options = Record<string, string>;

const DEFAULTS: Options = {
  algorithm: 'reduced',
  holes: 'error',
  method: 'spline',
  scaleX: 'linear',
  scaleY: 'linear',
  scaleZ: 'linear',
  smoothX: '0',
  smoothY: '0',
};

/** The page has a control for each axis, and none for both. */
function byAxis({ boundary, smooth, ...others }: Options): Options {
  return {
    ...(smooth && { smoothX: smooth, smoothY: smooth }),
    ...(boundary && !others.periodX && { boundaryX: boundary }),
    ...(boundary && !others.periodY && { boundaryY: boundary }),
    ...others,
  };
}

/** An empty value takes an option away. */
export function withChanges(options: Options, changes: Options): Options {
  const all = Object.entries({ ...options, ...byAxis(changes) });
  return Object.fromEntries(all.filter(([key, value]) => value !== '' && value !== DEFAULTS[key]));
}

/** A default has to be said where the file itself says otherwise. */
export function overriding(own: Options, options: Options): Options {
  return { ...Object.fromEntries(Object.entries(DEFAULTS).filter(([key]) => key in own)), ...options };
}

/** `select` with another value along one dimension, or with none. */
export function withSlice(select: string | undefined, name: string, value: string): string {
  const others = (select?.split(',') ?? []).filter((slice) => !slice.startsWith(`${name}:`));
  return [...others, ...(value ? [value] : [])].join();
}
