/** The losses of bearings and seals rise with this power of the speed, after ASME PTC 10. */
const LOSS_EXPONENT = 2.5;

/** A mechanical loss at this multiple of the speed at which it is known. */
export const lossAtSpeed = (loss: number, speedRatio: number) => loss * speedRatio ** LOSS_EXPONENT;
