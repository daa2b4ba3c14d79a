/** Under this symbol, the Vite plugin's inline script leaves what it has gathered for the client. */
export const EARLY_KEY = 'dash-devbar.early';

/** The dev server sends this event over Vite's connection when a broken file is no longer an error. */
export const FIXED_EVENT = 'dash-devbar:fixed';
