import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_examples_run_in_order(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    (tmp_path / "grain").symlink_to(ROOT / "src/main/resources/examples/ethiopia-grain")
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    names: dict = {}

    for example in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(example, names)

    assert names["after"].summary["welfare"] < names["before"].summary["welfare"]
    assert names["run"].summary["welfare"] == pytest.approx(names["after"].summary["welfare"])
    assert names["run"]["prices"].dtypes.equals(names["after"]["prices"].dtypes)
    assert "'table': 'roads', 'row': 2, 'column': 'to'" in capsys.readouterr().out
