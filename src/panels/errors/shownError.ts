import { createContext } from 'react';
import type { Diagnostic } from '../../diagnostics/diagnostic';

/** The error whose details are being rendered, for deeply nested components. */
export const ShownError = createContext<Diagnostic | undefined>(undefined);
