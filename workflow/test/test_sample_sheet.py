"""Sheets as spreadsheets save them, and sheets with mistakes."""
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from sample_sheet import Lane, SheetError, read_sheet

HEADER = "sample,lane,reads,mates\n"
CLEAN = HEADER + "café,1,a.fq,b.fq\ncafé,2,c.fq,\n"


class SampleSheetTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        for name in "abc":
            (self.folder / f"{name}.fq").touch()

    def read(self, content: bytes) -> list[Lane]:
        (self.folder / "sheet").write_bytes(content)
        return read_sheet(self.folder / "sheet")

    def test_every_form_gives_the_same_lanes(self) -> None:
        a, b, c = (self.folder / f"{name}.fq" for name in "abc")
        for content in (
            CLEAN.encode(),
            CLEAN.replace(",", ";").replace("\n", "\r\n;;;\r\n").encode("utf-8-sig"),
            CLEAN.replace(",", "\t").encode("utf-16"),
            ("sep=;\n" + CLEAN.replace(",", ";")).encode("cp1252"),
            CLEAN.replace("\n", "\r").encode(),
            '\nNote,Lane, Sample ,Reads,Mates\n"x,\ny",1, "café",a.fq,b.fq\n,2,café,c.fq'.encode(),
        ):
            with self.subTest(content):
                self.assertEqual(self.read(content), [Lane("café", "1", (a, b)), Lane("café", "2", (c,))])

    def test_a_mistake_is_named(self) -> None:
        for text, message in (
            ("", "first row"),
            (HEADER, "no row"),
            ("sample,lane,reads,mate\ns,1,a.fq,b.fq", "column 'mates'"),
            (HEADER + "\ns,,a.fq,", "row 3: the cell 'lane' is empty"),
            (HEADER + "s,1,absent.fq,", "absent.fq is not a file"),
            (HEADER + "s,1,a.fq,b.fq,c.fq", "more cells"),
            (HEADER + "s,1,a.fq,\ns,1,b.fq,", "row 3: an earlier row"),
            (HEADER + "s,1,a.fq,\ns,2,a.fq,", "named twice"),
            (HEADER + "s 1,1,a.fq,\ns/1,2,b.fq,", "share the file name s_1"),
            (HEADER + "s\\tSM:t,1,a.fq,", "backslash"),
        ):
            with self.subTest(text), self.assertRaisesRegex(SheetError, message):
                self.read(text.encode())
