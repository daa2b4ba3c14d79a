import { createContext, useContext } from 'react';

export const ShownContext = createContext(true);

/**
 * False inside a panel while another panel is shown or the bar is closed. Such a panel stays mounted, so an effect
 * that polls, or that touches the app's page, must stop while this is false.
 */
export function useIsShown(): boolean {
  return useContext(ShownContext);
}
