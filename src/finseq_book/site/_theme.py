"""Changes to the theme's output that none of its settings can make."""

import re
from html import escape

from finseq_book._text.language import N_, _
from finseq_book.site._patches import BOOK_THEME, PYDATA, Patch

_PREFERRED = 'matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"'
_TEMPLATES, _LAYOUT = "**/*.html", "**/layout.html"


def _script(name: str) -> str:
    return rf"<script[^>]*{name}[^>]*>[^<]*</script>"


# Each has a pattern in the pages, and its replacement.
CHANGES = {
    # Thebe is unused and throws an error. Icons come from a font. Mathematics is typeset already.
    Patch("remove Thebe", "sphinx_thebe", "*.py", r'"sphinx-thebe\.js"'): (_script("thebe"), ""),
    Patch("remove Thebe's settings", "sphinx_thebe", "*.py", '"const THEBE_JS_URL'): (
        r"<script>const THEBE_JS_URL[^<]*</script>",
        "",
    ),
    Patch("remove Thebe's styles", "sphinx_thebe", "*.py", r'"sphinx-thebe\.css"'): (
        r"<link[^>]*sphinx-thebe[^>]*>",
        "",
    ),
    Patch("remove the icons' script", PYDATA, _TEMPLATES, r"<script[^>]*fontawesome\.js"): (
        _script(r"fontawesome\.js"),
        "",
    ),
    Patch("remove MathJax", "sphinx", "ext/mathjax.py", r"add_js_file\(\S*mathjax_path"): (
        _script("mathjax-unused"),
        "",
    ),
    Patch("remove MathJax's settings", "sphinx", "ext/mathjax.py", r"window\.MathJax = "): (
        r"<script>window\.MathJax[^<]*</script>",
        "",
    ),
    # Sphinx's own search, which the theme loads on every page, gives way to ours.
    **{
        Patch(f"remove {name}.js", PYDATA, _LAYOUT, rf'<script src="[^"]*{name}\.js'): (
            rf'<script src="[^"]*{name}\.js[^"]*"[^>]*></script>',
            "",
        )
        for name in ("searchtools", "language_data", "searchindex")
    },
    Patch("remove sphinx_highlight.js", "sphinx", "builders/html/*.py", r"sphinx_highlight\.js"): (
        r'<script src="[^"]*sphinx_highlight\.js[^"]*"></script>',
        "",
    ),
    # This sheet only imports the other, which costs a round trip.
    Patch(
        "skip theme.css",
        PYDATA,
        "**/styles/theme.css",
        r'\A/\*[^*]*\*/\s*@import "\.\./basic\.css";\s*\Z',
    ): (r"_static/styles/theme\.css\?digest=", "_static/basic.css?digest="),
    # With no default mode the theme logs an error, and flashes white before it turns dark.
    Patch("default to the automatic mode", PYDATA, _LAYOUT, r'getItem\("mode"\) \|\| "\{\{'): (
        r'(getItem\("mode"\) \|\| )""',
        r'\1"auto"',
    ),
    Patch("name the default mode", PYDATA, _LAYOUT, r'data-default-mode="\{\{'): (
        'data-default-mode=""',
        'data-default-mode="auto"',
    ),
    Patch("open in the reader's colours", PYDATA, _LAYOUT, r'getItem\("theme"\) \|\| "\{\{'): (
        r'(getItem\("theme"\) \|\| )""',
        rf"\1({_PREFERRED})",
    ),
    # These labels hide a control's visible words from speech input.
    Patch("unlabel the folds", "myst_nb", "*.py", '<summary aria-label="Toggle hidden content"'): (
        '<summary aria-label="Toggle hidden content"',
        "<summary",
    ),
    Patch(
        "unlabel the search button",
        PYDATA,
        _TEMPLATES,
        r'<button class="btn search-button-field[^>]* title="[^"]*" aria-label=',
    ): (r'(<button class="btn search-button-field[^>]*) title="[^"]*" aria-label="[^"]*"', r"\1"),
    # The book's name, above the contents, would otherwise be in no landmark.
    Patch("make the sidebar a landmark", PYDATA, _LAYOUT, '<div id="pst-primary-sidebar" class='): (
        '<div id="pst-primary-sidebar" class=',
        '<div id="pst-primary-sidebar" role="complementary" class=',
    ),
    Patch("mend the theme's Spanish", BOOK_THEME, "**/es/*/*.po", '"Descarga esta pagina"'): (
        '"Descarga esta pagina"',
        '"Descargar esta página"',
    ),
}
# The theme's catalogs and Sphinx's lack these.
LABELS = {
    label: Patch(f"translate the label {label}", library, files, f"[\"']{re.escape(label)}[\"']")
    for label, library, files in (
        (N_("Search this book..."), "jupyter_book", "config.py"),
        (N_("Link to this heading"), "sphinx", "writers/html5.py"),
        (N_("Link to this definition"), "sphinx", "writers/html5.py"),
        (N_("Toggle primary sidebar"), BOOK_THEME, _TEMPLATES),
        (N_("Toggle secondary sidebar"), BOOK_THEME, _TEMPLATES),
        (N_("Main"), BOOK_THEME, _TEMPLATES),
        (N_("Page"), BOOK_THEME, _TEMPLATES),
    )
}
# A script's tag, and the class without which it has nothing to do on a page.
IDLE_SCRIPTS = {
    Patch(f"remove an idle {name}.js", library, "*.py", rf'add_js_file\("{name}\.js"'): (
        _script(rf"_static/{name}\.js"),
        classes,
    )
    for name, library, classes in (
        ("togglebutton", "sphinx_togglebutton", "toggle|dropdown"),
        ("design-tabs", "sphinx_design", "sd-tab-set"),
    )
}
THEME_PATCHES = (*CHANGES, *LABELS.values(), *IDLE_SCRIPTS)


def mended(html: str) -> str:
    for label in LABELS:
        html = html.replace(f'="{label}"', f'="{escape(_(label))}"')
    for pattern, replacement in CHANGES.values():
        html = re.sub(pattern, replacement, html)
    article = html.partition("<article")[2] or html
    for script, classes in IDLE_SCRIPTS.values():
        if not re.search(rf'class="(?:[^"]* )?(?:{classes})[ "]', article):
            html = re.sub(script, "", html)
    return html
