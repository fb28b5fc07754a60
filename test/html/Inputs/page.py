"""Uses the page as a person does, with the mouse and the keys, and reads only what is drawn."""
import os
import pathlib
import subprocess
import unittest

from browser import Browser

GCD = (pathlib.Path(__file__).parent / "gcd.tiny").read_text()


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def show(self, text, *options, status=0, name="p.tiny"):
        pathlib.Path(name).write_bytes(text.encode())
        command = [os.environ["TINYC"], "--emit=html", *options, name, "-o", "page.html"]
        self.assertEqual(subprocess.run(command, stderr=subprocess.DEVNULL).returncode, status)
        self.browser.open("page.html")
        return self.browser

    def tearDown(self):
        self.browser.evaluate("0")
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])
        self.assertEqual(len(self.browser.seen("Network.requestWillBeSent")), 1)  # the page itself

    def lit_source(self):
        return " ".join(filter(None, self.browser.texts("#source .lit")))

    def test_from_source_to_every_stage(self):
        page = self.show(GCD)
        page.point("#source .keyword", "mod")
        self.assertEqual(self.lit_source(), "a mod b")
        self.assertEqual(
            page.texts("#tokens .lit"), ["9:13a name", "9:15mod keyword", "9:19b name"]
        )
        self.assertEqual(page.texts("#tree .picked"), ["Binary mod: integer"])
        self.assertEqual(page.texts("#trace .picked"), ["match 'mod'"])
        for pane in ["ir", "optimised"]:
            self.assertEqual(set(page.texts(f"#{pane} .lit .margin")), {"9"})
        self.assertIn("srem", page.texts("#ir .lit .keyword"))
        self.assertNotIn("!dbg", " ".join(page.texts("#ir .row")))

    def test_from_every_stage_to_source(self):
        page = self.show(GCD)
        page.point("#source .keyword", "mod")
        page.point("#ir .row", "srem")
        self.assertTrue(self.lit_source().endswith("a mod b"))
        page.point("#tree .row", "Binary <>")
        self.assertEqual(self.lit_source(), "b <> 0")
        page.point("#scopes .row", "rest")
        self.assertEqual(page.texts("#tokens .picked"), ["6:5rest name"])
        page.point("#tokens .row", "begin")
        self.assertEqual(page.texts("#source .picked"), ["begin"])

    def test_a_name_leads_to_the_symbol_in_view(self):
        page = self.show("var v: char; procedure p(v: real); begin\nread v end; begin\nread v end.")
        for line, symbol in [(2, "parameter v: real"), (3, "variable v: char")]:
            page.point(f"#source .row:nth-child({line}) .name")
            self.assertEqual(page.texts("#scopes .picked"), [symbol])

    def test_a_click_holds(self):
        page = self.show(GCD)
        page.point("#source .keyword", "return", click=True)
        page.point("#source .keyword", "read")
        self.assertEqual(self.lit_source(), "return a")
        page.press("Escape")
        self.assertEqual(self.lit_source(), "")

    def test_keyboard(self):
        page = self.show("read n;\nwrite n + 1")
        page.press("1", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight")
        self.assertEqual(self.lit_source(), "n + 1")
        page.press("4", "ArrowUp")
        self.assertEqual(self.lit_source(), "write n + 1")

    def test_stepping(self):
        page = self.show("while x < 1 do x := 2 end")
        page.press("t", "t")
        self.assertEqual(page.texts("#lookahead, #source .current"), ["x", "x"])
        stack = page.texts("#stack .row")
        self.assertEqual((stack[0], stack[-1]), ("factor", "unit"))
        self.assertIn("while_stmt", stack)
        self.assertTrue(page.texts("#rule")[0].startswith("factor = integer"))
        page.press("o", "o")
        self.assertEqual(page.texts("#trace .descent > .list .current"), ["leave power"])
        self.assertEqual(page.texts("#lookahead"), ["<"])
        page.point("#back", click=True)
        self.assertEqual(page.texts("#trace .descent > .list .current"), ["leave factor"])

    def test_stepping_from_a_held_token(self):
        page = self.show(GCD)
        page.point("#source .keyword", "return", click=True)
        page.press("t")
        self.assertEqual(page.texts("#tokens .current"), ["13:10a name"])

    def test_playing_runs_to_the_end(self):
        page = self.show("")
        page.press("p")
        page.evaluate("""new Promise(done => setInterval(
            () => document.getElementById("play").ariaPressed === "false" && done(), 20))""")
        self.assertEqual(page.texts("#trace .descent > .list .current"), ["leave unit"])

    def test_repairs_appear_as_they_are_reached(self):
        page = self.show("x = 1;\nif x > 0 write x end;\nwrite x)", status=1)
        self.assertEqual(page.texts("section[hidden] h2"), ["IR-O0", "Optimised IR-O2"])
        self.assertEqual(len(page.texts("#diagnostics .error")), 3)
        self.assertEqual(page.texts("#source .supplied"), [":=", "then"])
        self.assertEqual(page.texts("#source .dropped"), ["=", ")"])
        page.press("s")
        self.assertEqual(page.texts("#source .supplied, #source .dropped"), [])
        page.press("e", "t")
        self.assertEqual(page.texts("#source .supplied, #source .dropped"), ["=", ":="])

    def test_panic_mode_skips(self):
        page = self.show("x := 1 2 3; write x", "--recovery=panic", status=1)
        page.press("e", "e")
        self.assertEqual(page.texts("#source .dropped"), ["2"])
        self.assertEqual(page.texts("#trace .descent > .list .current"), ["skip '2'"])

    def test_the_users_text_stays_text(self):
        markup = "</script><!-- <b>@STAGES@ @SCRIPT@ &amp; \\ \u2028 😀</b>"
        page = self.show(f"{{ {markup} }}\r\nwrite '{markup}', 7", name="<b>&amp;.tiny")
        self.assertEqual(page.texts("b"), [])
        self.assertEqual(page.texts("h1"), ["<b>&amp;.tiny"])
        self.assertEqual(page.texts("#source .text"), [f"'{markup}'"])
        page.press("2", "End", "ArrowUp")
        self.assertEqual(page.texts("#tokens .picked"), [f"2:{len(markup) + 11}7 integer"])

    def test_light_and_dark(self):
        page = self.show("")
        background = "getComputedStyle(document.body).backgroundColor"
        page.prefer("dark")
        dark = page.evaluate(background)
        page.prefer("light")
        self.assertNotEqual(page.evaluate(background), dark)
        page.point("#theme", click=True)
        self.assertEqual(page.evaluate(background), dark)

    def test_large_and_deep(self):
        for text in ["write " + "1 + " * 20_000 + "7", "write " + "(" * 1000 + "7" + ")" * 1000]:
            page = self.show(text)
            page.press("4", "End")
            self.assertEqual(self.lit_source(), "7")
            self.assertEqual(page.texts("#stack .row")[0], "factor")
            self.assertLess(len(page.texts(".row")), 300)

    def test_not_a_program(self):
        page = self.show("%PDF-1.4", status=1)
        self.assertIn("PDF", page.texts("#diagnostics .row")[0])
        page.press("s", "o", "e", "1", "ArrowRight", "8", "ArrowDown")


unittest.main()
