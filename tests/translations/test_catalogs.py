"""The check of the catalogs passes a sound tree and fails on each kind of fault."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "translations" / "catalogs.py"
CODE = """namespace gaitdesk {
class Form : public QObject {
    Q_OBJECT
    void fill() { tr("&Name"); tr("&Date"); }
};
void say() { Text::tr("Walk %1"); Text::tr("<b>Stop</b>"); Text::tr("%n steps", nullptr, 2); }
}
"""
CATALOG = """<TS version="2.1"><context><name>gaitdesk::Form</name>
<message><source>&amp;Name</source><translation>&amp;Name</translation></message>
<message><source>&amp;Date</source><translation>&amp;Tag</translation></message>
</context><context><name>gaitdesk::Text</name>
<message><source>Walk %1</source><translation>Gang %1</translation></message>
<message><source>&lt;b>Stop&lt;/b></source><translation>&lt;b>Halt&lt;/b></translation></message>
<message numerus="yes"><source>%n steps</source>
<translation><numerusform>ein Schritt</numerusform><numerusform>%n Schritte</numerusform></translation></message>
</context></TS>
"""
GERMAN = "translations/gaitdesk_de.ts"
SOURCE = "ui/form.cpp"
# The file, what is replaced in it and by what, and what the check must then say.
FAULTS = [
    (SOURCE, "void say() {", 'void say() { Text::tr("New");', "is missing"),
    (SOURCE, 'Text::tr("Walk %1");', "", "no longer in the source"),
    (SOURCE, "Q_OBJECT", "", "lacks Q_OBJECT"),
    (SOURCE, "Q_OBJECT", "Q_DECLARE_TR_FUNCTIONS(Form)", "with its namespace"),
    (SOURCE, "void say() {", "void say() { Text::tr(name);", "literal"),
    (SOURCE, ", nullptr, 2", "", "both %n and a count"),
    (GERMAN, "<translation>Gang", '<translation type="unfinished">Gang', "is not translated"),
    (GERMAN, "Gang %1", "", "is not translated"),
    (GERMAN, "Gang %1", "Gang %2", "placeholders"),
    (GERMAN, "%n Schritte", "Schritte", "placeholders"),
    (GERMAN, "Halt&lt;/b>", "Halt", "markup"),
    (GERMAN, "<numerusform>ein Schritt</numerusform>", "", "plural forms"),
    (GERMAN, "&amp;Tag", "Tag", "needs an &"),
    (GERMAN, "&amp;Tag", "Wa&amp;nn", "same Alt key"),
]


class Catalogs(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        catalogs = {f"translations/gaitdesk_{code}.ts": CATALOG for code in ("en", "de", "nl", "fr", "es")}
        for name, text in {SOURCE: CODE, **catalogs}.items():
            (self.root / name).parent.mkdir(exist_ok=True)
            (self.root / name).write_text(text, encoding="utf-8")

    def script(self, action: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([sys.executable, SCRIPT, action, "--root", self.root], capture_output=True, text=True)

    def test_fails_on_each_fault(self) -> None:
        self.assertEqual(self.script("check").stderr, "")
        for name, old, new, complaint in FAULTS:
            with self.subTest(complaint=complaint, old=old):
                sound = (self.root / name).read_text(encoding="utf-8")
                (self.root / name).write_text(sound.replace(old, new), encoding="utf-8")
                run = self.script("check")
                (self.root / name).write_text(sound, encoding="utf-8")
                self.assertEqual(run.returncode, 1)
                self.assertIn(complaint, run.stderr)

    def test_update_keeps_a_moved_text_and_drops_a_gone_one(self) -> None:
        moved = CODE.replace('Text::tr("Walk %1");', "").replace('tr("&Date")', 'tr("Walk %1")')
        (self.root / SOURCE).write_text(moved, encoding="utf-8")
        self.assertEqual(self.script("update").returncode, 0)
        self.assertEqual(self.script("check").returncode, 0)
        self.assertIn("Gang %1", (self.root / GERMAN).read_text(encoding="utf-8"))


if __name__ == "__main__":
    unittest.main()
