import { Devbar } from 'dash-devbar';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { order } from './order';
import './style.css';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
    <Devbar host={order.host} />
  </StrictMode>,
);
