import { createContext } from 'react';
import type { ErrorEntry } from '../../store/errorList';

/** The error whose details are being drawn, for the parts deep inside them. */
export const ShownError = createContext<ErrorEntry | undefined>(undefined);
