import { createContext } from 'react';
import type { Diagnostic } from '../../diagnostics/diagnostic';

/** The error whose details are being drawn, for the parts deep inside them. */
export const ShownError = createContext<Diagnostic | undefined>(undefined);
