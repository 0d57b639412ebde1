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
            CLEAN.replace("é", "e\u0301", 1).encode(),
            CLEAN.replace(",", ";").replace("\n", "\r\n;;;\r\n").encode("utf-8-sig"),
            CLEAN.replace(",", "\t").encode(),
            ("sep=;\n" + CLEAN.replace(",", ";")).encode(),
            CLEAN.replace("\n", "\r").encode(),
            '\nNote,Lane, Sample ,Reads,Mates\n"x,\ny",1, "café",a.fq,b.fq\n,2,café,c.fq'.encode(),
        ):
            with self.subTest(content):
                self.assertEqual(self.read(content), [Lane("café", "1", (a, b), "caf_"), Lane("café", "2", (c,), "caf_")])

    def test_other_encodings_are_refused_as_such(self) -> None:
        for encoding in ("cp1252", "utf-16"):
            with self.subTest(encoding), self.assertRaisesRegex(SheetError, "not UTF-8"):
                self.read(CLEAN.encode(encoding))

    def test_samples_that_look_alike_get_their_own_files_in_any_order(self) -> None:
        rows = ["TGF-α,1,a.fq,\n", "TGF-β,1,b.fq,\n", "lab 👩\u200d🔬,1,c.fq,\n"]
        keys = [lane.sample_key for lane in self.read((HEADER + "".join(rows)).encode())]
        self.assertEqual(len(set(keys)), 3)
        self.assertEqual(keys[2], "lab____")
        self.assertEqual([lane.sample_key for lane in self.read((HEADER + "".join(rows[::-1])).encode())], keys[::-1])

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
            (HEADER + "s\u00a01,1,a.fq,", r"no-break space \(U\+00A0\)"),
            (HEADER + "s\\tSM:t,1,a.fq,", "backslash"),
        ):
            with self.subTest(text), self.assertRaisesRegex(SheetError, message):
                self.read(text.encode())
