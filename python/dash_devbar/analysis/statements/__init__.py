"""Splits a module into its top-level statements and function bodies, which live edits compare and replace."""
