// Where the questions keep their working values, as offsets into the scratch space. `valueAt` has its start.
export const U_SPAN: usize = 1024;
export const V_SPAN: usize = 1536;
export const U_PIECE: usize = 2048;
export const V_PIECE: usize = 2304;
/** A kilobyte for a routine's own use. */
export const SPARE: usize = 3072;
/** A patch, and its parts at each depth of halving. */
export const PATCHES: usize = 4096;
/** Lists of any length, from here to the end. */
export const LISTS: usize = 32768;
export const ROOM_END: usize = 262144;
