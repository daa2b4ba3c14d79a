/** `dash-devbar/node` */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createEndpoint, type EndpointOptions, isSwitchedOff } from './core/endpoint';

export type { EndpointOptions };

export interface DevbarServer {
  /** Serves the log endpoint. Use it before your routes. */
  middleware(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void;
  /** Notes an exception and passes it on. Use it after your routes, before your own error handler. */
  errorHandler(
    error: unknown,
    request: IncomingMessage,
    response: ServerResponse,
    next: (error?: unknown) => void,
  ): void;
  /** The `<meta>` tag that tells `<Devbar>` about the endpoint. Put it in the head of the page for this request. */
  tag(request: IncomingMessage): string;
  /** Ends open streams and stops copying the process's output. */
  close(): void;
}

/** The log endpoint as Connect or Express middleware. With `NODE_ENV=production` it does nothing. */
export function createDevbar(options: EndpointOptions = {}): DevbarServer {
  const isOff = process.env.NODE_ENV === 'production' || isSwitchedOff();
  const endpoint = isOff ? undefined : createEndpoint(options);
  return {
    middleware: (request, response, next) => (endpoint ? endpoint.middleware(request, response, next) : next()),
    errorHandler(error, request, _response, next) {
      endpoint?.failed(request, { error });
      next(error);
    },
    tag: (request) => (endpoint ? `<meta name="dash-devbar" ${endpoint.configAttribute(request)}>` : ''),
    close: () => endpoint?.close(),
  };
}
