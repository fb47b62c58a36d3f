/** The value that this share of the samples does not exceed. NaN without samples. */
export function percentile(samples: number[], share: number): number {
  return Float64Array.from(samples).sort()[Math.ceil(share * samples.length) - 1] ?? Number.NaN;
}

/** Of an even count it is the lower middle one. */
export function median(samples: number[]): number {
  return percentile(samples, 0.5);
}
