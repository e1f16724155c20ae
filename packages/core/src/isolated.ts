export { type Isolated, type IsolatedContext, isolated } from "./isolated/isolated";
export type { IsolatedOptions } from "./isolated/settings";
