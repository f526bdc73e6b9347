"""Dealing a class its buildings, and checking what is handed in."""

import csv

from rcteach.cli import main
from rcteach.labs.building_papers import project
from tests.papers.test_lab_report import Read

CLASS = "id,name\n001,=Anong\n002,<b>Bo\n003,ชัย\n"


def test_each_student_gets_another_building_and_is_held_to_it(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class.csv").write_text(CLASS, encoding="utf-8")
    assert main(["briefs", "class.csv", "--title", "Term project"]) == 0
    first, second, third = files = sorted(tmp_path.glob("briefs/students/*.toml"))
    dealt = [project.read(file.read_bytes()) for file in files]
    assert [each.cover.id for each in dealt] == ["001", "002", "003"]
    assert len({tuple(each.state.values.items()) for each in dealt}) == 3
    sheets = Read((tmp_path / "briefs/all-briefs.html").read_bytes())
    assert "<b>Bo" in sheets.text and third.name in sheets.text and "b" not in sheets.tags
    key = list(csv.reader((tmp_path / "briefs/briefs.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert key[1][:3] == ["001", "'=Anong", f"{dealt[0].state.values['Lx'] / 10:g}"]
    assert main(["briefs", "class.csv"]) == 2 and "left alone" in capsys.readouterr().err

    (handed := tmp_path / "handed").mkdir()
    honest = first.read_text(encoding="utf-8").replace('units = "kgf"', 'units = "us"')
    (handed / "a.toml").write_text(honest.replace("# w_roof", "w_roof"), encoding="utf-8")
    lighter = second.read_text(encoding="utf-8").replace('# finishes = "150', 'finishes = "50')
    (handed / "b.toml").write_text(lighter.replace("[overrules]", '[overrules]\nS1_h = "7 cm"'), encoding="utf-8")
    (handed / "c.toml").write_text(honest[:300], encoding="utf-8")
    assert main(["briefs", "briefs", "--check", "handed"]) == 1
    said = capsys.readouterr().out
    for text in ("✓ 001", "✗ 002", "is 50 kgf/m², where the brief has 150 kgf/m²", "S1 fails", "“c.toml”", "by: 003"):
        assert text in said

    assert main(["building", "handed/a.toml", "--brief", str(first)]) == 0
    assert "the building of its brief" in capsys.readouterr().out
    assert main(["building", "handed/a.toml", "--brief", str(second)]) == 1
    assert "Student ID is “001”, where the brief has “002”" in capsys.readouterr().out
