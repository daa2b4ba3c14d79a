// The provider is there. Its value lacks a key.
import { createContext, useContext } from 'react';

const Theme = createContext();

function Banner() {
  const theme = useContext(Theme);
  return <p>{theme.colours.text}</p>;
}

export default function Shop() {
  return (
    <Theme.Provider value={{ size: 2 }}>
      <Banner />
    </Theme.Provider>
  );
}
