"""Where the extension meets Sphinx."""

import json
import os
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util.logging import getLogger

from finseq_book._hosts.notebook import NO_WIDGETS, WIDGET_TYPE
from finseq_book._hosts.packing import spec_from
from finseq_book._text.language import or_english, use_language
from finseq_book.site import _assets as assets
from finseq_book.site._anchors import Anchors
from finseq_book.site._assets import STATIC
from finseq_book.site._banks import publish_banks, specs_to_replay
from finseq_book.site._catalogue import labelled, read_chapter
from finseq_book.site._cells import connect_cells
from finseq_book.site._chapter_head import connect_chapter_heads
from finseq_book.site._citations import with_citations_linked
from finseq_book.site._cores import connect_meanwhile, read_in_parallel
from finseq_book.site._course_html import connect_courses
from finseq_book.site._courses import courses_of
from finseq_book.site._doctree import describe_pictures, make_boxes, make_panels
from finseq_book.site._editions import (
    is_translation,
    keep_outputs,
    own_pages,
    repository_of,
    with_switch,
)
from finseq_book.site._folds import with_folds_held_back
from finseq_book.site._glossary import reverse_glossary
from finseq_book.site._installing import add_install_cells, publish_wheel
from finseq_book.site._lectures import with_lecture
from finseq_book.site._left_out import LinksToPagesLeftOut, report_practice
from finseq_book.site._offline import connect_offline
from finseq_book.site._opening import opening_tags
from finseq_book.site._patches import PATCHES, check_patches
from finseq_book.site._prepared import connect_prepared, views_file
from finseq_book.site._replay import check_in_pyodide, probes
from finseq_book.site._search import INDEX, index_script, indexed
from finseq_book.site._solver_link import add_solver_link
from finseq_book.site._spec_files import with_spec_files
from finseq_book.site._special_pages import (
    is_apart,
    later_scripts,
    needs_banks,
    needs_spec_files,
    with_catalogues,
)
from finseq_book.site._streams import mend_streams
from finseq_book.site._styles import with_lean_styles
from finseq_book.site._theme import THEME_PATCHES, mended
from finseq_book.site._typesetting import FONT_FOLDER, typeset
from finseq_book.site._workbooks import connect_workbooks

_LOG = getLogger(__name__)


def connect(app: Sphinx) -> None:
    # A change in either one makes Sphinx read, and so run, every notebook again.
    app.add_config_value("finseq_edition", "", "env")
    app.add_config_value("finseq_repository", None, "env")
    app.add_config_value("finseq_boxes", {}, "env")
    app.add_config_value("finseq_banks", [], "")
    app.add_config_value("finseq_parallel", False, "")
    app.add_transform(Anchors)
    app.add_post_transform(LinksToPagesLeftOut)
    app.connect("config-inited", _configure, priority=100)
    app.connect("builder-inited", lambda app: check_patches(app, [*PATCHES, *THEME_PATCHES]))
    app.connect("builder-inited", _publish)
    app.connect("builder-inited", read_in_parallel)
    app.connect("env-get-outdated", _with_changed_exercises)
    app.connect("doctree-read", _read)
    app.connect("doctree-resolved", add_solver_link)
    app.connect("html-page-context", _add_scripts)
    app.connect("build-finished", _finish)
    connect_meanwhile(app, _replay)
    mend_streams()
    connect_cells(app)
    connect_courses(app)
    connect_workbooks(app)
    connect_prepared(app)
    connect_offline(app)
    connect_chapter_heads(app)


def _configure(app: Sphinx, config: Config) -> None:
    os.environ[NO_WIDGETS] = "1"
    language = config.language
    use_language(language if is_translation(language) else or_english(language))
    config.finseq_edition = assets.edition_name()
    config.myst_heading_anchors = max(config.myst_heading_anchors or 0, 3)  # chapters link to them
    config.nb_ipywidgets_js = {}
    config.nb_mime_priority_overrides = [
        *config.nb_mime_priority_overrides,
        ("*", WIDGET_TYPE, None),
    ]
    config.html_theme_options.setdefault("navbar_persistent", [])  # a second search bar
    config.mathjax_path = "mathjax-unused.js"
    config.finseq_repository = repository = repository_of(Path(app.srcdir), config.language)
    if repository:
        config.html_theme_options.update(
            repository_url=repository.url,
            repository_branch=repository.branch,
            path_to_docs=repository.folder,
            use_repository_button=True,
            launch_buttons={
                "binderhub_url": "https://mybinder.org",
                "notebook_interface": "jupyterlab",
            },
        )


def _publish(app: Sphinx) -> None:
    if app.builder.format == "html":
        assets.publish(Path(app.outdir, STATIC))
        app.add_css_file(f"finseq/{app.config.finseq_edition}/page.css")


def _add_scripts(app: Sphinx, page: str, _: str, context: dict[str, Any], *__: Any) -> None:
    specs = app.env.metadata.get(page, {}).get("finseq_specs", [])
    edition = f"finseq/{app.config.finseq_edition}"
    bundle = "special" if is_apart(context.get("body", "")) else "page"
    if bundle == "special":
        app.add_css_file(f"{edition}/special.css")
    script = context["pathto"](f"_static/{edition}/{bundle}.js", resource=True)
    tags = opening_tags(script, specs, views_file(specs), Path(app.outdir, "_static", edition))
    context["metatags"] = context.get("metatags", "") + tags
    for script in later_scripts(page, edition):
        app.add_js_file(script, loading_method="defer")


def _named(env: BuildEnvironment) -> list[tuple[str, str, str]]:
    """Each page's references to exercises in a package, with the specs that they gave."""
    pages = ((page, x.get("finseq_named", {})) for page, x in env.metadata.items())
    return [(page, reference, spec) for page, named in pages for reference, spec in named.items()]


def _with_changed_exercises(app: Sphinx, env: BuildEnvironment, *_changes: Any) -> set[str]:
    """An exercise changes in its package, where Sphinx and the notebooks' cache do not look."""

    def has_changed(reference: str, spec: str) -> bool:
        try:
            return spec_from(reference) != spec
        except ValueError:  # reading the page will say what is wrong
            return True

    return {page for page, *named in _named(env) if has_changed(*named)}


def _read(app: Sphinx, doctree: nodes.document) -> None:
    docname = app.env.docname
    packed = make_panels(doctree, docname)
    app.env.metadata[docname]["finseq_named"] = {x: y for x, y in packed.items() if x != y}
    app.env.metadata[docname]["finseq_specs"] = specs = list(packed.values())
    app.env.metadata[docname]["finseq_chapter"] = read_chapter(doctree, docname, specs)
    html = "".join(raw.astext() for raw in doctree.findall(nodes.raw))
    app.env.metadata[docname]["finseq_needs_banks"] = needs_banks(html)
    app.env.metadata[docname]["no-search"] = True  # no page loads Sphinx's index, but only ours
    make_boxes(doctree, app.config.finseq_boxes)
    reverse_glossary(doctree)
    describe_pictures(doctree)


def _banks_in_use(app: Sphinx) -> list[str]:
    is_needed = any(page.get("finseq_needs_banks") for page in app.env.metadata.values())
    return list(app.config.finseq_banks) if is_needed else []


def _finish(app: Sphinx, error: Any) -> None:
    if error or app.builder.format != "html":
        return
    site = Path(app.outdir)
    pages = {
        page.relative_to(site).as_posix(): mended(page.read_text(encoding="utf-8"))
        for page in own_pages(site)
    }
    from_root = f"{STATIC}/{assets.mathjax().name}/font/chtml/woff2"
    files = _page_files(app)
    found = (app.env.metadata[page].get("finseq_chapter") for page in files)
    chapters = labelled([chapter for chapter in found if chapter])
    report_practice(chapters, [pages.get(file, "") for file in files.values()])
    pages = with_citations_linked(pages, files.values())
    chapters = with_spec_files(chapters, site, any(map(needs_spec_files, pages.values())))
    banks = publish_banks(_banks_in_use(app), chapters, site)
    courses = courses_of(app.config.finseq_courses, chapters, banks)
    pages = with_catalogues(pages, files, chapters, app.config.root_doc, banks, courses)
    scripts = (site / STATIC / app.config.finseq_edition).glob("*.js")
    sources = {file: Path(app.env.doc2path(page)) for page, file in files.items()}
    passages = {}
    for name, html in with_lean_styles(typeset(pages), site, scripts).items():
        html, passages[name] = indexed(html)
        html = with_switch(with_folds_held_back(html), name, app.config.language)
        if name in sources:
            html = with_lecture(html, site / name, sources[name])
        fonts = "../" * name.count("/") + from_root
        (site / name).write_text(html.replace(FONT_FOLDER, fonts), encoding="utf-8")
    in_order = {name: passages[name] for name in files.values() if passages.get(name)}
    (site / INDEX).write_text(index_script(in_order), encoding="utf-8")
    if is_translation(app.config.language):
        keep_outputs(site)
    modules = {json.loads(reference)["in"] for _, reference, _ in _named(app.env)}
    wheel = publish_wheel(site, {module.partition(".")[0] for module in modules})
    for notebook in (site / "_sources").rglob("*.ipynb"):
        add_install_cells(notebook, wheel, app.config.html_baseurl)


def _page_files(app: Sphinx) -> dict[str, str]:
    """In the order of the contents, and then any that they leave out."""
    docnames = dict.fromkeys([*app.env.collect_relations(), *sorted(app.env.found_docs)])
    addresses = {page: unquote(app.builder.get_target_uri(page)) for page in docnames}
    return {page: x if x.endswith(".html") else f"{x}index.html" for page, x in addresses.items()}


def _replay(app: Sphinx, site: Path) -> None:
    specs = [spec for page in app.env.metadata.values() for spec in page.get("finseq_specs", [])]
    record = Path(app.doctreedir, "finseq-checked.json")  # spares an unchanged book the replay
    in_banks = specs_to_replay(_banks_in_use(app))
    subject = [app.config.finseq_edition, specs, in_banks]
    checked = json.loads(record.read_text(encoding="utf-8")) if record.exists() else {}
    if (specs or in_banks) and checked.get("subject") != subject:
        jobs = [(spec, request) for spec in specs for request in probes(spec)]
        jobs += [(spec, {"seed": 0}) for spec in in_banks]
        late = check_in_pyodide(jobs, site / STATIC / app.config.finseq_edition)
        checked = {"subject": subject, "late": late}
        record.write_text(json.dumps(checked), encoding="utf-8")
    for name, module in checked.get("late", {}).items():  # an author may use what they like
        _LOG.info(f"{name} imports {module}, so its readers wait for a second download")
