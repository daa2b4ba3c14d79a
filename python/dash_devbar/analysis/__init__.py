"""The one reader of the user's Python source.

- `files/` tells the user's files from those of libraries, and reads their lines.
- `parsing`, `scopes`, `imports` and `names` are the model. They give a file's syntax tree, the places where its names
  get their values, and what a name refers to.
- `project` applies the model to the files that the running app has loaded.
- `queries/` answers questions about those files, such as where a callback is declared.
- `statements/` splits a module into the parts that live edits compare and replace.
"""
