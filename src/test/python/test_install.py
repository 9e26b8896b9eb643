"""The package installs whole. Nothing is downloaded: the build uses the setuptools that is here."""

import shutil
import subprocess
import sys
from pathlib import Path

PACKAGE = Path(__file__).parents[2] / "main/python"
OFFLINE = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]


def test_a_wheel_built_from_a_git_url_holds_every_file(tmp_path: Path) -> None:
    def run(*command: str | Path) -> None:
        subprocess.run(command, cwd=tmp_path, check=True)

    shutil.copytree(PACKAGE, tmp_path / "src/main/python", ignore=shutil.ignore_patterns("build", "*.egg-info"))
    run("git", "init", "--quiet")
    run("git", "add", ".")
    run("git", "-c", "user.name=Test", "-c", "user.email=test@localhost", "commit", "--no-gpg-sign", "-qm", "Package")

    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, f"git+{tmp_path.as_uri()}#subdirectory=src/main/python")
    run(sys.executable, "-m", "pip", "install", *OFFLINE, "--target", "site", *tmp_path.glob("walras-*.whl"))

    def files(folder: Path) -> set[str]:
        return {file.name for file in (folder / "walras").iterdir() if file.is_file()}

    assert files(tmp_path / "site") == files(PACKAGE)
