"""Lists the library code that is known to change nothing in the process. All other code is assumed to have effects.

For some libraries, such as pandas and NumPy, the whole library counts as harmless apart from the listed exceptions.
"""

from __future__ import annotations

import datetime
import functools
import operator
import pathlib
import re
import sys
from contextlib import suppress
from importlib.machinery import PathFinder
from types import ModuleType
from typing import Any

from ...analysis.files.places import library_of
from ...analysis.imports import library_object


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_WHOLE_MODULES = _words("""
    __future__ abc base64 calendar cmath collections colorsys copy dataclasses datetime dateutil enum fractions hashlib
    html itertools math numbers pytz re statistics string textwrap typing typing_extensions unicodedata urllib.parse
    zoneinfo dash.dependencies dash.exceptions dash.dash_table plotly.colors plotly.express plotly.figure_factory
    plotly.graph_objects plotly.graph_objs plotly.subplots numpy pandas
""")
_FUNCTIONS = _words("""
    contextlib.contextmanager contextlib.suppress decimal.Decimal functools.cache functools.lru_cache functools.partial
    functools.reduce json.dumps json.loads logging.getLogger logging.debug logging.info logging.warning logging.error
    operator.attrgetter operator.itemgetter os.getcwd os.getenv os.path.abspath os.path.basename os.path.dirname
    os.path.join os.path.normpath os.path.realpath os.path.splitext pathlib.Path pathlib.PurePath pprint.pprint
    time.time time.perf_counter time.strftime uuid.uuid4 dash.ClientsideFunction dash.Input dash.Output dash.Patch
    dash.State dash.callback dash.get_asset_url dash.get_relative_path dash.strip_relative_path
""")
_BUILTINS = _words("""
    abs all any ascii bin bool bytes callable chr classmethod complex dict divmod enumerate filter float format
    frozenset hasattr hash hex int isinstance issubclass len list map max min object oct ord pow print property range
    repr reversed round set slice sorted staticmethod str sum super tuple type zip
""")
# These parts of the modules above load, save, draw a random number, set an option or write into an argument.
_EXCEPTIONS = re.compile(
    r"\.(read_\w+|load\w*|save\w*|set\w*|reset_\w+|register\w*|random|options|defaults|from(file|regex)|genfromtxt"
    r"|memmap|put\w*|place|copyto|fill_diagonal|at|Excel\w+|HDFStore|io|eval|to_pickle|extensions)(\.|$)"
)
_CHANGING_METHODS = re.compile(
    r"(append|extend|pop|rotate)\w*|(add|update|for_each)(_\w+)?|\w+_update|__(set|del|i[a-z]{2,3}__)\w*"
    r"|insert|remove|clear|sort|reverse|setdefault|discard|subtract|fill|put|resize|move_to_end|set_subplots"
)
_UNSAFE_METHODS = _words("""
    boxplot byteswap dump eval hist isetitem itemset plot sample setfield setflags tofile to_clipboard to_excel
    to_feather to_gbq to_hdf to_orc to_parquet to_pickle to_sql to_stata to_xml to_csv
""")
_OTHER_METHODS = _words("""
    __init__ absolute resolve callback get_asset_url get_relative_path strip_relative_path to_plotly_json debug info
    warning error exception most_common hexdigest
""")
_PLAIN_TYPES = (str, bytes, int, float, tuple, list, dict, set, datetime.datetime, datetime.timedelta)
_LIBRARY_TYPES = {
    "numpy": "ndarray",
    "pandas": "DataFrame Series MultiIndex DatetimeIndex Timestamp Timedelta Series.str Series.dt Series.cat "
    "core.groupby.DataFrameGroupBy core.window.Rolling core.resample.Resampler",
}

_OUTSIDE = re.compile(
    r"dash\.|flask\.(request|session|jsonify|send_)|pandas\.read_|numpy\.(load|random\.(?!shuffle))|requests\.|glob\."
    r"|builtins\.(open|getattr|iter|id)$|json\.load$|time\.|os\.(path|listdir)|io\.|random\.(?!shuffle)|warnings\."
)

# The objects of these packages keep their state outside the process, so a restart would not reset it either.
_HANDLE_PACKAGES = {
    *("_io", "_thread", "threading", "asyncio", "concurrent", "socket", "logging", "loguru", "os", "typing"),
    *("flask", "werkzeug", "fastapi", "starlette", "quart", "celery", "diskcache", "requests", "httpx", "urllib3"),
    *("sqlalchemy", "psycopg", "psycopg2", "pyodbc", "pymysql", "pymongo", "redis", "botocore", "boto3"),
}

_SETTERS = re.compile(
    r"(?!dash\.|builtins\.).*\.(set_\w+|setlocale|setcontext|reset_\w+|register\w*|chdir|putenv|unsetenv|basicConfig)$"
    r"|dotenv\.load_dotenv$|duckdb\.(sql|execute\w*|query|create_\w+)$|dash_bootstrap_templates\.load_"
)
_PER_REQUEST = re.compile(r"(flask|quart)\.(session|request|g)\b|dash\.(ctx|callback_context)\b|sys\.std(out|err)\b")

SETTINGS = {
    "plotly": ("plotly.io", "plotly.express.defaults", "plotly.express.set_", "dash_bootstrap_templates", "vizro"),
    "plotly.": ("dash_mantine_components.add_figure_templates",),
    "pandas": ("pandas.options", "pandas.set_option"),
    "numpy": ("numpy.set",),
    "os": ("dotenv", "os.chdir", "os.putenv"),
    "pathlib": ("os.chdir",),
    "datetime": ("locale",),
    "calendar": ("locale",),
    "dash.page_registry": ("dash.register_page",),
}
"""Maps a library to the functions and objects that hold its settings, on which its results depend."""


def is_changing_method(name: str) -> bool:
    return _CHANGING_METHODS.fullmatch(name) is not None


def is_harmless_method(name: str) -> bool:
    """The answer holds only if the object whose method is called is plain data."""
    return name in _OTHER_METHODS or name in _methods_of_plain_data(tuple(_LIBRARY_TYPES.keys() & sys.modules.keys()))


@functools.cache
def _methods_of_plain_data(libraries: tuple[str, ...]) -> frozenset[str]:
    kinds: list[Any] = [*_PLAIN_TYPES, pathlib.PurePath, re.Pattern, re.Match]
    for library in libraries:
        for path in _LIBRARY_TYPES[library].split():
            with suppress(AttributeError):
                kinds.append(operator.attrgetter(path)(sys.modules[library]))
    names = {name for kind in kinds for name in dir(kind) if not name.startswith("_")}
    return frozenset(name for name in names - _UNSAFE_METHODS if not is_changing_method(name))


def is_component_class(value: Any) -> bool:
    bases = value.__mro__ if isinstance(value, type) else ()
    return any((base.__module__, base.__name__) == ("dash.development.base_component", "Component") for base in bases)


def is_harmless(dotted: str) -> bool:
    """Tells whether a library's function may be called, or its value read."""
    value, rest = library_object(dotted)
    if isinstance(value, type) and rest and (is_changing_method(rest[0]) or rest[0] in (*_UNSAFE_METHODS, "partition")):
        return False  # as in `list.sort(rows)`
    if dotted.startswith("builtins."):
        is_exception = isinstance(value, type) and issubclass(value, BaseException)
        return dotted.split(".")[1] in _BUILTINS or is_exception or not callable(value)
    if value is not None and not callable(value) and not isinstance(value, ModuleType):
        return True  # a call of its method is judged as any other method's
    if value is None and _is_misspelt(dotted):
        return True  # it can only raise, and after a live edit raises, the old code can keep running
    if any(f"{dotted}.".startswith(f"{known}.") for known in _FUNCTIONS) or is_component_class(value):
        return True
    return any(dotted.startswith(f"{module}.") for module in _WHOLE_MODULES) and not _EXCEPTIONS.search(dotted)


def _is_misspelt(dotted: str) -> bool:
    start, _, name = dotted.rpartition(".")
    module, rest = library_object(start)
    if not isinstance(module, ModuleType) or rest:
        return False
    return name not in dir(module) and PathFinder.find_spec(name, getattr(module, "__path__", [])) is None


def leaves_data_alone(dotted: str) -> bool:
    """Tells whether a function that has effects at least does not change the objects that it is given."""
    return _OUTSIDE.match(dotted) is not None


def is_handle(value: Any) -> bool:
    """Tells whether a value is a connection, a lock, a server or the like. Its fingerprint is only its identity."""
    kind = type(value)
    is_in_memory = kind.__name__ in ("StringIO", "BytesIO", "_local")
    return str(kind.__module__).partition(".")[0] in _HANDLE_PACKAGES and not is_in_memory


def changes_its_library(dotted: str) -> bool:
    """Tells whether a call of this function leaves something behind in the library, such as an option or a table."""
    return _SETTERS.match(dotted) is not None


def outlives_a_request(dotted: str) -> bool:
    """Tells whether a change to this object of a library's can still be seen by the next request."""
    is_constant = isinstance(library_object(dotted)[0], (str, int, float))  # `total += 1` after `total = math.pi`
    return not is_constant and _PER_REQUEST.match(dotted) is None


def has_harmless_import(module: str) -> bool:
    """Tells whether the app is the same with this module loaded as without."""
    package = module.partition(".")[0]
    file = getattr(sys.modules.get(package), "__file__", None)
    is_standard = package in sys.modules and (file is None or library_of(file) == "Python")
    return is_standard or package in ("dash", "flask", "numpy", "pandas", "plotly", "requests", "scipy", "sklearn")
