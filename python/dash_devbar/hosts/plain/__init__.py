"""Provides the log endpoint for a plain Flask, FastAPI or Starlette app behind a Vite dev server."""
