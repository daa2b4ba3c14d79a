"""The types of the messages that the server and the page exchange.

Type checkers read protocol.pyi, which `npm run protocol` generates from the schema in protocol/. At run time a
TypedDict is a plain dict, so this module answers every name with `dict` and costs nothing to import.
"""


def __getattr__(name: str) -> type:
    if name.startswith("_"):
        raise AttributeError(name)
    return dict
