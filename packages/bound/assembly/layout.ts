// AssemblyScript. The records in the memory of the SIMD kernel, in bytes.
// A field is two doubles, one for each lane, unless it says otherwise.

// A point. A load lies `LOAD` after its marginal. The measures are two floats each.
export const LATE = 0;
export const EARLY = 32;
export const LOAD = 16;
export const GAP = 64;
export const START_MEASURE = 80;
export const END_MEASURE = 88;
export const POINT = 96;

// Two chains: log2(e) / temperature, and the 32-bit addresses of their points and of the end of those.
export const SHARPNESS = 0;
export const FIRST_POINT = 16;
export const END_POINT = 20;
export const CHAIN_PAIR = 32;

// What the forward sweep leaves for the backward one, for each point.
export const START_SHARE = 0;
export const END_SHARE = 16;
export const END_COST = 32;
export const NOTE = 48;

// Two rows, and the 32-bit addresses of their terms and of the end of those.
export const WEIGHT = 0;
export const MOMENTUM = 16;
export const SQUARE = 32;
export const GAIN = 48;
export const RATE = 64;
export const MISSES = 80;
export const FIRST_TERM = 96;
export const END_TERM = 100;
export const ROW_PAIR = 112;

// One window of each of two rows: the 32-bit addresses of two early marginals, then of two late ones.
export const EARLY_TERMS = 0;
export const LATE_TERMS = 8;
export const WINDOW = 16;
