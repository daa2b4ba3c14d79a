"""The app's module-level tables, for the Data panel. Nothing here keeps a table after its request has ended."""
