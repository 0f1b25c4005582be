// The memory of a block of rows, in 8-byte places. The kernels import this file too, so it holds only whole numbers.

/** Rows are solved into a small buffer and then spread over the result: sixteen long arrays at once thrash the cache. */
export const BLOCK = 128;

// A column for each field of a Point. Where `a` is NaN, the row is not solved.
export const AT_T = 0;
export const AT_P = BLOCK;
export const AT_V = 2 * BLOCK;
export const AT_H = 3 * BLOCK;
export const AT_S = 4 * BLOCK;
export const AT_CP = 5 * BLOCK;
export const AT_CV = 6 * BLOCK;
export const AT_A = 7 * BLOCK;
export const AT_R = 8 * BLOCK;
export const SOLVED_SIZE = 9 * BLOCK;

// The kernels' further columns.
export const AT_DPDT = 9 * BLOCK;
export const AT_DPDV = 10 * BLOCK;
export const AT_CP0 = 11 * BLOCK;
export const AT_H0 = 12 * BLOCK;
export const AT_S0 = 13 * BLOCK;
/** A cubic's molar a(T), then its first and second derivative. */
export const AT_ATTRACTION = 14 * BLOCK;
/** The two properties that Newton's method seeks. */
export const AT_WANTED_FIRST = 17 * BLOCK;
export const AT_WANTED_SECOND = 18 * BLOCK;
/** All bits are set while a row has to be evaluated. */
export const AT_MOVED = 19 * BLOCK;
/** Where a conversion started. */
export const AT_FIRST_V = 20 * BLOCK;

// The constants of the equation, per kilogram.
const CONSTANTS = 21 * BLOCK;
export const GAS_R = CONSTANTS;
export const NEWTON_TOLERANCE = CONSTANTS + 1;
export const PER_REFERENCE_PRESSURE = CONSTANTS + 2;
export const CUBIC_B = CONSTANTS + 3;
export const CUBIC_SHIFT = CONSTANTS + 4;
export const CUBIC_EXCLUDED = CONSTANTS + 5;
export const CUBIC_B1 = CONSTANTS + 6;
export const CUBIC_B2 = CONSTANTS + 7;
export const CUBIC_PER_WIDTH = CONSTANTS + 8;
export const CUBIC_PER_MASS_SQUARED = CONSTANTS + 9;
export const CUBIC_CRITICAL_VOLUME = CONSTANTS + 10;
export const CUBIC_CRITICAL_ATTRACTION = CONSTANTS + 11;
export const REDUCING_T = CONSTANTS + 12;
export const REDUCING_RHO = CONSTANTS + 13;
export const DENSITY_R = CONSTANTS + 14;
export const DENSITY_TOLERANCE = CONSTANTS + 15;
export const FACTOR_COUNT = CONSTANTS + 16;
export const GROUP_COUNT = CONSTANTS + 17;
export const FAMILY_COUNT = CONSTANTS + 18;
export const POWER_COUNT = CONSTANTS + 19;
export const GRID_COUNT = CONSTANTS + 20;
export const NON_ANALYTIC_COUNT = CONSTANTS + 21;
/** K: the pieces of the heat capacity reach from above the first to the second. */
export const COLDEST = CONSTANTS + 22;
export const HOTTEST = CONSTANTS + 23;
/** The window in which rows are tried, as the lowest and then the highest value. */
export const TRIED_T = CONSTANTS + 24;
export const TRIED_P = CONSTANTS + 26;
/** The lowest and highest T that a block has in that window. */
export const BLOCK_T = CONSTANTS + 28;

/** No table of an equation may be longer than this. */
export const TABLE_SIZE = 1024;
const TABLES = CONSTANTS + 30;
// The tables of a TermSum and its TermLayout. Those of whole numbers have two to a place.
export const COEFFICIENTS = TABLES;
export const FACTORS = TABLES + TABLE_SIZE;
export const FAMILIES = TABLES + 2 * TABLE_SIZE;
export const NON_ANALYTIC = TABLES + 3 * TABLE_SIZE;
export const FACTOR_OF_TERM = TABLES + 4 * TABLE_SIZE;
export const GROUP_ENDS = TABLES + 5 * TABLE_SIZE;
export const GROUP_POWERS = TABLES + 6 * TABLE_SIZE;
export const FAMILY_ENDS = TABLES + 7 * TABLE_SIZE;
export const GRID = TABLES + 8 * TABLE_SIZE;

/** A piece of the heat capacity is its upper T, seven coefficients, h and s. The first is all NaN. */
export const PIECE_SIZE = 10;
export const MOST_PIECES = 512;
export const PIECES = TABLES + 9 * TABLE_SIZE;
/** For each whole kelvin below this, as a whole number, the first piece that reaches it. */
export const KELVINS = 4096;
export const PIECE_OF_KELVIN = PIECES + PIECE_SIZE * MOST_PIECES;
export const KERNEL_SIZE = PIECE_OF_KELVIN + KELVINS / 2;
