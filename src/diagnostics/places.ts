export type * from '../../protocol/places';
