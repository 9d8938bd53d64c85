"""The style sheets and scripts in assets/app, which every page carries.

A script is one line of constants and then text that never changes, which the static site stores
once. Streamlit drops a script that holds anything like a tag, so none may have “<” before a letter.
"""

import json
from functools import cache

import streamlit as st

from redistcore.publish.course import CORE, LESSONS, parts_of, places
from redistcore.publish.glossary import terms
from redistcore.publish.pictures.bundle import asset
from redistcore.publish.pictures.schemes import with_fallback
from redistcore.ui.text import markup

_SHEETS = ("page.css", "signposts.css", "terms.css", "present.css")
_SCRIPTS = ("link.js", "present.js", "menu.js", "visited.js", "terms.js", "glossary.js")


def read(name: str) -> str:
    return asset(name, "app")


@cache
def _styles(names: tuple[str, ...]) -> str:
    return with_fallback("".join(map(read, names)))


def _constant(name: str, value: object) -> str:
    return f"const {name} = {json.dumps(value, ensure_ascii=False)};".replace("<", r"\u003c")


def _run(key: str, constants: str, script: str) -> None:
    with st.container(key=key):
        markup(f"<script>{{{constants}\n{script}}}</script>", has_script=True)


@cache
def _scripts() -> str:
    glossary = [
        term._asdict() | {"wordings": term.wordings, "where": LESSONS[term.lesson].title}
        for term in terms()
    ]
    depths = {slug: "core" if slug in CORE else "deeper" for slug, _ in places()}
    data = _constant("TERMS", glossary) + _constant("DEPTHS", depths)
    blocks = "".join(f"{{\n{read(name)}}}\n" for name in _SCRIPTS)
    return f"globalThis.courseStarted = true;\nif (isFirst) {{\n{data}\n{blocks}}}"


def load() -> None:
    """At the top of a page. The scripts start once, and listen for the rest of the visit."""
    style(*_SHEETS)
    _run("scripts", "const isFirst = !globalThis.courseStarted;", _scripts())


def style(*names: str) -> None:
    """Add style sheets to this page."""
    markup(f"<style>{_styles(names)}</style>")


def script(name: str) -> None:
    """Add a script that only this page needs. It runs each time the page opens."""
    _run(f"script-{name.removesuffix('.js')}", "", read(name))


def announce(slug: str, part: str) -> None:
    """At the foot of a page: tell the scripts where the reader is, whenever that changes."""
    parts = list(parts_of(slug))
    place = {"lesson": slug, "part": part, "parts": parts, "core": CORE.get(slug, parts)}
    _run("script", _constant("place", place), read("page.js"))
