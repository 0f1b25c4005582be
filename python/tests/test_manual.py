"""Runs the manual's examples. A line that ends in `# => value` must give that value, to the digits shown."""
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BLOCKS = [
    block
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    for block in re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
]


def test_there_are_examples():
    assert len(BLOCKS) >= 3


@pytest.mark.parametrize("block", BLOCKS, ids=range(len(BLOCKS)))
def test_example(block):
    def check(value, shown):
        assert f"{value:.{len(shown.partition('.')[2])}f}" == shown

    exec(re.sub(r"^(.*?)  # => (\S+)$", r"_check(\1, '\2')", block, flags=re.M), {"_check": check})
