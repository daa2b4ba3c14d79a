/** This is a separate module, so that only this part of the library is fetched, and only for a long list. */
export { Virtualizer } from 'virtua';
