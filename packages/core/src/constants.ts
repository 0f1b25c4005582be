/** J/(mol K) */
export const GAS_CONSTANT = 8.314462618;

/** K. Each pure component as an ideal gas has h = 0 and s = 0 here, at the reference pressure. */
export const REFERENCE_TEMPERATURE = 298.15;

/** Pa */
export const REFERENCE_PRESSURE = 101325;
