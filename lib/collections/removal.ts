/** Which elements one of Ruby's in-place filters removes, and what it gives if there are none. */
export interface Removal {
  readonly removesAccepted: boolean;
  readonly isNilIfUnchanged: boolean;
}

export const DELETE_IF: Removal = { removesAccepted: true, isNilIfUnchanged: false };
export const KEEP_IF: Removal = { removesAccepted: false, isNilIfUnchanged: false };
export const REJECT: Removal = { removesAccepted: true, isNilIfUnchanged: true };
export const SELECT: Removal = { removesAccepted: false, isNilIfUnchanged: true };
