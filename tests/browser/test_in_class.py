"""What a teacher does with an explorer: type, pin, present, share and download."""

import pytest

from downloads import (
    assert_file_has_the_table,
    assert_files_show_a_guarantee,
    assert_workbook_has_the_table,
)
from driving import from_menu, open_explorer, wait_for

KEY = "09-guarantee-capital/guarantee"
LINK = "?finseq=1&explorer=guarantee&set.premium_rate=0&set.rate=0&set.periods=4&end=1"


def type_in(panel, label, text):
    box = panel.get_by_label(f"{label}, exact value")
    box.fill(text)
    box.press("Enter")
    return wait_for(panel).locator(".finseq-view")


def test_a_refused_value_shows_its_message_and_the_next_recovers(page, address):
    panel = open_explorer(page, address, KEY)
    assert (
        "Interest rate i must be above −100%"
        in type_in(panel, "Interest rate i", "-500").inner_text()
    )
    assert "1,920.31" in type_in(panel, "Interest rate i", "3,0").inner_text()
    type_in(panel, "Years n", "12")
    assert panel.get_by_label("Years n", exact=True).input_value() == "12"


def test_cents_beyond_32_bits(page, address):
    view = type_in(open_explorer(page, address, KEY), "Capital K", "25,000,000,000")
    assert view.locator("tbody tr").first.inner_text().split()[1:3] == [
        "25,000,000,000.00",
        "364,075,000.00",
    ]


def test_a_drag_computes_only_the_latest_value(page, address):
    page.add_init_script(
        """const post = MessagePort.prototype.postMessage; window.sent = 0;
        MessagePort.prototype.postMessage = function (m) { sent++; post.call(this, m); }"""
    )
    panel = open_explorer(page, address, KEY)
    panel.get_by_label("Years n", exact=True).evaluate(
        """slider => { sent = 0; for (let n = 6; n <= 40; n++) {
          slider.value = n; slider.dispatchEvent(new Event("input", {bubbles: true})); } }"""
    )
    assert "38.05" in wait_for(panel).inner_text()
    assert page.evaluate("sent") == 2


@pytest.mark.sweep
def test_full_screen_by_keyboard(page, address):
    panel = open_explorer(page, address, KEY)
    size = "figure => parseFloat(getComputedStyle(figure).fontSize)"
    usual = panel.locator("figure").first.evaluate(size)
    panel.get_by_role("button", name="Full screen").press("Enter")
    assert panel.bounding_box()["width"] == page.evaluate("innerWidth")
    assert panel.locator("figure").first.evaluate(size) > 1.3 * usual
    page.keyboard.press("p")
    page.keyboard.press("Home")
    panel.get_by_text("pinned 1,920.31").wait_for()
    for _ in range(25):
        page.keyboard.press("Tab")
        assert panel.evaluate("panel => panel.contains(document.activeElement)")
    page.keyboard.press("Escape")
    assert panel.get_by_role("button", name="Full screen").is_visible()


@pytest.mark.parametrize("control", ["textarea", "input[type=text]"])
@pytest.mark.sweep
def test_in_full_screen_a_letter_typed_in_a_box_is_no_shortcut(page, address, control):
    panel = open_explorer(page, address, KEY)
    type_in(panel, "Years n", "12")
    panel.get_by_role("button", name="Full screen").click()
    add = """(panel, selector) => {
      const control = document.createElement(selector.split("[")[0]);
      if (control.matches("input")) control.type = "text";
      panel.appendChild(control).focus();
    }"""  # the sample's explorer has no box for a list
    panel.evaluate(add, control)
    page.keyboard.type("rp")
    assert wait_for(panel).get_by_label("Years n", exact=True).input_value() == "12"
    assert panel.locator('[data-action="pin"]').get_attribute("aria-pressed") != "true"


def test_a_copied_link_restores_the_settings_and_the_pin(page, address):
    panel = open_explorer(page, address, KEY)
    type_in(panel, "Interest rate i", "3.25")
    panel.get_by_role("button", name="Pin").click()
    expected = type_in(panel, "Interest rate i", "4.321").inner_html()
    from_menu(panel, "Copy link")
    panel.get_by_text("Link copied").wait_for()
    link = page.evaluate("navigator.clipboard.readText()")
    page.goto("about:blank")
    page.goto(link)
    assert wait_for(panel).locator(".finseq-view").inner_html() == expected
    assert panel.get_by_label("Interest rate i, exact value").input_value() == "4.321"
    assert "Pinned at Interest rate i = 3.25%." in expected
    assert panel.get_by_role("button", name="Pin").get_attribute("aria-pressed") == "true"


@pytest.mark.sweep
def test_a_version_1_link_and_a_damaged_one(page, address):
    assert "2,500.00" in open_explorer(page, address, KEY, LINK).inner_text()
    for damage in (
        LINK[:-9],
        LINK.replace("=4", "=<img src=x>"),
        LINK.replace("=guarantee", "=<b>"),
    ):
        panel = open_explorer(page, address, KEY, damage)
        assert "This link is damaged" in panel.locator(".finseq-status").inner_text()
        assert "1,920.31" in panel.inner_text() and not panel.locator("img").count()


@pytest.mark.sweep
def test_downloads_and_all_rows(page, address):
    panel = open_explorer(page, address, KEY)
    type_in(panel, "Years n", "30")
    panel.get_by_role("button", name="Show all rows").click()
    assert wait_for(panel).locator("tbody tr").count() == 30
    files = {}
    for kind in ("CSV", "SVG"):
        with page.expect_download() as download:
            from_menu(panel, kind)
        files[download.value.suggested_filename] = download.value.path().read_text("utf-8-sig")
    assert_file_has_the_table(files["guarantee.csv"], panel.locator("table").inner_html())
    assert_files_show_a_guarantee(files["guarantee.csv"], files["guarantee.svg"], years=30)
    with page.expect_download() as download:
        from_menu(panel, "Excel")
    assert download.value.suggested_filename == "guarantee.xlsx"
    workbook = download.value.path().read_bytes()
    assert_workbook_has_the_table(workbook, panel.locator("table").inner_html())
