"""Finds secrets by how they are written: in a URL, after a telling name, or in the form of a well-known key.

src/secrets/secretPatterns.ts does the same in the page and in Node. secretCases.json, beside it, tests both.
"""

from __future__ import annotations

import re

from .names import Secrecy, secrecy_of

MASK = "••••••"

_KEY_FORMS = re.compile(
    r"\b(?:(?:AKIA|ASIA)[0-9A-Z]{16}|AIza[\w-]{35}|ya29\.[\w-]{20,}|GOCSPX-[\w-]{20,}"
    r"|sk-(?=[a-z-]*[A-Z\d])[\w-]{20,}|[sr]k_(?:live|test)_\w{10,}|gh[pousr]_\w{30,}|github_pat_\w{30,}"
    r"|glpat-[\w-]{20,}|xox[abeprs]-[\w-]{10,}|hf_[A-Za-z\d]{30,}|npm_[A-Za-z\d]{30,}|pypi-AgE[\w-]{20,}"
    r"|dapi[\da-f]{32}|SG\.[\w-]{16,}\.[\w-]{16,}|eyJ[\w-]{8,}\.[\w-]{8,}(?:\.[\w-]+)?)"
    r"|-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:[\w+/=\s]|\\[rn])*"
    r"|^(?=.*[a-z])(?=.*[G-Z])[A-Za-z\d+/]{64}$",  # one line of a private key
    re.ASCII,
)
# In each of these, the first group stays and the rest of the match is the secret.
_POSITIONS = [
    re.compile(pattern, re.ASCII | re.IGNORECASE)
    for pattern in (
        r"""(://[^\s:/"[]{0,100}:|:thin:\w+/)(?!\d+[/?#,;')])[^\s"@]{1,200}(?:@[^\s"@/?,]{0,100}){0,5}(?=@)""",
        r"""((?:pwd|password)%3D)(?:(?!%3B|%26)[^\s&'"])+""",
        r"""([?&](?:key|sig|signature|x-amz-signature)=)[^\s&'"]{16,}""",
        r"""(\bBearer )(?=[\w.~+/=-]{0,200}\d)[\w.~+/=-]{8,}""",
        r"""(--(?:password|token|api-key)(?: |['"], ?['"]))[^\s'"-][^\s'"]*""",
        r"""(\b(?:identified by|with password) ')[^'\n]+""",
        r"""((?:auth ?= ?|auth|\.login)\([^,()\n]{1,80}, ?['"])[^'"\n]+(?=['"]\))""",
    )
]
_FIELD = re.compile(
    r"""(?<![\w-])(?P<name>[\w-]{1,60})(?P<close>\\?['"]\]?)?"""
    r"""(?P<sign>: ?[A-Za-z][\w[\] |]{0,30}= ?(?=['"])| {0,20}(?:[=!]==?|=>?) {0,20}|: {0,20}|(?<=['"]), ?(?=['"]))""",
    re.ASCII,
)
_QUOTED = re.compile(r"""([bfru]{0,2}|\{)("{3}|'{3}|\\?['"`])((?:(?!\2)(?:\\.|.))*)""")
_BARE = re.compile(
    r"""\{[^{}\n]*\}(?=;)|[\w ]+(?=;\w)|(?:(?:Bearer|Basic|Token) )?(?:[^\s;&,'"`]|[&,](?![\w.-]+=|\s))+""", re.ASCII
)
_FURTHER_COOKIES = re.compile(r"""(?:; [\w.-]+=[^\s;'"]*)*""", re.ASCII)
_PAIR_START = re.compile(r"""(?:(?<![\w\])])|getenv|environ\.get|environ\.setdefault)\(['"]$""", re.ASCII)
_CLOSED_QUOTES = re.compile(r""""[^"]*"|'[^']*'|`[^`]*`""")
_PLACEHOLDER = re.compile(r"(?:Bearer |Basic )?(?:\$?\{[A-Za-z_][^{}]*\}?|\{\d?\}|%s|%\(\w+\)s?|[*•….?]+|\(hidden\)?)")
_NO_VALUE = re.compile(r"None|True|False|null|undefined|true|false|[A-Za-z_.]+[(\[]|[({<\[].?", re.ASCII)
_NUMBER = re.compile(r"-?[\d.]+%?", re.ASCII)
_COLOURS = re.compile(r"\x1b\[[\d;]*m")
# Nearly every line of a log has none of these, and is spared the slower patterns.
_HINT = re.compile(r"@|pass|pw|secret|cred|token|key|auth|pin|cookie|dsn|sig|bearer|login|identified")
_KEY_FORMS_IN_LINES = re.compile(_KEY_FORMS.pattern, re.ASCII | re.MULTILINE)
_SHORTEST_KEY = 15
# Each of `_POSITIONS` and `_FIELD` needs one of these, in lower case.
_SIGNS = (":", "=", "%3d", "'", '"', "--", "bearer ")


def may_match_patterns(texts: list[str], lines: str) -> bool:
    """If it is false, `mask_patterns` changes none of the texts. `lines` are the texts, joined by line ends."""
    lower = lines.lower()
    if "\x1b" in lines or (any(sign in lower for sign in _SIGNS) and _HINT.search(lower)):
        return True
    return max(map(len, texts)) >= _SHORTEST_KEY and _KEY_FORMS_IN_LINES.search(lines) is not None


def mask_patterns(text: str, is_code: bool = False) -> str:
    """In code, `password=word` names a variable, so there only what is spelt out is masked."""
    if "\x1b" in text and (plain := _COLOURS.sub("", text)) != text:
        masked = _mask_plain(plain, is_code)
        return text if masked == plain else masked
    return _mask_plain(text, is_code)


def _mask_plain(text: str, is_code: bool) -> str:
    text = _KEY_FORMS.sub(MASK, text)
    if not _HINT.search(text.lower()):
        return text
    for pattern in _POSITIONS:
        text = pattern.sub(
            lambda found: found[0] if _is_placeholder(found[0][len(found[1]) :]) else found[1] + MASK, text
        )
    pieces, done = [], 0
    for field in _FIELD.finditer(text):
        span = _secret_after(field, is_code) if field.start() >= done else None
        if span:
            pieces += [text[done : span[0]], MASK]
            done = span[1]
    return "".join([*pieces, text[done:]])


def _is_placeholder(value: str) -> bool:
    return not value or _PLACEHOLDER.fullmatch(value) is not None


def _secret_after(field: re.Match[str], is_code: bool) -> tuple[int, int] | None:
    """The start and end of the field's value, if that is a secret."""
    text, name, sign, start = field.string, field["name"], field["sign"].strip(), field.end()
    secrecy = secrecy_of(name)
    if not secrecy or (secrecy is Secrecy.TEXT and sign[:2] in ("==", "!=")):
        return None
    before = text[max(0, field.start() - 500) : field.start()].rpartition("\n")[2]
    if sign == "," and not _PAIR_START.search(before):
        return None
    # The quote or the comment that is still open where the name ends.
    opening = re.search(r"""['"`#]|//""", _CLOSED_QUOTES.sub("", before + (field["close"] or "")))
    inside = opening[0] if opening else ""
    if quoted := _QUOTED.match(text, start):
        value = quoted[3]
        ends_text = quoted[2] == inside and (is_code or value[:1] in "),]} ")
        is_trivial = secrecy is Secrecy.TEXT and len(value) < 4
        is_dict = quoted[1] == "{" and text[quoted.end() + 1 : quoted.end() + 2] != "}"
        return None if ends_text or is_trivial or is_dict or _is_placeholder(value) else quoted.span(3)
    bare = _BARE.match(text, start)
    if not bare:
        return None
    value = bare[0] if bare[0].startswith("{") else bare[0].rstrip(")]},.")
    end = start + len(value)
    is_setting = field["sign"] == "=" and text[end : end + 1] == ";"
    if _NO_VALUE.fullmatch(value) or (_is_placeholder(value) and (is_code or not value.startswith("{"))):
        return None
    if _NUMBER.fullmatch(value):
        return (start, end) if secrecy is Secrecy.ALL else None
    # As in "Unexpected token: else".
    is_prose = sign == ":" and name.lower() in ("token", "pass", "auth") and not re.search("[0-9]", value)
    if is_prose or (is_code and not inside and not is_setting):
        return None
    further = _FURTHER_COOKIES.match(text, end) if "cookie" in name.lower() else None
    return start, further.end() if further else end
